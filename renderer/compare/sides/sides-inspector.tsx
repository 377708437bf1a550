import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Differences } from '../../../core/analysis/differences.ts';
import { formatChange, formatFigure } from '../../../core/analysis/figures.ts';
import { comparisonInWords, type Gist } from '../../../core/analysis/findings.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import { useCommittedScenario, useSeed } from '../../document/index.ts';
import { Histogram } from '../../ui/charts/index.ts';
import { Button, classes, Hint, Notice, PanelHeader, ProgressBar, Section } from '../../ui/index.ts';
import { FigureTable } from '../figure-table.tsx';
import { showMode } from '../state.ts';
import { useComparison } from './use-comparison.ts';
import { useExamined, useSides } from './use-sides.ts';

const MOST_ROWS = 8;
const MOST_IN_SECONDS = 180;

const GIST_ROWS: [label: string, read: (gist: Gist) => string][] = [
  ['People', ({ people }) => formatFigure(people)],
  ['No schedule', ({ infeasible }) => formatFigure(infeasible)],
  ['Mean effort', ({ effort }) => formatFigure(effort)],
  ['Out, min', ({ seconds }) => formatFigure(seconds && seconds / 60, 1)],
  ['Walked, m', ({ metres }) => formatFigure(metres)],
];

function Changed({
  title,
  noun,
  letter,
  rows,
}: {
  title: string;
  noun: string;
  letter: string;
  rows: Differences['visits'];
}): ReactElement | null {
  if (rows.length === 0) return null;
  const cells = rows
    .slice(0, MOST_ROWS)
    .map(({ name, before, after }) => [name, formatFigure(before), formatFigure(after), formatChange(after - before)]);
  return (
    <Section title={title} fold="open">
      <FigureTable label={title} header={[noun, 'A', letter, 'Change']} rows={cells} />
    </Section>
  );
}

function Findings({ differences, letter }: { differences: Differences; letter: string }): ReactElement {
  const { comparison, visits, streets } = differences;
  const { populations } = useCommittedScenario();
  const seconds = comparison.people.flatMap(({ secondsChange }) => secondsChange ?? []);
  const inMinutes = seconds.some((change) => Math.abs(change) > MOST_IN_SECONDS);
  const groups = comparison.populations.map(({ id, gain, lose, effortChange }) => [
    nameIn(populations, id),
    gain,
    lose,
    formatChange(effortChange, 1),
  ]);
  return (
    <>
      <Section>
        <p data-testid="finding">{comparisonInWords(comparison).join(' ')}</p>
        {comparison.people.length > 0 && (
          <Button icon={FlaskConical} onClick={() => showMode('study')}>
            Is it more than luck?
          </Button>
        )}
      </Section>
      {comparison.people.length > 0 && (
        <Section title="Who gains and who loses" fold="open">
          <FigureTable label="By population" header={['Who', 'Gain', 'Lose', 'Effort']} rows={groups} />
          {seconds.length > 0 && (
            <Histogram
              label="Change in time out, for those affected"
              x={{ label: 'Change in time out', unit: inMinutes ? 'min' : 's' }}
              values={inMinutes ? seconds.map((change) => change / 60) : seconds}
            />
          )}
        </Section>
      )}
      <Changed title="Visits" noun="Place" letter={letter} rows={visits} />
      <Changed title="People passing" noun="Where" letter={letter} rows={streets} />
    </>
  );
}

export function SidesInspector(): ReactElement {
  const [sides, seed] = [useSides(), useSeed()];
  const examined = useExamined(sides);
  const { data, stale, progress, error } = useComparison();
  const differences = data?.[examined]?.differences;
  const [first, other] = [sides[0], sides[examined]];
  const seeds = new Set(sides.map(({ side, run }) => (side.run ? run?.seed : seed)));
  return (
    <>
      <PanelHeader title={other.name} subtitle={examined > 0 ? `against ${first.name}` : undefined} />
      {stale && !error && (
        <Section>
          <ProgressBar label="Planning" fraction={progress?.fraction} />
        </Section>
      )}
      {seeds.size > 1 && (
        <Section>
          <Notice tone="warning">These have different seeds, so they do not meet the same people.</Notice>
        </Section>
      )}
      <div className={classes(stale && 'stale')}>
        {differences && <Findings differences={differences} letter={other.letter} />}
        {data && (
          <Section title="At a glance" fold="open">
            <FigureTable
              label="At a glance"
              header={['Measure', ...sides.map(({ letter }) => letter)]}
              rows={GIST_ROWS.map(([label, read]) => [label, ...data.map(({ gist }) => read(gist))])}
            />
            {sides.some(({ side }) => side.run) && (
              <Hint>A run’s places and times are as walked. Its effort is as planned.</Hint>
            )}
          </Section>
        )}
      </div>
    </>
  );
}
