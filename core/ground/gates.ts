/** Doors and streets at which people may be stopped. */
import { cachedBy, remembered } from '../common/cached.ts';
import { type Door, floorIndexOf, type Point, type Span } from '../scenario/map.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { lengthOf, turn } from './mesh/plane.ts';
import { SegmentIndex } from './mesh/segment-index.ts';
import type { ClosedGates, Gate, GateLine } from './types.ts';

const IN_LINE_METRES = 0.25;

/** Whether a door is one-way or has a service. One with no width is no way through at all. */
export const hasRules = ({ oneWay, service, from, to }: Door): boolean =>
  Boolean(oneWay || service) && `${from}` !== `${to}`;

/** Events that draw the same line, in either direction, work the same gate. */
export function gatesOf({ map, events }: Scenario): Gate[] {
  const gateAt = (span: Span): Gate => ({ events: [], floor: floorIndexOf(map, span), from: span.from, to: span.to });
  const gateOfDoor = (door: Door): Gate => {
    const rules = hasRules(door) && { oneWay: door.oneWay, service: door.service || undefined };
    return { ...gateAt(door), door: door.id, ...rules };
  };
  const doors = new Map(map.doors.map((door) => [door.id, gateOfDoor(door)]));
  const streets = new Map<string, Gate>();
  const streetAt = (span: Span): Gate => {
    const gate = gateAt(span);
    return remembered(streets, `${gate.floor} ${[`${gate.from}`, `${gate.to}`].sort()}`, () => gate);
  };
  for (const { id, target, cycle } of events) {
    const gate = 'door' in target ? doors.get(target.door) : 'street' in target && streetAt(target.street);
    if (!gate) continue;
    gate.events.push(id);
    if (cycle) gate.isSignal = true;
  }
  const withHours = new Set(map.doors.filter((door) => door.hours !== undefined).map((door) => door.id));
  const stopping = [...doors.values()].filter(
    ({ door = '', events, oneWay, service }) => withHours.has(door) || events.length > 0 || oneWay || service,
  );
  return [...stopping, ...streets.values()];
}

/** Where the line from a to b crosses a gate, from 0 to 1. A point on the gate counts as right of it. */
export function gateCrossing(
  { from, to }: Pick<Gate, 'from' | 'to'>,
  [ax, ay]: Point,
  [bx, by]: Point,
): number | undefined {
  const [sideA, sideB] = [turn(from[0], from[1], to[0], to[1], ax, ay), turn(from[0], from[1], to[0], to[1], bx, by)];
  if (sideA > 0 === sideB > 0) return undefined;
  const isBetweenEnds = turn(ax, ay, bx, by, from[0], from[1]) * turn(ax, ay, bx, by, to[0], to[1]) <= 0;
  return isBetweenEnds ? sideA / (sideA - sideB) : undefined;
}

const linesOf = cachedBy(
  (lines: readonly GateLine[]) => new SegmentIndex(lines.flatMap(({ from, to }) => [...from, ...to])),
);

/** Those of `lines` that a walk from a to b crosses, in order, each with the share of the walk before it. */
export function gatesAcross(
  lines: readonly GateLine[],
  floor: number,
  a: Point,
  b: Point,
): { gate: number; share: number }[] {
  if (lines.length === 0) return [];
  const crossed: { gate: number; share: number }[] = [];
  for (const gate of linesOf(lines).nearLine(a[0], a[1], b[0], b[1])) {
    const share = lines[gate].floor === floor ? gateCrossing(lines[gate], a, b) : undefined;
    if (share !== undefined) crossed.push({ gate, share });
  }
  return crossed.sort((one, other) => one.share - other.share || one.gate - other.gate);
}

/** How far a point lies before a gate, for someone who passes it forward; negative beyond it. */
export function metresBefore({ from, to }: Pick<Gate, 'from' | 'to'>, x: number, y: number): number {
  return turn(from[0], from[1], to[0], to[1], x, y) / lengthOf(to[0] - from[0], to[1] - from[1]);
}

/** Whether a walk from a to b goes through a one-way door backwards. */
export function goesAgainst(oneWays: readonly GateLine[], floor: number, a: Point, b: Point): boolean {
  return gatesAcross(oneWays, floor, a, b).some(({ gate }) => metresBefore(oneWays[gate], ...a) <= 0);
}

export function isInLineWith(gate: GateLine, other: GateLine): boolean {
  const isOnLine = (end: Point): boolean => Math.abs(metresBefore(gate, ...end)) <= IN_LINE_METRES;
  return gate.floor === other.floor && isOnLine(other.from) && isOnLine(other.to);
}

export function unionOf(one: ClosedGates, other: ClosedGates): ClosedGates {
  if (one.length === 0 || other.length === 0) return one.length === 0 ? other : one;
  return [...new Set([...one, ...other])].sort((a, b) => a - b);
}
