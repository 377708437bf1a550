import type { Venue } from '../life/venue.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';

const HEADWAY_METRES = 0.3;
const STALLED_SECONDS = 4;
const STUCK_SECONDS = 60;

/** People who press towards a door that others are going through are queueing for it, if in no order. */
const THRONG_METRES = 15;
const THRONG_SECONDS = 10;
const CROWDING_PER_LOOK = { heldUp: 0.12, free: 0.04 };

export function feelCrowding({ stepper, bodies }: Scene, person: Person, slot: number): number {
  const isHeldUp = bodies.speed[slot] > 0 && stepper.tick.allowedSpeed[slot] < 0.4 * bodies.pace[slot];
  const change = isHeldUp ? CROWDING_PER_LOOK.heldUp : -CROWDING_PER_LOOK.free;
  person.crowding = Math.max(0, Math.min(1, person.crowding + change));
  return person.crowding;
}

/** True if the walker has made no headway for a while, with no crowd to blame. After a minute of that they are recorded as stuck. */
export function watchHeadway(scene: Scene, person: Person, remainingMetres: number, goal: Venue): boolean {
  const isInThrong =
    remainingMetres < THRONG_METRES && person.crowding > 0.5 && scene.seconds - goal.lastEntrySeconds < THRONG_SECONDS;
  if (isInThrong || remainingMetres < person.headwayMetres - HEADWAY_METRES) {
    person.noteHeadway(scene.seconds, remainingMetres);
    return false;
  }
  const seconds = scene.seconds - person.headwaySeconds;
  if (seconds >= STUCK_SECONDS && !person.wasStuck) {
    person.wasStuck = true;
    scene.note(person, { kind: 'stuck', cause: 'blocked', message: 'Made no headway for a minute.' });
  }
  return seconds >= STALLED_SECONDS && person.crowding < 0.5;
}
