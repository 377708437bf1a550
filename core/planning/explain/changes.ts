/** The edits that advice and fixes are made of. Each works on a draft. */
import { enablePatches, Immer, type Patch } from 'immer';
import { type Clock, clockOf, DAY_SECONDS, secondsOf, type TimeSpan } from '../../common/clock.ts';
import { shiftedDrawn } from '../../scenario/edits/drawn.ts';
import { type Calendar, calendarOf, openSpans, placeHours } from '../../scenario/hours.ts';
import type { DrawnClock, Scenario } from '../../scenario/scenario.ts';
import { withEvents } from '../spans.ts';

const WEEKDAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];

enablePatches();
/** Freezing a whole town would take longer than planning in it. */
const immer = new Immer({ autoFreeze: false });

export function changed(scenario: Scenario, change: (draft: Scenario) => void): Scenario {
  return immer.produce(scenario, (draft) => void change(draft));
}

export function patchesOf(scenario: Scenario, change: (draft: Scenario) => void): Patch[] {
  return immer.produceWithPatches(scenario, (draft) => void change(draft))[1];
}

export const shiftedClock = (clock: Clock, seconds: number): Clock => clockOf(secondsOf(clock) + seconds);

/** Everybody's departure moves by the same time. Their slots stay. */
export function shiftedLeave(leave: DrawnClock, seconds: number): DrawnClock {
  const shift = (clock: Clock): Clock => shiftedClock(clock, seconds);
  const shiftPairs = (pairs: [Clock, number][]): [Clock, number][] =>
    pairs.map(([time, weight]) => [shift(time), weight]);
  if (typeof leave === 'string') return shift(leave);
  if ('uniform' in leave) return { uniform: [shift(leave.uniform[0]), shift(leave.uniform[1])] };
  if ('oneOf' in leave) return { oneOf: shiftPairs(leave.oneOf) };
  if ('slots' in leave) return { ...leave, before: shiftedDrawn(leave.before ?? 0, -seconds) };
  if ('curve' in leave) return { curve: shiftPairs(leave.curve) };
  if ('timetable' in leave)
    return { timetable: leave.timetable.map((burst) => ({ ...burst, time: shift(burst.time) })) };
  if ('exponential' in leave)
    return { exponential: shift(leave.exponential), ...(leave.min && { min: shift(leave.min) }) };
  const { normal, min, max } = leave;
  return { normal: [shift(normal[0]), normal[1]], ...(min && { min: shift(min) }), ...(max && { max: shift(max) }) };
}

/** An additional rule for the day's weekday, which leaves the rest of the week as it was. */
function ruleFor(date: string, [from, to]: TimeSpan): string {
  const daysLater = Math.floor(from / DAY_SECONDS);
  const weekday = WEEKDAYS[(new Date(`${date}T00:00:00Z`).getUTCDay() + daysLater) % 7];
  const opens = Math.floor(from / 60) * 60;
  const closes = Math.max(opens + 60, Math.ceil(to / 60) * 60);
  return `${weekday} ${[opens, closes].map((seconds) => clockOf(seconds - daysLater * DAY_SECONDS)).join('-')}`;
}

const covers = (spans: readonly TimeSpan[], [from, to]: TimeSpan): boolean =>
  spans.some(([a, b]) => a <= from && to <= b);

/** Hours that hold a span as well. */
function hoursCovering(hours: string | undefined, day: Calendar, span: TimeSpan): string | undefined {
  if (covers(openSpans(hours, day), span)) return hours;
  const rules = hours?.replace(/[\s;,]+$/, '') ?? '';
  // After a rule that ends in a weekday or a month, a comma would only lengthen its list.
  const isClosedOff = /(\d:\d\d\+?|off|closed|open|unknown|")$/i.test(rules);
  return `${rules}${isClosedOff ? '' : ' open'}, ${ruleFor(day.date, span)}`;
}

/** Opens a place throughout a span as well: adds to its hours, and moves its known events out of the way. */
export function keepOpen(draft: Scenario, index: number, span: TimeSpan): void {
  const place = draft.places[index];
  const hours = placeHours({ placeTypes: [...draft.placeTypes] }, place);
  const wider = hoursCovering(hours, calendarOf(draft), span);
  if (wider !== hours) place.hours = wider;
  const events = draft.events.filter(
    ({ target, known }) => known !== false && 'place' in target && target.place === place.id,
  );
  for (const event of events) {
    const time = secondsOf(event.time);
    if (time >= span[0] && time <= span[1]) event.time = clockOf(span[event.change === 'open' ? 0 : 1]);
  }
  if (!covers(withEvents([span], events), span)) draft.events = draft.events.filter((event) => !events.includes(event));
}
