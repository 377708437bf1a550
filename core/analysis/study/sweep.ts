/** One value of a scenario, set to each of several in turn. Times are seconds since midnight. */

import { clockOf, DAY_SECONDS, type TimeSpan } from '../../common/clock.ts';
import { distanceBetween, pointBetween } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { counted } from '../../common/words.ts';
import { calendarOf, openSpans, placeHours } from '../../scenario/hours.ts';
import type { Named } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { findThing, nameOf, type ThingOf } from '../../scenario/things.ts';

export const SWEEP_KINDS = ['opens', 'closes', 'count', 'width', 'capacity'] as const;
export type SweepKind = (typeof SWEEP_KINDS)[number];

export const SWEEPS: Record<
  SweepKind,
  { label: string; of: 'place' | 'population' | 'door'; unit: 'clock' | 'm' | 'people' }
> = {
  opens: { label: 'Opening time', of: 'place', unit: 'clock' },
  closes: { label: 'Closing time', of: 'place', unit: 'clock' },
  count: { label: 'Number of people', of: 'population', unit: 'people' },
  width: { label: 'Door width', of: 'door', unit: 'm' },
  capacity: { label: 'Capacity', of: 'place', unit: 'people' },
};

export interface Sweep {
  kind: SweepKind;
  /** Of the place, population or door. */
  id: string;
  values: number[];
}

/** Schedules know nothing of these, so that only walking them shows a difference. */
export const needsCrowd = (sweep?: Pick<Sweep, 'kind'>): boolean =>
  sweep?.kind === 'width' || sweep?.kind === 'capacity';

function sweptThing<Kind extends 'place' | 'population' | 'door'>(
  scenario: Scenario,
  kind: Kind,
  id: string,
): ThingOf<Kind> {
  const thing = findThing(scenario, kind, id);
  if (!thing) throw new InputError(`there is no ${kind} "${id}" to sweep`);
  return thing;
}

function replaced<Thing extends Named>(list: Thing[], thing: Thing): Thing[] {
  return list.map((other) => (other.id === thing.id ? thing : other));
}

/** The day's hours with another first opening or last closing. Breaks in between are kept. */
function retimedHours(spans: readonly TimeSpan[], kind: 'opens' | 'closes', seconds: number): string {
  const today = spans.filter(([from]) => from < DAY_SECONDS);
  const kept = today
    .map(([from, to]): TimeSpan => [from, to - from >= DAY_SECONDS ? DAY_SECONDS : to])
    .filter(([from, to]) => (kind === 'opens' ? to > seconds : from < seconds));
  if (kept.length === 0) return 'off';
  if (kind === 'opens') kept[0][0] = seconds;
  else kept[kept.length - 1][1] = seconds;
  return kept.map((span) => span.map((end) => clockOf(end).slice(0, 5)).join('-')).join(',');
}

export function withSweptValue(scenario: Scenario, { kind, id }: Sweep, value: number): Scenario {
  if (kind === 'count') {
    const population = { ...sweptThing(scenario, 'population', id), count: value };
    return { ...scenario, populations: replaced(scenario.populations, population) };
  }
  if (kind === 'width') {
    const door = sweptThing(scenario, 'door', id);
    const half = value / distanceBetween(door.from, door.to) / 2;
    const [from, to] = [0.5 - half, 0.5 + half].map((share) => pointBetween(door.from, door.to, share));
    return { ...scenario, map: { ...scenario.map, doors: replaced(scenario.map.doors, { ...door, from, to }) } };
  }
  const place = sweptThing(scenario, 'place', id);
  const change =
    kind === 'capacity'
      ? { capacity: value }
      : { hours: retimedHours(openSpans(placeHours(scenario, place), calendarOf(scenario)), kind, value) };
  return { ...scenario, places: replaced(scenario.places, { ...place, ...change }) };
}

export function sweptValueInWords(kind: SweepKind, value: number): string {
  const { unit } = SWEEPS[kind];
  if (unit === 'clock') return clockOf(value);
  return unit === 'm' ? `${value} m` : counted(value, 'person', 'people');
}

/** "Opening time of Mill Bakery" */
export function sweepInWords(scenario: Scenario, { kind, id }: Sweep): string {
  return `${SWEEPS[kind].label} of ${nameOf(sweptThing(scenario, SWEEPS[kind].of, id))}`;
}
