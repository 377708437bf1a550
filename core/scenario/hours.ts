import OpeningHours, { type nominatim_object } from 'opening_hours';
import { cachedBy } from '../common/cached.ts';
import { DAY_SECONDS, type TimeSpan } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { inUtc } from '../common/utc-date.ts';
import type { GeoOrigin } from './map.ts';
import type { Day, Place, PlaceType, Scenario } from './scenario.ts';
import { positionForSun, withPolarTimes } from './sun.ts';

export const ALWAYS_OPEN: TimeSpan[] = [[0, 2 * DAY_SECONDS]];

const WEEKDAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];
const WEEKDAY = `(?:${WEEKDAYS.join('|')})`;
const MOST_CACHED_TEXTS = 50_000;
const MOST_CHARACTERS = 2000;

const SUN = /sun(rise|set)|dawn|dusk/i;
const NEVER = '24/7 off';

/** What opening hours depend on. */
export interface Calendar extends Pick<Day, 'date' | 'country'> {
  /** For the times of the sun, and the holidays of Britain's nations. */
  origin?: GeoOrigin;
}

export const calendarOf = ({ day, map }: Pick<Scenario, 'day' | 'map'>): Calendar => ({
  date: day.date,
  country: day.country,
  origin: map.origin,
});

const cache = new Map<string, TimeSpan[] | string>();
const countries = new Map<string, boolean>();

/** The library writes to the console before it throws. */
function quietly<Result>(work: () => Result): Result {
  const { error } = console;
  console.error = () => {};
  try {
    return inUtc(work);
  } finally {
    console.error = error;
  }
}

/** Britain has no holidays but those of its nations. Without a position, England's are taken. */
function regionOf(country: string, origin?: GeoOrigin): { country_code: string; state: string } {
  if (!/^(gb|uk)$/i.test(country)) return { country_code: country.toLowerCase(), state: '' };
  const { latitude = 0, longitude = 0 } = origin ?? {};
  // The border runs from the Solway Firth to the mouth of the Tweed.
  const isScottish = latitude > Math.max(longitude < -3.6 ? 54.6 : 54.98, 54.98 + 0.8 * (longitude + 3.05));
  const isIrish = longitude < -5.4 && latitude > 54 && latitude < 55.28;
  return { country_code: 'gb', state: isIrish ? 'Northern Ireland' : isScottish ? 'Scotland' : 'England' };
}

function read(text: string, { country, origin, date }: Partial<Calendar> = {}): OpeningHours {
  const sun = origin && date && SUN.test(text) ? positionForSun(origin, date) : undefined;
  const location = {
    ...(country && { address: regionOf(country, origin) }),
    ...(sun && { lat: String(sun.latitude), lon: String(sun.longitude) }),
  };
  const options = { locale: 'en' } as ConstructorParameters<typeof OpeningHours>[2];
  return new OpeningHours(text, country || sun ? (location as unknown as nominatim_object) : null, options);
}

/**
 * The library takes a rule that has a comment and no times, such as `|| "by appointment"`, as open all day, perhaps.
 * Here the days that it names are closed, and if it names none it says nothing.
 */
