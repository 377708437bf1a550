/** A timetable in seconds: when each vehicle stands at the platform. */
import { cachedBy } from '../../common/cached.ts';
import { clockOf, secondsOf, type TimeSpan } from '../../common/clock.ts';
import { sumBy } from '../../common/numbers.ts';
import type { Day, Place, Population, Scenario } from '../scenario.ts';
import type { Vehicle } from './vehicle.ts';

/** From the platform's entrance to a door. Nobody plans to come later than this before it leaves, or half its dwell. */
const TO_THE_DOOR_SECONDS = 10;

export type PlatformPlace = Place & { vehicle: Vehicle };

export interface TimedCall {
  /** In the timetable as it is written. */
  index: number;
  name: string | undefined;
  opens: number;
  /** Whoever is on the platform by now is in time. */
  lastCall: number;
  departs: number;
  room: number;
  alight: number;
}

export const isPlatform = (place: Place): place is PlatformPlace => place.vehicle !== undefined;

/** In order of time. */
export const callsOf = cachedBy((vehicle: Vehicle): readonly TimedCall[] =>
  vehicle.timetable
    .map(({ time, name, dwell = vehicle.dwell, room = vehicle.room ?? Infinity, alight = 0 }, index) => {
      const departs = secondsOf(time);
      const lastCall = departs - Math.min(TO_THE_DOOR_SECONDS, dwell / 2);
      return { index, name, opens: departs - dwell, lastCall, departs, room, alight };
    })
    .sort((a, b) => a.departs - b.departs),
);

export function callsOnDay(vehicle: Vehicle, { start, end }: Day): TimedCall[] {
  const [first, last] = [secondsOf(start), secondsOf(end)];
  return callsOf(vehicle).filter(({ opens, departs }) => departs > first && opens <= last);
}

/** When people plan to board. Nobody plans on one that is known to have no room at all. */
export const boardingSpans = (vehicle: Vehicle): TimeSpan[] =>
  callsOf(vehicle).flatMap(({ opens, lastCall, room }): TimeSpan[] => (room > 0 ? [[opens, lastCall]] : []));

/** The one that stands at the platform at that time, if there is one. */
export const callAt = (vehicle: Vehicle | undefined, seconds: number): TimedCall | undefined =>
  vehicle && callsOf(vehicle).find(({ opens, departs }) => opens <= seconds && seconds < departs);

/** "17:12", or "17:12 Airport" */
export const callInWords = ({ departs, name }: Pick<TimedCall, 'departs'> & { name?: string }): string =>
  name ? `${clockOf(departs)} ${name}` : clockOf(departs);

export const alightingOnDay = (vehicle: Vehicle, day: Day): number =>
  sumBy(callsOnDay(vehicle, day), ({ alight }) => alight);

/** Undefined unless its people get off a vehicle. */
export function platformAlightedAt(
  places: Scenario['places'],
  { alights, from }: Population,
): PlatformPlace | undefined {
  const place = alights && 'place' in from ? places.find(({ id }) => id === from.place) : undefined;
  return place && isPlatform(place) ? place : undefined;
}

export const populationsAlightingAt = ({ populations }: Scenario, place: string): Population[] =>
  populations.filter(({ alights, from }) => alights && 'place' in from && from.place === place);
