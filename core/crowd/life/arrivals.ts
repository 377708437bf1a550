/** Whether someone on their way has come to the place at hand, or to the people who wait before it. */

import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { Way } from '../way/way.ts';
import type { Venue } from './venue.ts';
import type { Visits } from './visits.ts';

const { doorMetres, throngedDoorMetres, sizingUpMetres } = CROWD_PARAMETERS.arriving;

/** How near the end of their way someone is there. A way to an area mostly ends inside it, and entering it comes first. */
function doorMetresOf(venue: Venue, { journey, itinerary }: Person, seconds: number): number {
  const { crowding, headwaySeconds } = journey;
  if (venue.area) return seconds - headwaySeconds > 1 ? doorMetres : doorMetres / 2;
  const metres = doorMetres + (crowding > 0 && venue.doorMayWiden ? crowding * (throngedDoorMetres - doorMetres) : 0);
  const isCalled = itinerary.unqueuedStartSeconds !== undefined;
  return isCalled ? Math.max(metres, CROWD_PARAMETERS.turns.readyMetres) : metres;
}

export class Arrivals {
  private readonly scene: Scene;
  private readonly visits: Visits;

  constructor(scene: Scene, visits: Visits) {
    this.scene = scene;
    this.visits = visits;
  }

  /** True if they have, and no longer walk. */
  reach(person: Person, way: Way, venue: Venue, isOnCourse: boolean): boolean {
    const { visits } = this;
    const isOnLastStretch = way.endsAtGoal && way.next === way.stop && isOnCourse;
    const isAtDoor = isOnLastStretch && way.metresToAim <= doorMetresOf(venue, person, this.scene.seconds);
    if (isAtDoor || venue.area?.contains(person.seenFloor, person.seenX, person.seenY)) {
      if (person.stage === 'entering') visits.begin(person);
      else visits.arrive(person, 0);
      return true;
    }
    if (person.stage === 'entering' || !way.endsAtGoal) return false;
    const metres = venue.area?.leastMetresFrom(person.seenFloor, person.seenX, person.seenY) ?? Infinity;
    if (metres > sizingUpMetres && way.remainingMetres > sizingUpMetres + venue.crowdMetres) return false;
    const secondsToGo = way.remainingMetres / person.itinerary.pace.speed;
    if (!visits.mustStopShort(person, secondsToGo)) return false;
    visits.arrive(person, secondsToGo);
    return true;
  }
}