function withoutBareComments(text: string): string {
  if (!/"|unknown/i.test(text)) return text;
  const parts = read(text)
    .prettifyValue()
    .replaceAll(/"[^"]*"/g, '"…"')
    .split(/(; | \|\| |, )/);
  const rules = parts.flatMap((rule, index) => {
    const [separator, days] = [parts[index - 1] ?? '', rule.replaceAll(/"…"|unknown/g, '').trim()];
    if (index % 2 === 1) return [];
    if (days === rule || SUN.test(days) || /\d:\d|24\/7|\b(open|off|closed)\b/.test(days)) return [separator, rule];
    return days === '' || separator === ' || ' ? [] : [separator, `${days} off`];
  });
  return rules.slice(1).join('') || NEVER;
}

/** Whether the text gives no time at all, as `"by appointment"` does. It must be readable. */
export const isOnlyComment = (text: string): boolean =>
  /"/.test(text) && quietly(() => withoutBareComments(text)) === NEVER;

export function knowsHolidaysOf(country: string): boolean {
  let known = countries.get(country);
  if (known === undefined) {
    try {
      known = country !== '' && Boolean(quietly(() => read('PH', { country })));
    } catch {
      known = false;
    }
    countries.set(country, known);
  }
  return known;
}

/**
 * Without a country the library takes German holidays, and school holidays need a region. So a holiday that cannot be
 * known is rewritten as a weekday too far from `midnight` to matter.
 */
function withoutUnknownHolidays(text: string, midnight: Date, keepPublic: boolean): string {
  const standard = read(text).prettifyValue();
  const holiday = new RegExp(
    `"[^"]*"|\\b${keepPublic ? 'SH' : '[PS]H'}\\b(?: [+-]\\d+ days?)?(?: ${WEEKDAY}(?:[-,]${WEEKDAY})*)?`,
    'g',
  );
  const farWeekday = WEEKDAYS[(midnight.getUTCDay() + 4) % 7];
  const rewritten = standard.replace(holiday, (found) => (found.startsWith('"') ? found : farWeekday));
  return rewritten === standard ? text : rewritten;
}

function evaluate(text: string, { date, country, origin }: Calendar): TimeSpan[] {
  const holidayCountry = country && knowsHolidaysOf(country) ? country : undefined;
  return quietly(() => {
    const midnightMs = Date.parse(`${date}T00:00:00Z`);
    const [from, to] = [new Date(midnightMs), new Date(midnightMs + 2 * DAY_SECONDS * 1000)];
    const known = withoutUnknownHolidays(withoutBareComments(text), from, Boolean(holidayCountry));
    const hours = read(known, { date, country: holidayCountry, origin });
    const spans: TimeSpan[] = [];
    // Times that the text leaves uncertain ("10:00+", or with a comment) count as open.
    for (const [opens, closes] of hours.getOpenIntervals(from, to)) {
      const span: TimeSpan = [(opens.getTime() - midnightMs) / 1000, (closes.getTime() - midnightMs) / 1000];
      const last = spans.at(-1);
      if (last && last[1] >= span[0]) last[1] = span[1];
      else spans.push(span);
    }
    return spans;
  });
}

function evaluateAnywhere(text: string, day: Calendar): TimeSpan[] {
  try {
    return evaluate(text, day);
  } catch (thrown) {
    if (!day.origin || !SUN.test(text)) throw thrown;
    return evaluate(withPolarTimes(text, day.origin, day.date), day);
  }
}

function faultInWords(text: string, thrown: unknown): string {
  const [, before, cause] = /^(.*?) ?<--- \((.*?)(?: This means.*)?\)\s*$/s.exec(String(thrown)) ?? [];
  const detail = cause ? ` after "${before.slice(-24)}": ${cause.replace(/\.$/, '')}` : '';
  return `the opening hours "${text.slice(0, 80)}" cannot be read${detail}. Write them like "Mo-Fr 09:00-18:00; Sa 09:00-13:00"`;
}

function spansOrFault(text: string, day: Calendar): TimeSpan[] | string {
  if (text.length > MOST_CHARACTERS)
    return `the opening hours are longer than the limit of ${MOST_CHARACTERS} characters`;
  const key = `${day.date} ${day.country ?? ''} ${day.origin?.longitude} ${day.origin?.latitude} ${text}`;
  let found = cache.get(key);
  if (found === undefined) {
    try {
      found = evaluateAnywhere(text, day);
    } catch (thrown) {
      found = faultInWords(text, thrown);
    }
    if (cache.size >= MOST_CACHED_TEXTS) cache.clear();
    cache.set(key, found);
  }
  return found;
}

/** When it is open in the 48 hours from the day's midnight: in order, apart, and not to be changed. */
export function openSpans(text: string | undefined, day: Calendar): TimeSpan[] {
  const found = text === undefined ? ALWAYS_OPEN : spansOrFault(text, day);
  if (typeof found === 'string') throw new InputError(found);
  return found;
}

/** Why the text cannot be read, or undefined if it can. */
export function hoursFault(text: string, country?: string, date = '2026-03-10'): string | undefined {
  const found = spansOrFault(text, { date, country });
  return typeof found === 'string' ? found : undefined;
}

const typesById = cachedBy((types: PlaceType[]) => new Map(types.map((type) => [type.id, type])));

/** The text that holds for a place: its own, else its type's. */
export function placeHours({ placeTypes }: Pick<Scenario, 'placeTypes'>, place: Place): string | undefined {
  if (place.hours !== undefined) return place.hours;
  return typesById(placeTypes).get(place.type)?.hours;
}

export function isOpenAt(spans: readonly TimeSpan[], seconds: number): boolean {
  return spans.some(([from, to]) => from <= seconds && seconds <= to);
}
