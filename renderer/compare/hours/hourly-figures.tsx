/** A street's, door's, counter's or place's figures by the hour, of one side or of several beside each other. */

import { type ReactElement, useState } from 'react';
import { HOUR_SECONDS } from '../../../core/analysis/by-hour.ts';
import { formatChange, formatFigure } from '../../../core/analysis/figures.ts';
import type { CountedRef } from '../../../core/analysis/thing-figures.ts';
import { clockOf } from '../../../core/common/clock.ts';
import { sumOf } from '../../../core/common/numbers.ts';
import { listInWords } from '../../../core/common/words.ts';
import type { SideFigures } from '../../../core/service/answers/figures-of.ts';
import { useSeed } from '../../document/index.ts';
import { type OutputOf, type QueryState, useQuery } from '../../service/index.ts';
import { LineChart } from '../../ui/charts/index.ts';
import { classes, Hint, Notice, ProgressBar, Segmented } from '../../ui/index.ts';
import { FigureTable } from '../figure-table.tsx';
import type { ShownSide } from '../sides/use-sides.ts';

export type FigureSide = Pick<ShownSide, 'side' | 'letter' | 'colour' | 'name'>;
type Figures = OutputOf<'hourlyFigures'>;

const MEANINGS: Record<string, string> = {
  Here: 'People who cross a line from house front to house front here, both ways.',
  'This part': 'People passing, both ways and pavements included: the mean along the selected part.',
  'Whole street': 'People passing, both ways and pavements included: the mean along the street.',
  'People passing': 'People who cross it, both ways.',
  Visits: 'By the hour in which they begin.',
  'Passers-by': 'People who pass its front, on either side of the way, and neither go to it nor come from it.',
  'Set out': 'People whose day begins here, by when they mean to leave.',
};

export function useHourlyFigures(thing: CountedRef | undefined, sides: readonly FigureSide[]): QueryState<Figures> {
  const asked = { sides: sides.map(({ side }) => side), seed: useSeed() };
  const answer = useQuery('hourlyFigures', thing && { ...asked, thing });
  // An answer from before an edit is shown dimmed; one about something else would be wrong.
  const { data } = answer;
  const fits =
    data && data.thing.kind === thing?.kind && data.thing.id === thing.id && data.sides.length === sides.length;
  return fits ? answer : { ...answer, data: undefined };
}

function basisInWords(sides: readonly FigureSide[]): string {
  const walked = sides.filter(({ side }) => side.run).map(({ letter }) => letter);
  if (walked.length === 0) return 'From the schedules, with crowding left out.';
  if (walked.length < sides.length) return `${listInWords(walked)} as walked in a run, the rest from the schedules.`;
  return sides.length > 1 ? 'As walked in their runs.' : 'As walked in the latest run.';
}

function Absent({ data, sides }: { data: SideFigures[]; sides: readonly FigureSide[] }): ReactElement | false {
  const notes = data.flatMap(({ people, withoutSchedule }, index) => {
    const where = sides.length > 1 ? ` in ${sides[index].letter}` : '';
    if (people === 0) return `There are no people${where} yet.`;
    const verb = withoutSchedule === 1 ? 'has' : 'have';
    const share = `${formatFigure(withoutSchedule)} of ${formatFigure(people)} planned people`;
    return withoutSchedule > 0 ? `${share} ${verb} no schedule${where}.` : [];
  });
  const isGrave = data.some(({ people, withoutSchedule }) => withoutSchedule >= people / 10);
  const text = notes.join(' ');
  return notes.length > 0 && (isGrave ? <Notice tone="warning">{text}</Notice> : <Hint>{text}</Hint>);
}

/** A figure a side, and the change where there are two. A side that lacks the thing has a dash. */
function cellsOf(counts: (number | null)[]): string[] {
  const change = counts.length === 2 ? [formatChange((counts[1] ?? 0) - (counts[0] ?? 0))] : [];
  return [...counts.map((count) => formatFigure(count)), ...change];
}

function Tables({ data, sides }: { data: Figures; sides: readonly FigureSide[] }): ReactElement {
  const [wanted, setWanted] = useState('');
  const labels = [...new Set(data.sides.flatMap(({ figures }) => figures?.measures.map(({ label }) => label) ?? []))];
  if (labels.length === 0) return <Hint>Nothing is counted here.</Hint>;
  const label = labels.includes(wanted) ? wanted : labels[0];
  const hoursOf = (measure: string): (number[] | undefined)[] =>
    data.sides.map(({ figures }) => figures && (figures.measures.find((one) => one.label === measure)?.hours ?? []));
  const shown = hoursOf(label);
  const isBusy = (hour: number): boolean => shown.some((hours) => hours?.[hour]);
  const busy = data.hours.slice(data.hours.findIndex(isBusy), data.hours.findLastIndex(isBusy) + 1);
  const columns = sides.length > 1 ? sides.map(({ letter }) => letter) : ['People'];
  const header = [...columns, ...(sides.length === 2 ? ['Change'] : [])];
  const series = sides.map(({ letter, name, colour }, index) => ({
    label: sides.length > 1 ? `${letter}: ${name}` : label,
    colour,
    dashed: index % 2 === 1,
    // Steps, since a figure holds for its whole hour.
    points: data.hours.flatMap((hour) =>
      [0, HOUR_SECONDS - 1].map((second) => [hour * HOUR_SECONDS + second, shown[index]?.[hour] ?? 0] as const),
    ),
  }));
  return (
    <>
      <FigureTable
        label="Over the day"
        header={['Over the day', ...header]}
        rows={labels.map((one) => [one, ...cellsOf(hoursOf(one).map((hours) => (hours ? sumOf(hours) : null)))])}
      />
      {labels.length > 1 && (
        <Segmented
          label="Shown by the hour"
          value={label}
          options={labels.map((value) => ({ value, label: value }))}
          onChange={setWanted}
        />
      )}
      <Hint>{MEANINGS[label]}</Hint>
      {busy.length > 0 && (
        <>
          <LineChart
            label={`${label}, by the hour`}
            x={{ label: 'Time', kind: 'clock' }}
            y={{ label: 'People an hour', kind: 'count' }}
            height={140}
            series={series}
          />
          <FigureTable
            label="By the hour"
            header={['Hour from', ...header]}
            rows={busy.map((hour) => [
              clockOf(hour * HOUR_SECONDS),
              ...cellsOf(shown.map((hours) => (hours ? (hours[hour] ?? 0) : null))),
            ])}
          />
        </>
      )}
    </>
  );
}

export function HourlyFigures({ thing, sides }: { thing: CountedRef; sides: readonly FigureSide[] }): ReactElement {
  const { data, stale, error, progress } = useHourlyFigures(thing, sides);
  if (error && !stale) return <Hint>Nothing can be counted yet: {error}</Hint>;
  if (!data) return <ProgressBar label="Counting" fraction={progress?.fraction} />;
  const standsFor = Math.max(...data.sides.map((side) => side.standsFor));
  return (
    <div className={classes('stack', stale && 'stale')}>
      <Hint>
        {basisInWords(sides)}
        {standsFor >= 2 &&
          ` A planned person stands for up to ${formatFigure(standsFor)}, so figures below a few times that are rough.`}
      </Hint>
      <Absent data={data.sides} sides={sides} />
      <Tables data={data} sides={sides} />
    </div>
  );
}
