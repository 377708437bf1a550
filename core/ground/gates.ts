/** Doors and streets that close, and when. */
import { isClock, LAST_CLOCK_SECONDS, secondsOf, type TimeSpan } from '../common/clock.ts';
import { calendarOf, hoursFault, openSpans } from '../scenario/hours.ts';
import { floorIndexOf, type MapEvent, type Point, type Span } from '../scenario/map.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { turn } from './mesh/plane.ts';
import type { ClosedGates, Gate, GatePeriod } from './types.ts';

/** Events that draw the same line, in either direction, work the same gate. */
export function gatesOf({ map, events }: Scenario): Gate[] {
  const gateAt = (span: Span): Gate => ({ events: [], floor: floorIndexOf(map, span), from: span.from, to: span.to });
  const doors = new Map(map.doors.map((door) => [door.id, { ...gateAt(door), door: door.id }]));
  const streets = new Map<string, Gate>();
  for (const { id, target } of events) {
    if ('door' in target) doors.get(target.door)?.events.push(id);
    if (!('street' in target)) continue;
    const gate = gateAt(target.street);
    const line = `${gate.floor} ${[`${gate.from}`, `${gate.to}`].sort()}`;
    if (!streets.has(line)) streets.set(line, gate);
    streets.get(line)?.events.push(id);
  }
  const withHours = new Set(map.doors.filter((door) => door.hours !== undefined).map((door) => door.id));
  const closing = [...doors.values()].filter((gate) => withHours.has(gate.door) || gate.events.length > 0);
  return [...closing, ...streets.values()];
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

interface Timetable {
  hours: TimeSpan[] | undefined;
  /** In order of time. */
  changes: { seconds: number; closes: boolean }[];
}

function timetableOf(scenario: Scenario, gate: Gate, events: MapEvent[]): Timetable {
  const text = scenario.map.doors.find((door) => door.id === gate.door)?.hours;
  const isReadable = text !== undefined && !hoursFault(text, scenario.day.country);
  const changes = events
    .filter((event) => gate.events.includes(event.id) && isClock(event.time))
    .map((event) => ({ seconds: secondsOf(event.time), closes: event.change === 'close' }))
    .sort((a, b) => a.seconds - b.seconds);
  return { hours: isReadable ? openSpans(text, calendarOf(scenario)) : undefined, changes };
}

function isClosed({ hours, changes }: Timetable, seconds: number): boolean {
  if (hours && !hours.some(([from, to]) => from <= seconds && seconds < to)) return true;
  return changes.findLast((change) => change.seconds <= seconds)?.closes ?? changes[0]?.closes === false;
}

/**
 * The 48 hours from the day's midnight, cut wherever a gate opens or closes. `known` leaves out the events that people
 * find only on arrival. A door is open when both its hours and its events say so.
 */
export function gatePeriods(scenario: Scenario, gates: readonly Gate[], knowledge: 'known' | 'all'): GatePeriod[] {
  const events = scenario.events.filter((event) => knowledge === 'all' || event.known !== false);
  const timetables = gates.map((gate) => timetableOf(scenario, gate, events));
  const moments = timetables.flatMap(({ hours = [], changes }) => [...hours.flat(), ...changes.map((c) => c.seconds)]);
  const starts = [...new Set([0, ...moments])].filter((seconds) => seconds < LAST_CLOCK_SECONDS).sort((a, b) => a - b);
  const periods: GatePeriod[] = [];
  for (const start of starts) {
    const closedGates = timetables.flatMap((timetable, gate) => (isClosed(timetable, start) ? [gate] : []));
    const last = periods.at(-1);
    if (last && `${last.closedGates}` === `${closedGates}`) continue;
    if (last) last.span[1] = start;
    periods.push({ span: [start, LAST_CLOCK_SECONDS + 1], closedGates });
  }
  return periods;
}

export function closedGatesAt(periods: readonly GatePeriod[], seconds: number): ClosedGates {
  return (periods.find((period) => seconds < period.span[1]) ?? periods[periods.length - 1]).closedGates;
}

export function unionOf(one: ClosedGates, other: ClosedGates): ClosedGates {
  if (one.length === 0 || other.length === 0) return one.length === 0 ? other : one;
  return [...new Set([...one, ...other])].sort((a, b) => a - b);
}
