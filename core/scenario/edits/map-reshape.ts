/** Moving, resizing and rotating things and editing their points, with what is attached following. */

import { distanceBetween, pointBetween, ringContains, roundedPoint, signedArea } from '../../common/geometry.ts';
import { clamp, roundedTo } from '../../common/numbers.ts';
import type { Door, Point, Ring } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { replacedAt } from './immutable.ts';
import type { Seat } from './map-attachments.ts';
import { doorsIn, edgesOf, eventsOn, middleOf, placesAt, tenantsOf } from './map-attachments.ts';
import type { Segment } from './map-geometry.ts';
import { angleOf, direction, distanceTo, dot, minus, plus, polar, shareAlong, times } from './map-geometry.ts';
import type { Contour, MapRef, MapThing } from './map-shapes.ts';
import { contoursOf, keyOf, refOf, thingsOf, withPoints } from './map-shapes.ts';
import type { Added } from './map-things.ts';
import { withThings } from './map-things.ts';
import { withoutThings } from './removal.ts';

export type PointMap = (point: Point) => Point;

/** One point of one of a thing's contours. */
export interface Vertex {
  contour: number;
  index: number;
}

/** A span of some width along a wall's edge, as near to `centre` as fits. */
export function spanInEdge(edge: Segment, centre: Point, width: number): Segment {
  const length = distanceBetween(...edge);
  const half = Math.min(width, length) / 2;
  const along = direction(...edge);
  const middle = clamp(shareAlong(centre, edge) * length, half, length - half);
  return [
    roundedPoint(plus(edge[0], times(along, middle - half))),
    roundedPoint(plus(edge[0], times(along, middle + half))),
  ];
}

/** A door keeps its width and its swing. It stays put in a wall that only grows, and else keeps its share of it. */
function reseated(door: Door, { host, edge }: Seat, after: MapThing): Door {
  const [edgesBefore, edges] = [edgesOf(host), edgesOf(after)];
  const [old, middle] = [edgesBefore[edge], middleOf(door)];
  const sameEdges = edges.length === edgesBefore.length;
  const seat = sameEdges ? edges[edge] : [...edges].sort((a, b) => distanceTo(middle, a) - distanceTo(middle, b))[0];
  if (!seat || distanceBetween(...seat) === 0 || seat.join() === old.join()) return door;
  const shifts = [minus(seat[0], old[0]), minus(seat[1], old[1])];
  const along = direction(...old);
  const anchored = shifts.find((shift) => Math.abs(dot(shift, along)) < 1e-6);
  const isParallel = dot(direction(...seat), along) > 1 - 1e-9;
  let centre = pointBetween(...seat, shareAlong(middle, old));
  if (!sameEdges) centre = middle;
  else if (anchored && isParallel) centre = plus(middle, anchored);
  const [a, b] = spanInEdge(seat, centre, distanceBetween(door.from, door.to));
  return dot(direction(door.from, door.to), along) > 0 ? { ...door, from: a, to: b } : { ...door, from: b, to: a };
}

function mapped(item: MapThing, move: PointMap): MapThing {
  const lists = contoursOf(item).map(({ points }) => points.map((point) => roundedPoint(move(point))));
  if (item.kind !== 'underlay') return withPoints(item, lists);
  const { at, metresPerPixel, rotation = 0 } = item.thing;
  const topEdge: Segment = [move(at), move(plus(at, polar((rotation * Math.PI) / 180, 1)))];
  const thing = {
    ...item.thing,
    at: lists[0][0],
    metresPerPixel: Number((metresPerPixel * distanceBetween(...topEdge)).toPrecision(9)),
    rotation: roundedTo((angleOf(...topEdge) * 180) / Math.PI, 3),
  };
  return { kind: 'underlay', thing };
}

function followersOf(scenario: Scenario, before: MapThing, after: MapThing): MapThing[] {
  if (before.kind === 'door' && after.kind === 'door') {
    const shift = minus(middleOf(after.thing), middleOf(before.thing));
    if (shift[0] === 0 && shift[1] === 0) return [];
    return placesAt(scenario, before.thing).map((thing) => mapped({ kind: 'place', thing }, (at) => plus(at, shift)));
  }
  if (before.kind !== 'event' || after.kind !== 'event') return [];
  const { target } = after.thing;
  return eventsOn(scenario, before.thing.target).map((event) => ({ kind: 'event', thing: { ...event, target } }));
}

