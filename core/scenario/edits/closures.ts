/** Closing a door or a place for the whole day. It is an event, so that the opening hours are kept. */
import { secondsOf } from '../../common/clock.ts';
import type { EventTarget, MapEvent } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { kept, withFields } from './immutable.ts';
import { eventsOn } from './map-attachments.ts';
import type { MapRef } from './map-shapes.ts';
import { addThing } from './map-things.ts';

export function closableAmong(refs: readonly MapRef[]): EventTarget[] {
  return refs.flatMap(({ kind, id }): EventTarget[] => {
    if (kind === 'door') return [{ door: id }];
    return kind === 'place' ? [{ place: id }] : [];
  });
}

function closuresAtStart(scenario: Scenario, target: EventTarget): MapEvent[] {
  const start = secondsOf(scenario.day.start);
  return eventsOn(scenario, target).filter(
    ({ change, time, cycle }) => change === 'close' && !cycle && secondsOf(time) <= start,
  );
}

export const startsClosed = (scenario: Scenario, target: EventTarget): boolean =>
  closuresAtStart(scenario, target).length > 0;

export function withStartClosed(scenario: Scenario, targets: readonly EventTarget[], isClosed: boolean): Scenario {
  if (!isClosed) {
    const closures = new Set(targets.flatMap((target) => closuresAtStart(scenario, target)));
    return withFields(scenario, { events: kept(scenario.events, (event) => !closures.has(event)) });
  }
  const close = (built: Scenario, target: EventTarget): Scenario =>
    addThing(built, 'event', 'closure', { time: scenario.day.start, change: 'close', target }).scenario;
  return targets.filter((target) => !startsClosed(scenario, target)).reduce(close, scenario);
}
