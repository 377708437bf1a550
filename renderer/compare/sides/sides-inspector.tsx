import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Differences } from '../../../core/analysis/differences.ts';
import { formatChange, formatFigure, formatTimeChange, roughSeconds } from '../../../core/analysis/figures.ts';
import { GIST_NOTE, gistRows } from '../../../core/analysis/gist.ts';
import { boxAbout } from '../../../core/common/bounds.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import { findThing } from '../../../core/scenario/things.ts';
import { showFloor, useCommittedScenario, useSeed, useVariantScenario } from '../../document/index.ts';
import { fitCamera, studioCamera } from '../../map/index.ts';
import { Histogram } from '../../ui/charts/index.ts';
import { Button, classes, Hint, Notice, PanelHeader, ProgressBar, Section } from '../../ui/index.ts';
import { FigureTable } from '../figure-table.tsx';
import { PickedInspector, pick } from '../hours/picked.tsx';
import { showMode, useCompare } from '../state.ts';
import { TradeSection } from './trade-section.tsx';
import { useComparison } from './use-comparison.ts';
import { type ShownSide, useExamined, useSides } from './use-sides.ts';

const SURROUNDINGS_METRES = { town: 150, building: 30 };
const MOST_ROWS = 8;
const MOST_IN_SECONDS = 180;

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

function studyVariants(crowd: boolean): void {
  useCompare.setState(({ studyForm }) => ({ studyForm: { ...studyForm, crowd: crowd || studyForm.crowd } }));
  showMode('study');
}

function Findings({ differences, letter }: { differences: Differences; letter: string }): ReactElement {
  const { comparison, lived, streets } = differences;
  const { populations } = useCommittedScenario();
  const seconds = comparison.people.flatMap(({ secondsChange }) => secondsChange ?? []);
  const inMinutes = seconds.some((change) => Math.abs(change) > MOST_IN_SECONDS);
  const groups = comparison.populations.map(({ id, gain, lose, effortChange, secondsChange }) => [
    nameIn(populations, id),
    gain,
    lose,
    lived ? formatTimeChange(secondsChange && roughSeconds(secondsChange)) : formatChange(effortChange, 1),
  ]);
  return (
    <>
      {comparison.people.length > 0 && (
        <Section title="Who gains and who loses" fold="open">
          <FigureTable
            label="By population"
            header={['Who', 'Gain', 'Lose', lived ? 'Time out' : 'Effort']}
            rows={groups}
          />
          {seconds.length > 0 && (
            <Histogram
              label="Change in time out, for those affected"
              x={{ label: 'Change in time out', unit: inMinutes ? 'min' : 's' }}
              values={inMinutes ? seconds.map((change) => change / 60) : seconds}
            />
          )}
          <Button icon={FlaskConical} onClick={() => studyVariants(Boolean(lived))}>
            Is it more than luck?
          </Button>
        </Section>
      )}
      <Changed title="People passing" noun="Where" letter={letter} rows={streets} />
    </>
  );
}

function Trade({ trade, sides }: { trade: Differences['trade']; sides: [ShownSide, ShownSide] }): ReactElement {
  const scenarios = [useVariantScenario(sides[1].side.variant), useVariantScenario(sides[0].side.variant)];
  function show(id: string): void {
    const scenario = scenarios.find((one) => one && findThing(one, 'place', id));
    const place = scenario && findThing(scenario, 'place', id);
    if (!place) return;
    pick(scenario, { kind: 'place', id });
    showFloor(floorIdOf(scenario.map, place));
    fitCamera(
      studioCamera,
      boxAbout(place.at, scenario.map.streets.length > 0 ? SURROUNDINGS_METRES.town : SURROUNDINGS_METRES.building),
    );
  }
  return (
    <>
      <TradeSection trade={trade} sign={-1} onPick={show} />
      <TradeSection trade={trade} sign={1} onPick={show} />
    </>
  );
}

function Totals(): ReactElement {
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
          <ProgressBar label="Comparing" fraction={progress?.fraction} />
        </Section>
      )}
      {seeds.size > 1 && (
        <Section>
          <Notice tone="warning">These have different seeds, so they do not meet the same people.</Notice>
        </Section>
      )}
      <div className={classes(stale && 'stale')}>
        {data && (
          <Section title="At a glance" fold="open">
            <FigureTable
              label="At a glance"
              header={['Measure', ...sides.map(({ letter }) => letter)]}
              rows={gistRows(
                data.map(({ gist }) => gist),
                true,
              )}
            />
            <Hint>{GIST_NOTE} Click a street, door or place on a map for its hours.</Hint>
          </Section>
        )}
        {differences && <Trade trade={differences.trade} sides={[first, other]} />}
        {differences && <Findings differences={differences} letter={other.letter} />}
      </div>
    </>
  );
}

export function SidesInspector(): ReactElement {
  const sides = useSides();
  return useCompare((state) => state.picked) ? <PickedInspector sides={sides} /> : <Totals />;
}
