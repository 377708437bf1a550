import timeZoneAt from '@photostructure/tz-lookup';
import type { GeoOrigin } from './map.ts';

const DEGREES_AN_HOUR = 15;

function hoursAheadOfUtc({ latitude, longitude }: GeoOrigin, date: string): number {
  const format = new Intl.DateTimeFormat('en', {
    timeZone: timeZoneAt(latitude, longitude),
    timeZoneName: 'longOffset',
  });
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+-])(\d+):(\d+)/.exec(format.format(Date.parse(`${date}T12:00Z`))) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60);
}

/** Hours are read in UTC. This is the position at which the sun keeps, in UTC, the times of the town's own clocks. */
export function positionForSun(origin: GeoOrigin, date: string): GeoOrigin {
  const longitude = origin.longitude - DEGREES_AN_HOUR * hoursAheadOfUtc(origin, date);
  return { latitude: origin.latitude, longitude: longitude - 360 * Math.round(longitude / 360) };
}

/** For a date on which the sun does not rise, or does not set: the day is a minute at noon, or has no end. */
export function withPolarTimes(text: string, { latitude }: GeoOrigin, date: string): string {
  const month = Number(date.slice(5, 7));
  const [morning, evening] = (month >= 4 && month <= 9) === latitude > 0 ? ['00:00', '24:00'] : ['12:00', '12:01'];
  return text.replaceAll(/\(?(sunrise|dawn|sunset|dusk)(?:[+-]\d+:\d+\))?/gi, (_, event: string) =>
    /sunrise|dawn/i.test(event) ? morning : evening,
  );
}
