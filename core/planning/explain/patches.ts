/** Changes to a scenario that advice and fixes are made of. */
import type { Patch } from 'immer';
import { clockOf, DAY_SECONDS, type TimeSpan } from '../../scenario/clock.ts';
import { openSpans, placeHours } from '../../scenario/hours.ts';
import type { World } from '../world.ts';

const WEEKDAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];

/** An additional rule for the day's weekday, which leaves the rest of the week as it was. */
function ruleFor(date: string, [from, to]: TimeSpan): string {
  const daysLater = Math.floor(from / DAY_SECONDS);
  const weekday = WEEKDAYS[(new Date(`${date}T00:00:00Z`).getUTCDay() + daysLater) % 7];
  const opens = Math.floor(from / 60) * 60;
  const closes = Math.max(opens + 60, Math.ceil(to / 60) * 60);
  return `${weekday} ${[opens, closes].map((seconds) => clockOf(seconds - daysLater * DAY_SECONDS)).join('-')}`;
}

/** Opens a place throughout a span as well: adds to its hours, and takes away the events that close it. */
export function hoursCovering({ scenario }: World, index: number, span: TimeSpan): Patch[] {
  const place = scenario.places[index];
  const hours = placeHours(scenario, place);
  const patches: Patch[] = [];
  if (!openSpans(hours, scenario.day).some(([from, to]) => from <= span[0] && span[1] <= to))
    patches.push({
      op: 'add',
      path: ['places', index, 'hours'],
      value: `${hours}, ${ruleFor(scenario.day.date, span)}`,
    });
  const events = scenario.events.filter(
    ({ target, known }) => known === false || !('place' in target && target.place === place.id),
  );
  if (events.length < scenario.events.length) patches.push({ op: 'replace', path: ['events'], value: events });
  return patches;
}
