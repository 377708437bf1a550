import { cachedBy } from '../../../core/common/cached.ts';
import type { TimeSpan } from '../../../core/common/clock.ts';
import { groupedBy } from '../../../core/common/grouping.ts';
import { targetKeyOf } from '../../../core/scenario/edits/map-attachments.ts';
import { keyOf } from '../../../core/scenario/edits/map-shapes.ts';
import { changesOf, phaseAt } from '../../../core/scenario/event-times.ts';
import { placeHours } from '../../../core/scenario/hours.ts';
import type { Named } from '../../../core/scenario/map.ts';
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

const changesByTarget = cachedBy((scenario: Scenario) =>
  [...groupedBy(scenario.events, (event) => targetKeyOf(scenario, event))].map(([key, events]) => ({
    key,
    changes: changesOf(events),
  })),
);

function targetsShutAt(scenario: Scenario, seconds: number): Set<string> {
  return new Set(
    changesByTarget(scenario).flatMap(({ key, changes }) => (phaseAt(changes, seconds).isClosed ? key : [])),
  );
}

export function closedAt(scenario: Scenario, seconds: number, spansOf: SpansOf): Closed {
  const shut = targetsShutAt(scenario, seconds);
  const isOutOfHours = (hours: string | undefined): boolean =>
    !spansOf(hours).some(([from, to]) => from <= seconds && seconds < to);
  const idsOf = <Thing extends Named>(things: Thing[], isClosed: (thing: Thing) => boolean): Set<string> =>
    new Set(things.filter(isClosed).map(({ id }) => id));
  return {
    places: idsOf(
      scenario.places,
      (place) => isOutOfHours(placeHours(scenario, place)) || shut.has(keyOf({ kind: 'place', id: place.id })),
    ),
    doors: idsOf(
      scenario.map.doors,
      (door) => isOutOfHours(door.hours) || shut.has(keyOf({ kind: 'door', id: door.id })),
    ),
    streetEvents: idsOf(scenario.events, (event) => shut.has(targetKeyOf(scenario, event))),
  };
}

export function sameClosed(a: Closed, b: Closed): boolean {
  return (['places', 'doors', 'streetEvents'] as const).every(
    (part) => a[part].size === b[part].size && [...a[part]].every((id) => b[part].has(id)),
  );
}
