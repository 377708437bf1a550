/** The few figures that sum up each side, the same in the studio, on the command line and in the report. */

import { durationInWords } from '../common/clock.ts';
import { meanOf, sumBy } from '../common/numbers.ts';
import type { RunSummary } from '../crowd/stored-run.ts';
import { type Day, isComplete, metresWalked, secondsOut } from './day.ts';
import { formatFigure, roundingFor } from './figures.ts';
import { platformDensityOf } from './vehicles/calls.ts';

export interface Gist {
  people: number;
  infeasible: number;
  /** Means over those who get everything done on every side, so that like is held against like; null for nobody. */
  effort: number | null;
  seconds: number | null;
  metres: number | null;
  waitSeconds: number | null;
  /** Of a run. The means are over everybody who had a schedule. */
  lived?: { queuedSeconds: number | null; heldUpSeconds: number | null; gaveUp: number; unfinished: number };
  /** Of a run with a platform. The density is the highest on any 10 m of one. */
  platforms?: { leftBehind?: number; missed?: number; density?: number };
}

/** `summaries` are of the sides that are runs. */
export function gistsOf(
  sides: readonly (readonly Day[])[],
  summaries: readonly (RunSummary | undefined)[] = [],
): Gist[] {
  const incomplete = new Set(sides.flatMap((days) => days.filter((day) => !isComplete(day)).map(({ id }) => id)));
  return sides.map((days, side) => {
    const alike = days.filter(({ id }) => !incomplete.has(id));
    const lived = days.flatMap((day) => day.lived ?? []);
    const gist: Gist = {
      people: days.length,
      infeasible: days.filter(({ effort }) => effort === null).length,
      effort: meanOf(alike.map(({ effort }) => effort ?? 0)),
      seconds: meanOf(alike.map(secondsOut)),
      metres: meanOf(alike.map(metresWalked)),
      waitSeconds: meanOf(alike.map(({ visits }) => sumBy(visits, ({ start, arrive }) => start - arrive))),
    };
    if (lived.length === 0) return gist;
    const crowd = {
      queuedSeconds: meanOf(lived.map(({ queuedSeconds }) => queuedSeconds)),
      heldUpSeconds: meanOf(lived.map(({ heldUpSeconds }) => heldUpSeconds)),
      gaveUp: lived.filter(({ dropped }) => dropped.length > 0).length,
      unfinished: lived.filter(({ unreached }) => unreached.length > 0).length,
    };
    const summary = summaries[side];
    const platforms = summary?.calls && {
      leftBehind: summary.leftBehind,
      missed: summary.missedVehicle,
      density: platformDensityOf(summary),
    };
    return { ...gist, lived: crowd, ...(platforms && { platforms }) };
  });
}

type Figure = number | null | undefined;

interface GistRow {
  label: string;
  unit?: 's' | 'm';
  read(gist: Gist): Figure;
  /** Left out unless some side has this much. */
  least?: number;
  decimals?: number;
}

const ROWS: GistRow[] = [
  { label: 'Time out', unit: 's', read: ({ seconds }) => seconds },
  { label: 'Queueing', unit: 's', read: ({ lived }) => lived?.queuedSeconds },
  { label: 'Held up in crowds', unit: 's', read: ({ lived }) => lived?.heldUpSeconds, least: 5 },
  { label: 'Give up a task', read: ({ lived }) => lived?.gaveUp },
  { label: 'Left behind', read: ({ platforms }) => platforms?.leftBehind },
  { label: 'Miss their departure', read: ({ platforms }) => platforms?.missed },
  { label: 'Platform, people/m²', read: ({ platforms }) => platforms?.density, decimals: 2 },
  { label: 'Not finished', read: ({ lived }) => lived?.unfinished, least: 1 },
  { label: 'No schedule', read: ({ infeasible }) => infeasible, least: 1 },
  { label: 'Walked', unit: 'm', read: ({ metres }) => metres },
  { label: 'Effort', read: ({ effort }) => effort },
  { label: 'People', read: ({ people }) => people },
];

const MOST_IN_SECONDS = 180;

export const GIST_NOTE =
  'Means for a person. Time out, distance and effort are over those who get everything done in every design.';

/** A label and a figure for each side. Where there is little room, the unit goes with the label. */
export function gistRows(gists: readonly Gist[], isNarrow = false): string[][] {
  return ROWS.flatMap(({ label, unit, read, least = -Infinity, decimals }) => {
    const figures = gists.map(read);
    if (figures.every((figure) => figure === undefined || (figure ?? 0) < least)) return [];
    const row = (title: string, format: (figure: number) => string): string[][] => [
      [title, ...figures.map((figure) => (typeof figure === 'number' ? format(figure) : formatFigure(null)))],
    ];
    if (!unit) return row(label, (figure) => formatFigure(figure, decimals));
    const rounded = roundingFor(figures.filter((figure) => typeof figure === 'number'));
    if (!isNarrow)
      return row(
        label,
        unit === 's' ? (seconds) => durationInWords(rounded(seconds)) : (metres) => `${formatFigure(metres)} m`,
      );
    const isLong = unit === 's' && figures.some((seconds) => (seconds ?? 0) > MOST_IN_SECONDS);
    return isLong
      ? row(`${label}, min`, (seconds) => formatFigure(seconds / 60, 1))
      : row(`${label}, ${unit}`, formatFigure);
  });
}
