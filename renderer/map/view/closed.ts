import type { TimeSpan } from '../../../core/scenario/clock.ts';
import { secondsOf } from '../../../core/scenario/clock.ts';
import { placeHours } from '../../../core/scenario/hours.ts';
import type { MapEvent, Named } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';

/** Ids of what is closed at some time. */
export interface Closed {
  places: ReadonlySet<string>;
  doors: ReadonlySet<string>;
  /** The events whose street is closed. */
  streetEvents: ReadonlySet<string>;
}

export const NOTHING_CLOSED: Closed = { places: new Set(), doors: new Set(), streetEvents: new Set() };

type SpansOf = (hours: string | undefined) => TimeSpan[];

function targetKey({ target }: MapEvent): string {
  if ('street' in target) return JSON.stringify([target.street.floor, target.street.from, target.street.to]);
  return 'door' in target ? `door ${target.door}` : `place ${target.place}`;
}

/** The last event so far decides; before the first, a target is as that event expects to find it. */
function targetsShutAt(events: MapEvent[], seconds: number): Set<string> {
  const shut = new Map<string, boolean>();
  for (const event of [...events].sort((a, b) => secondsOf(a.time) - secondsOf(b.time))) {
    const key = targetKey(event);
    if (secondsOf(event.time) <= seconds) shut.set(key, event.change === 'close');
    else if (!shut.has(key)) shut.set(key, event.change === 'open');
  }
  return new Set([...shut].flatMap(([key, isShut]) => (isShut ? [key] : [])));
}

export function closedAt(scenario: Scenario, seconds: number, spansOf: SpansOf): Closed {
  const shut = targetsShutAt(scenario.events, seconds);
  const isOutOfHours = (hours: string | undefined): boolean =>
    !spansOf(hours).some(([from, to]) => from <= seconds && seconds < to);
  const idsOf = <Thing extends Named>(things: Thing[], isClosed: (thing: Thing) => boolean): Set<string> =>
    new Set(things.filter(isClosed).map(({ id }) => id));
  return {
    places: idsOf(
      scenario.places,
      (place) => isOutOfHours(placeHours(scenario, place)) || shut.has(`place ${place.id}`),
    ),
    doors: idsOf(scenario.map.doors, (door) => isOutOfHours(door.hours) || shut.has(`door ${door.id}`)),
    streetEvents: idsOf(scenario.events, (event) => shut.has(targetKey(event))),
  };
}

export function sameClosed(a: Closed, b: Closed): boolean {
  return (['places', 'doors', 'streetEvents'] as const).every(
    (part) => a[part].size === b[part].size && [...a[part]].every((id) => b[part].has(id)),
  );
}
