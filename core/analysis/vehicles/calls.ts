/** What a run found at its platforms, the same in the studio, on the command line and in the report. */
import { durationInWords } from '../../common/clock.ts';
import { groupedBy } from '../../common/grouping.ts';
import { sumBy } from '../../common/numbers.ts';
import { listInWords } from '../../common/words.ts';
import type { CallFigures, NotBoarded, RunSummary } from '../../crowd/stored-run.ts';
import { nameIn } from '../../scenario/names.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { callInWords } from '../../scenario/vehicles/calls.ts';
import { formatFigure } from '../figures.ts';
import { mostOf } from '../statistics.ts';

const MOST_HELD_NAMED = 3;

export const CALL_COLUMNS = ['Got off', 'Got on', 'Left behind', 'Missed it', 'People/m²'];
export const CALLS_NOTE =
  'Left behind: on the platform in time, with no room or no time to get on; the table counts a person each time. Missed it: planned on it, and came too late. The density is the highest on any 10 m of the platform.';

export const WHY_NOT_BOARDED: Record<NotBoarded['cause'], string> = {
  late: 'missed it',
  full: 'left behind: it was full',
  'doors-closed': 'left behind: the doors closed',
};

export const titleOfCall = ({ time, name }: CallFigures): string => callInWords({ departs: time, name });

export const secondsHeld = ({ time, departed }: CallFigures): number => Math.round(departed - time);

/** Undefined without a platform. */
export const platformDensityOf = ({ calls }: RunSummary): number | undefined =>
  calls && mostOf(calls.map(({ mostDensity }) => mostDensity));

/** Under `CALL_COLUMNS`, for some calls together. */
export function figuresOfCalls(calls: readonly CallFigures[]): string[] {
  const counts = (['alighted', 'boarded', 'leftBehind', 'missed'] as const).map((key) =>
    sumBy(calls, (call) => call[key]),
  );
  return [
    ...counts.map((count) => formatFigure(count)),
    formatFigure(mostOf(calls.map(({ mostDensity }) => mostDensity)), 2),
  ];
}

export const isUsed = ({ alighted, boarded, leftBehind, missed }: CallFigures): boolean =>
  alighted + boarded + leftBehind + missed > 0;

export function callsByPlatform(
  { places }: Scenario,
  { calls = [] }: RunSummary,
): { id: string; name: string; calls: CallFigures[] }[] {
  const groups = groupedBy(calls, ({ place }) => place);
  return places.flatMap(({ id }) =>
    groups.has(id) ? { id, name: nameIn(places, id), calls: groups.get(id) ?? [] } : [],
  );
}

/** Undefined if all left on time. */
export function heldInWords(calls: readonly CallFigures[]): string | undefined {
  const held = calls.filter((call) => secondsHeld(call) > 0).sort((a, b) => secondsHeld(b) - secondsHeld(a));
  const named = held
    .slice(0, MOST_HELD_NAMED)
    .map((call) => `the ${titleOfCall(call)} by ${durationInWords(secondsHeld(call))}`);
  const others = held.length > named.length ? [`${held.length - named.length} more`] : [];
  return held.length > 0
    ? `Getting off took longer than the dwell, which delayed ${listInWords([...named, ...others])}.`
    : undefined;
}
