/** What the inspector shows of one street, door, counter or place. */

import { distanceBetween, nearestOnSegment } from '../common/geometry.ts';
import type { Point } from '../scenario/map.ts';
import { meanAlong, type StreetFootfall, type Stretch } from './street-footfall.ts';
import type { Line } from './street-section.ts';

export const COUNTED_KINDS = ['street', 'door', 'counter', 'place'] as const;

export interface CountedRef {
  kind: (typeof COUNTED_KINDS)[number];
  id: string;
  /** The point of a street that was clicked. */
  at?: Point;
}

export interface HourlyMeasure {
  label: string;
  /** By the hour since midnight. */
  hours: number[];
}

export interface ThingFigures {
  measures: HourlyMeasure[];
  /** Where people were counted. */
  floor: number;
  lines: Line[];
}

function nearestOf(stretches: readonly Stretch[], at: Point): Stretch {
  const metres = ({ path }: Stretch): number => distanceBetween(at, nearestOnSegment(at, ...path));
  return stretches.reduce((best, stretch) => (metres(stretch) < metres(best) ? stretch : best));
}

/** A long street's mean says little of its middle, so that the part which was asked about comes first. */
export function lineFigures(all: readonly StreetFootfall[], { kind, id, at }: CountedRef): ThingFigures | undefined {
  const whole = all.find((line) => line.kind === kind && line.stretches.some(({ thing }) => thing === id));
  if (!whole) return undefined;
  const own = whole.stretches.filter(({ thing }) => thing === id);
  const part = at ? [nearestOf(own, at)] : own;
  const isPart = part.length < whole.stretches.length;
  const measures = [
    ...(isPart ? [{ label: at ? 'Here' : 'This part', hours: meanAlong(part) }] : []),
    { label: whole.stretches.length > 1 ? 'Whole street' : 'People passing', hours: whole.hours },
  ];
  return { measures, floor: part[0].floor, lines: part.map(({ across }) => across) };
}
