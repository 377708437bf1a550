import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Venue } from '../life/venue.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Rides } from '../rides/rides.ts';
import type { Scene } from '../scene.ts';
import type { Way } from './way.ts';

const {
  headwayMetres,
  stalledSeconds,
  stuckSeconds,
  throngMetres,
  throngSeconds,
  passingMetres,
  passingHindrance,
  crowdingRise,
  crowdingFall,
} = CROWD_PARAMETERS.headway;

export function feelCrowding({ stepper, bodies }: Scene, person: Person, slot: number): void {
  const isHeldUp = bodies.speed[slot] > 0 && stepper.tick.allowedSpeed[slot] < 0.4 * bodies.pace[slot];
  const change = isHeldUp ? crowdingRise : -crowdingFall;
  person.journey.crowding = Math.max(0, Math.min(1, person.journey.crowding + change));
}

/** Whether they are in a crowd before a door or a passage through which others are going their way. */
function queuesAtNarrows({ bodies }: Scene, person: Person, way: Way): boolean {
  const narrows = person.journey.crowding > 0.5 ? way.narrowsWithin(throngMetres) : undefined;
  if (!narrows) return false;
  const { layer, x, y, headingX, headingY, hindrance } = bodies;
  for (let slot = 0; slot < bodies.count; slot++) {
    if (layer[slot] !== person.seenFloor || lengthOf(x[slot] - narrows.x, y[slot] - narrows.y) > passingMetres)
      continue;
    const isGoingThrough = headingX[slot] * narrows.alongX + headingY[slot] * narrows.alongY > 0.5;
    if (isGoingThrough && hindrance[slot] < passingHindrance) return true;
  }
  return false;
}

/** True if the walker has made no headway for a while, with no crowd to blame. After a minute of that they are recorded as stuck. */
export function watchHeadway(scene: Scene, person: Person, way: Way, goal: Venue, rides: Rides): boolean {
  const remainingMetres = way.tautMetresFrom(person.seenX, person.seenY);
  const isInThrong =
    person.journey.crowding > 0.5 &&
    remainingMetres - way.route.remainingMetres[way.stop] < throngMetres &&
    scene.seconds - (way.endsAtGoal ? goal.lastEntrySeconds : rides.lastBoardingSeconds(way)) < throngSeconds;
  if (isInThrong || remainingMetres < person.journey.headwayMetres - headwayMetres) {
    person.journey.noteHeadway(scene.seconds, remainingMetres);
    return false;
  }
  const seconds = scene.seconds - person.journey.headwaySeconds;
  if (seconds >= stuckSeconds && !person.journey.wasStuck) {
    if (queuesAtNarrows(scene, person, way)) {
      person.journey.noteHeadway(scene.seconds, remainingMetres);
      return false;
    }
    person.journey.wasStuck = true;
    scene.note(person, { kind: 'stuck', cause: 'blocked', message: 'Made no headway for a minute.' });
  }
  return seconds >= stalledSeconds && person.journey.crowding < 0.5;
}
