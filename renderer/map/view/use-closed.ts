import { useEffect, useState } from 'react';
import { cachedBy } from '../../../core/common/cached.ts';
import type { TimeSpan } from '../../../core/common/clock.ts';
import { ALWAYS_OPEN, calendarOf, hoursFault, openSpans } from '../../../core/scenario/hours.ts';
import type { Day, Scenario } from '../../../core/scenario/scenario.ts';
import type { Closed } from './closed.ts';
import { closedAt, NOTHING_CLOSED, sameClosed } from './closed.ts';

const SLICE_MILLISECONDS = 6;

const spansByDay = cachedBy<Day, Map<string | undefined, TimeSpan[]>>(() => new Map());

/** Reads hours for a few milliseconds, as a town's hundreds take a second. False if some are left. */
function readSome({ day, places, placeTypes, map }: Scenario): boolean {
  const known = spansByDay(day);
  const deadline = performance.now() + SLICE_MILLISECONDS;
  for (const { hours } of [...placeTypes, ...map.doors, ...places]) {
    if (hours === undefined || known.has(hours)) continue;
    if (performance.now() > deadline) return false;
    known.set(
      hours,
      hoursFault(hours, day.country, day.date) ? ALWAYS_OPEN : openSpans(hours, calendarOf({ day, map })),
    );
  }
  return true;
}

/** The same object for as long as the same things are closed. */
export function useClosed(scenario: Scenario, seconds: number | undefined): Closed {
  const [closed, setClosed] = useState(NOTHING_CLOSED);
  useEffect(() => {
    if (seconds === undefined) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const step = (): void => {
      if (!readSome(scenario)) {
        timer = setTimeout(step);
        return;
      }
      const known = spansByDay(scenario.day);
      const now = closedAt(scenario, seconds, (hours) => known.get(hours) ?? ALWAYS_OPEN);
      setClosed((before) => (sameClosed(before, now) ? before : now));
    };
    step();
    return () => clearTimeout(timer);
  }, [scenario, seconds]);
  return seconds === undefined ? NOTHING_CLOSED : closed;
}
