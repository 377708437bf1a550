import { aimsThroughWrongDoor } from '../gates/gate-ahead.ts';
import type { Venue } from '../life/venue.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Rides } from '../rides/rides.ts';
import type { Scene } from '../scene.ts';
import { lookAgainBefore, lookAgainWithin } from './attention.ts';
import { Detours } from './detours.ts';
import { feelCrowding, watchHeadway } from './headway.ts';
import { findWay } from './routing.ts';
import type { Way } from './way.ts';

const { choice } = CROWD_PARAMETERS;
const { turningMetres } = CROWD_PARAMETERS.berth;
const {
  mouthMetres,
  watchfulMetres,
  queueWatchMetres,
  settlingMetres,
  standingLookTicks,
  fruitlessSeconds,
  rerouteSeconds,
} = CROWD_PARAMETERS.wayFinding;
const { doorMetres, sizingUpMetres } = CROWD_PARAMETERS.arriving;

/** `lost` if a wall has come between someone and their route; `stalled` if they get nowhere with no crowd to blame. */
export type Progress = 'walking' | 'stalled' | 'lost';

/** Keeps people to their routes: it gives each body the point to walk to, and says when to look at it again. */
export class WayFinding {
  readonly detours: Detours;
  private readonly scene: Scene;
  private readonly rides: Rides;

  constructor(scene: Scene, rides: Rides) {
    this.scene = scene;
    this.rides = rides;
    this.detours = new Detours(scene);
  }

  steer(person: Person, way: Way, goal: Venue, slot: number): Progress {
    const { scene } = this;
    feelCrowding(scene, person, slot);
    let isOnCourse = way.steer(scene.bodies, scene.walls, slot);
    way.detour.isGivenUp = scene.seconds - person.journey.headwaySeconds > fruitlessSeconds;
    if (isOnCourse) this.detours.steer(slot, way, goal.area);
    if (isOnCourse && aimsThroughWrongDoor(scene, person, slot)) {
      way.detour.isTaken = false;
      isOnCourse = way.steer(scene.bodies, scene.walls, slot) && !aimsThroughWrongDoor(scene, person, slot);
    }
    const isStalled = watchHeadway(scene, person, way, goal, this.rides);
    if (!isOnCourse) return 'lost';
    return isStalled ? 'stalled' : 'walking';
  }

  /** False if they have come to a connector or needed a new route, and so have no time to think. */
  carryOn(person: Person, way: Way, goal: Venue, slot: number, progress: Progress): boolean {
    const { scene } = this;
    const { journey } = person;
    if (!way.endsAtGoal && way.next === way.stop && progress !== 'lost' && way.metresToAim < mouthMetres) {
      this.rides.approach(person, way, slot);
      return false;
    }
    if (progress !== 'walking' && scene.seconds >= journey.nextRerouteSeconds) {
      journey.nextRerouteSeconds = scene.seconds + (progress === 'stalled' ? 5 : 1) * rerouteSeconds;
      if (findWay(scene, person)) journey.way?.steer(scene.bodies, scene.walls, slot);
      return false;
    }
    this.planNextLook(person, way, goal, slot);
    return true;
  }

  keepToSpot(person: Person, slot: number): void {
    const { bodies, walls, ticks } = this.scene;
    const { sideWay } = person;
    bodies.nextLook[slot] = ticks + standingLookTicks;
    if (!sideWay) return;
    const isOnCourse = sideWay.steer(bodies, walls, slot);
    const isLastStretch = sideWay.next === sideWay.stop;
    const isSettling = isLastStretch && sideWay.metresToAim < settlingMetres;
    bodies.stands[slot] = Number(isSettling || !isOnCourse);
    if (isSettling) {
      this.scene.settleAt(person, sideWay.positionAt(sideWay.stop));
      return;
    }
    if (isOnCourse) this.detours.steer(slot, sideWay);
    const metres = sideWay.metresToAim - (isLastStretch ? settlingMetres : turningMetres);
    lookAgainBefore(this.scene, slot, sideWay.detour.isTaken ? Math.min(metres, watchfulMetres) : metres);
  }

  private planNextLook(person: Person, way: Way, goal: Venue, slot: number): void {
    const isPlainDoor = !goal.area && goal.capacity === Infinity && goal.waiting === 0;
    if (way.aimsAtGoal && isPlainDoor && !way.crossesGates && !person.hasPlacesToLearn) {
      const { visit, pace } = person.itinerary;
      const spareSeconds = visit.latestStart - this.scene.seconds - way.metresToAim / pace.speed;
      const metres = way.metresToAim > sizingUpMetres ? sizingUpMetres : doorMetres;
      lookAgainWithin(this.scene, slot, metres, spareSeconds);
    } else lookAgainBefore(this.scene, slot, this.metresToAttend(person, way, goal));
  }

  /** How far they can go before something may need a decision. */
  private metresToAttend(person: Person, way: Way, { area, crowdMetres, capacity }: Venue): number {
    const toArea = area?.leastMetresFrom(person.seenFloor, person.seenX, person.seenY) ?? Infinity;
    const toSizingUp = Math.min(toArea, way.remainingMetres - crowdMetres) - sizingUpMetres;
    const toAim = way.metresToAim - (way.endsAtGoal || way.next < way.stop ? turningMetres : mouthMetres);
    const toQueueInSight = capacity < Infinity ? Math.max(queueWatchMetres, toSizingUp - choice.sightMetres) : Infinity;
    const metres = Math.min(toAim, toArea, toQueueInSight, toSizingUp > 0 ? toSizingUp : Infinity);
    const isWatchful = way.crossesGates || person.hasPlacesToLearn || way.detour.isTaken;
    return isWatchful ? Math.min(metres, watchfulMetres) : metres;
  }
}
