/** A signal is one event with a cycle. */
import { DEFAULT_CYCLE, type EventTarget, type MapEvent } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { eventsOn } from './map-attachments.ts';
import { type Added, addThing } from './map-things.ts';

export function signalOn(scenario: Scenario, target: EventTarget): MapEvent | undefined {
  return eventsOn(scenario, target).find(({ cycle }) => cycle);
}

/** It runs all day, and begins by opening. */
export function addSignal(scenario: Scenario, target: EventTarget): Added {
  const fields = { time: scenario.day.start, change: 'open', target, cycle: DEFAULT_CYCLE } as const;
  return addThing(scenario, 'event', 'signal', fields);
}