/** Puts changed things in. Doors stay in their walls, and places at their doors. */
export function reshaped(scenario: Scenario, changed: readonly MapThing[]): Scenario {
  const after = new Map(changed.map((item) => [keyOf(refOf(item)), item]));
  const before = thingsOf(scenario, changed.map(refOf));
  for (const { door, seats } of doorsIn(scenario, before)) {
    const host = after.get(keyOf(refOf(seats[0].host)));
    const item: MapThing = { kind: 'door', thing: door };
    if (!host) continue;
    before.push(item);
    after.set(keyOf(refOf(item)), { kind: 'door', thing: reseated(door, seats[0], host) });
  }
  const followers = before.flatMap((item) => followersOf(scenario, item, after.get(keyOf(refOf(item))) ?? item));
  return withThings(scenario, [...followers, ...after.values()]);
}

export function transformed(scenario: Scenario, refs: readonly MapRef[], move: PointMap): Scenario {
  const items = thingsOf(scenario, refs);
  return reshaped(
    scenario,
    [...items, ...tenantsOf(scenario, items)].map((item) => mapped(item, move)),
  );
}

export function moved(scenario: Scenario, refs: readonly MapRef[], shift: Point): Scenario {
  return shift[0] === 0 && shift[1] === 0 ? scenario : transformed(scenario, refs, (point) => plus(point, shift));
}

export const shiftedCopy = (item: MapThing, shift: Point): MapThing => mapped(item, (point) => plus(point, shift));

function withContour(
  scenario: Scenario,
  ref: MapRef,
  position: number,
  change: (contour: Contour) => Point[],
): Scenario {
  const [item] = thingsOf(scenario, [ref]);
  const contours = item ? contoursOf(item) : [];
  const points = contours[position] && change(contours[position]);
  if (!points || points === contours[position].points) return scenario;
  const lists = contours.map((contour, at) => (at === position ? points : contour.points));
  return reshaped(scenario, [withPoints(item, lists)]);
}

export function moveVertex(scenario: Scenario, ref: MapRef, { contour, index }: Vertex, to: Point): Scenario {
  return withContour(scenario, ref, contour, ({ points }) =>
    index < points.length ? replacedAt(points, index, roundedPoint(to)) : points,
  );
}

/** The new point gets `index`, halfway between its neighbours. */
export function addVertex(scenario: Scenario, ref: MapRef, { contour, index }: Vertex): Scenario {
  return withContour(scenario, ref, contour, ({ points, fewestPoints }) => {
    const [before, next] = [points[index - 1], points[index % points.length]];
    return fewestPoints && before
      ? replacedAt(points, index - 1, before, roundedPoint(pointBetween(before, next)))
      : points;
  });
}

/** Does nothing if too few would be left. */
export function removeVertex(scenario: Scenario, ref: MapRef, { contour, index }: Vertex): Scenario {
  return withContour(scenario, ref, contour, ({ points, fewestPoints = Infinity }) =>
    points.length > fewestPoints ? replacedAt(points, index) : points,
  );
}

/** The smaller shapes become holes in the largest, as for an atrium. Undefined unless they lie inside it. */
export function cutOut(scenario: Scenario, refs: readonly MapRef[]): Added | undefined {
  const size = (ring: Ring): number => Math.abs(signedArea(ring));
  const [whole, ...parts] = thingsOf(scenario, refs)
    .flatMap((item) => (item.kind === 'area' || item.kind === 'obstacle' || item.kind === 'building' ? [item] : []))
    .sort((a, b) => size(b.thing.outline) - size(a.thing.outline));
  const rings = parts.map(({ thing }) => thing.outline);
  if (rings.length === 0 || !rings.flat().every((point) => ringContains(whole.thing.outline, point))) return undefined;
  const holed = { ...whole, thing: { ...whole.thing, holes: [...(whole.thing.holes ?? []), ...rings] } };
  return { scenario: withThings(withoutThings(scenario, parts.map(refOf)), [holed]), refs: [refOf(whole)] };
}
