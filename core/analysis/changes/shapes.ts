import { bearingOf, boundsOf, distanceBetween, pointBetween } from '../../common/geometry.ts';
import type { MapEvent, Point, Span, Stop } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { findThing } from '../../scenario/things.ts';

/** Where a thing is: a point, a line or a ring. */
export interface Mark {
  points: Point[];
  closed: boolean;
  floor?: string;
  middle: Point;
}

export interface Drawn extends Partial<Span> {
  at?: Point;
  outline?: Point[];
  path?: Point[];
  stops?: Stop[];
  target?: MapEvent['target'];
}

export const SHAPE_FIELDS = ['at', 'outline', 'path', 'stops', 'from', 'to'];

function targetOf(scenario: Scenario, target: MapEvent['target']): Drawn | undefined {
  if ('street' in target) return target.street;
  return 'door' in target ? findThing(scenario, 'door', target.door) : findThing(scenario, 'place', target.place);
}

export function markOf(scenario: Scenario, thing: Drawn | undefined): Mark | undefined {
  if (thing?.target) return markOf(scenario, targetOf(scenario, thing.target));
  if (!thing) return undefined;
  const { at, outline, path, stops, from, to } = thing;
  const points = outline ?? path ?? stops?.map((stop) => stop.at) ?? (from && to ? [from, to] : at && [at]);
  if (!points?.length) return undefined;
  const { minX, minY, maxX, maxY } = boundsOf(points);
  const floor = thing.floor ?? stops?.[0].floor;
  return { points, closed: Boolean(outline), floor, middle: pointBetween([minX, minY], [maxX, maxY]) };
}

function metresInWords(metres: number): string {
  return `${metres.toLocaleString('en', { maximumFractionDigits: metres < 10 ? 2 : 0 })} m`;
}

const SAME_METRES = 0.002;

/** "moved 40 m north-east", "widened from 1 m to 2 m", "reshaped"; nothing if it stayed. */
export function shapeChangeInWords(before: Mark, after: Mark, isOpening: boolean): string[] {
  const [dx, dy] = [after.middle[0] - before.middle[0], after.middle[1] - before.middle[1]];
  const bearing = bearingOf(dx, dy);
  const moved = Math.hypot(dx, dy) > SAME_METRES ? [`moved ${metresInWords(Math.hypot(dx, dy))} ${bearing}`] : [];
  const keepsShape =
    before.points.length === after.points.length &&
    before.points.every(([x, y], index) => distanceBetween([x + dx, y + dy], after.points[index]) <= SAME_METRES);
  if (keepsShape) return moved;
  const [was, is] = [before, after].map(({ points }) => (isOpening ? distanceBetween(points[0], points[1]) : 0));
  if (Math.abs(is - was) <= SAME_METRES) return [isOpening ? 'turned' : 'reshaped'];
  return [...moved, `${is > was ? 'widened' : 'narrowed'} from ${metresInWords(was)} to ${metresInWords(is)}`];
}
