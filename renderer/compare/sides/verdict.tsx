import { Play } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { DATED_RUN_WARNING, findingOf, warningsOf } from '../../../core/analysis/findings.ts';
import { listInWords } from '../../../core/common/words.ts';
import { startRun } from '../../document/index.ts';
import { attempt, Button, classes, Notice, Segmented } from '../../ui/index.ts';
import { useCompare } from '../state.ts';
import { useComparison } from './use-comparison.ts';
import { type ShownSide, useExamined, useSides } from './use-sides.ts';

const BASES = [
  { value: 'lived', label: 'As lived' },
  { value: 'planned', label: 'As planned' },
];

/** Walks each variant that lacks a run of today's crowd, and then compares the runs. */
function WalkButton({ sides, wanting }: { sides: ShownSide[]; wanting: ShownSide[] }): ReactElement {
  const [isWalking, setWalking] = useState(false);
  async function walk(): Promise<void> {
    setWalking(true);
    try {
      for (const variant of new Set(wanting.map(({ side }) => side.variant))) await startRun(variant);
      useCompare.setState({ prefersSchedules: false });
    } finally {
      setWalking(false);
    }
  }
  const all = sides.length > 2 ? 'all' : 'both';
  const which = wanting.length === sides.length ? all : wanting.map(({ letter }) => letter).join(' and ');
  return (
    <Button size="small" variant="primary" icon={Play} disabled={isWalking} onClick={() => attempt(walk)}>
      {isWalking ? 'Walking…' : `Walk ${which}`}
    </Button>
  );
}

/** Is B better than A? The answer, what it rests on, and the way to a surer one. */
export function Verdict(): ReactElement {
  const sides = useSides();
  const [examined, { data, stale }] = [useExamined(sides), useComparison()];
  const prefersSchedules = useCompare((state) => state.prefersSchedules);
  const [differences, names] = [data?.[examined]?.differences, [sides[0].name, sides[examined].name] as const];
  const [first, ...rest] = differences ? findingOf(names, differences) : [];
  // The finding names everything that is overloaded, and there is room for the figures of the worst.
  const warnings = differences ? warningsOf(names, differences).slice(0, 1) : [];
  if (data?.some(({ isDated }) => isDated)) warnings.push(DATED_RUN_WARNING);
  const isBesideOwnRun = ({ side }: ShownSide): boolean =>
    sides.some(({ ticked, run }) => ticked.run && ticked.variant === side.variant && !run?.outOfDate);
  const wanting = sides.filter(
    (shown, index) => !shown.ticked.run && (shown.hasRun ? data?.[index].isDated : !isBesideOwnRun(shown)),
  );
  const canChoose = sides.every(({ hasRun }) => hasRun) && sides.some(({ ticked }) => !ticked.run);
  const runs = sides.map(({ side, run }) => side.run && run?.number);
  return (
    <section className="compare-verdict" aria-label="The verdict">
      {first ? (
        <p data-testid="finding" className={classes(stale && 'stale')}>
          <strong>{first}</strong> {rest.join(' ')}
        </p>
      ) : (
        <p className="muted">{stale && 'Comparing…'}</p>
      )}
      {warnings.length > 0 && <Notice tone="warning">{warnings.join(' ')}</Notice>}
      <div className="inline">
        {canChoose && (
          <Segmented
            label="What is compared"
            value={prefersSchedules ? 'planned' : 'lived'}
            options={BASES}
            onChange={(basis) => useCompare.setState({ prefersSchedules: basis === 'planned' })}
          />
        )}
        {wanting.length > 0 && <WalkButton sides={sides} wanting={wanting} />}
        <span className="muted truncate">
          {runs.every(Boolean)
            ? `From runs ${listInWords(runs.map(String))}.`
            : wanting.length > 0 && 'A walk shows what people live: queues, jams and tasks given up.'}
        </span>
      </div>
    </section>
  );
}
