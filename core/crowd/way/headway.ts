import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Venue } from '../life/venue.ts';
import type { Person } from '../person.ts';
import type { Rides } from '../rides/rides.ts';
import type { Scene } from '../scene.ts';
import type { Way } from './way.ts';

const HEADWAY_METRES = 0.3;
const STALLED_SECONDS = 4;
const STUCK_SECONDS = 60;

/** People who press towards a door, stairs or a lift that others are going through are queueing for it, if in no order. */
const THRONG_METRES = 15;
const THRONG_SECONDS = 10;
const PASSING = { metres: 2, mostHindrance: 0.85 };
const CROWDING_PER_LOOK = { heldUp: 0.12, free: 0.04 };

export function feelCrowding({ stepper, bodies }: Scene, person: Person, slot: number): void {
  const isHeldUp = bodies.speed[slot] > 0 && stepper.tick.allowedSpeed[slot] < 0.4 * bodies.pace[slot];
  const change = isHeldUp ? CROWDING_PER_LOOK.heldUp : -CROWDING_PER_LOOK.free;
  person.journey.crowding = Math.max(0, Math.min(1, person.journey.crowding + change));
}

/** Whether they are in a crowd before a door or a passage through which others are going their way. */
function queuesAtNarrows({ bodies }: Scene, person: Person, way: Way): boolean {
  const narrows = person.journey.crowding > 0.5 ? way.narrowsWithin(THRONG_METRES) : undefined;
  if (!narrows) return false;
  const { layer, x, y, headingX, headingY, hindrance } = bodies;
  for (let slot = 0; slot < bodies.count; slot++) {
    if (layer[slot] !== person.seenFloor || lengthOf(x[slot] - narrows.x, y[slot] - narrows.y) > PASSING.metres)
      continue;
    const isGoingThrough = headingX[slot] * narrows.alongX + headingY[slot] * narrows.alongY > 0.5;
    if (isGoingThrough && hindrance[slot] < PASSING.mostHindrance) return true;
  }
  return false;
}

/** True if the walker has made no headway for a while, with no crowd to blame. After a minute of that they are recorded as stuck. */
export function watchHeadway(scene: Scene, person: Person, way: Way, goal: Venue, rides: Rides): boolean {
  const remainingMetres = way.tautMetresFrom(person.seenX, person.seenY);
  const isInThrong =
    person.journey.crowding > 0.5 &&
    remainingMetres - way.route.remainingMetres[way.stop] < THRONG_METRES &&
    scene.seconds - (way.endsAtGoal ? goal.lastEntrySeconds : rides.lastBoardingSeconds(way)) < THRONG_SECONDS;
  if (isInThrong || remainingMetres < person.journey.headwayMetres - HEADWAY_METRES) {
    person.journey.noteHeadway(scene.seconds, remainingMetres);
    return false;
  }
  const seconds = scene.seconds - person.journey.headwaySeconds;
  if (seconds >= STUCK_SECONDS && !person.journey.wasStuck) {
    if (queuesAtNarrows(scene, person, way)) {
      person.journey.noteHeadway(scene.seconds, remainingMetres);
      return false;
    }
    person.journey.wasStuck = true;
    scene.note(person, { kind: 'stuck', cause: 'blocked', message: 'Made no headway for a minute.' });
  }
  return seconds >= STALLED_SECONDS && person.journey.crowding < 0.5;
}
