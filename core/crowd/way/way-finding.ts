import { lengthOf } from '../../ground/mesh/plane.ts';
import { unionOf } from '../closures.ts';
import { Discovery } from '../life/discovery.ts';
import type { Errands } from '../life/errands.ts';
import { keepTime } from '../life/punctuality.ts';
import { adopt, planRestInFull, titleOf } from '../life/rescheduling.ts';
import { closedGateInSight, findWay, gateClosingAhead } from '../life/routing.ts';
import type { Venue } from '../life/venue.ts';
import type { Person } from '../person.ts';
import type { Rides } from '../rides/rides.ts';
import type { Scene } from '../scene.ts';
import { isCruising, lookAgainBefore, lookAgainWithin } from './attention.ts';
import { Detours } from './detours.ts';
import { feelCrowding, watchHeadway } from './headway.ts';
import { TURNING_METRES, type Way } from './way.ts';

const DOOR_METRES = 0.3;
/** Those whom a throng holds up go in from further. */
const THRONGED_DOOR_METRES = 1;
/** From this far before the door, or the people at it, someone sees whether they can walk in. */
const SIZING_UP_METRES = 3;
const MOUTH_METRES = 2.5;
/** Those on a detour, and those who may come upon a gate or a new place, look up this often. */
const WATCHFUL_METRES = 2;
/** Further from their spot than this, people walk like anyone else. */
const SETTLING_METRES = 2.5;
const STANDING_LOOK_TICKS = 20;
/** After this long without headway people give up detours, by which a stream may be carrying them off, and make straight. */
const FRUITLESS_SECONDS = 15;
const REVIEW_SECONDS = 4;
const REROUTE_SECONDS = 1;

/** How near the end of their way someone is there. A way to an area mostly ends inside it, and entering it comes first. */
function doorMetresOf(venue: Venue, { crowding, headwaySeconds }: Person, seconds: number): number {
  if (venue.area) return seconds - headwaySeconds > 1 ? DOOR_METRES : DOOR_METRES / 2;
  return DOOR_METRES + (crowding > 0 && venue.doorMayWiden ? crowding * (THRONGED_DOOR_METRES - DOOR_METRES) : 0);
}

/** Now and then each person looks up: where to aim, whether they are there, whether they are still in time. */
export class WayFinding {
  private readonly scene: Scene;
  private readonly errands: Errands;
  private readonly rides: Rides;
  private readonly discovery: Discovery;
  private readonly detours: Detours;

  constructor(scene: Scene, errands: Errands, rides: Rides) {
    this.scene = scene;
    this.errands = errands;
    this.rides = rides;
    this.discovery = new Discovery(scene);
    this.detours = new Detours(scene);
  }

  lookAll(): void {
    const { bodies, people, ticks } = this.scene;
    const { agent, nextLook } = bodies;
    const { detours } = this;
    detours.survey();
    for (let slot = 0; slot < bodies.count; slot++) {
      if (nextLook[slot] > ticks || (!detours.seesThrong(slot) && isCruising(bodies, slot, ticks))) continue;
      // A look that changes what someone does asks for another at once; the bound is for safety.
      for (let looks = 0; nextLook[slot] <= ticks && agent[slot] >= 0 && looks < 3; looks++) {
        this.look(people[agent[slot]], slot);
      }
    }
  }

  private look(person: Person, slot: number): void {
    const { bodies, ticks } = this.scene;
    const { stage, way } = person;
    const isOnWay = stage === 'walking' || stage === 'entering';
    if (isOnWay) person.record.walkedMetres += lengthOf(bodies.x[slot] - person.seenX, bodies.y[slot] - person.seenY);
    person.seenX = bodies.x[slot];
    person.seenY = bodies.y[slot];
    bodies.nextLook[slot] = ticks + 1;
    if (isOnWay && way) this.walk(person, way, slot);
    else if (way && (stage === 'awaiting-flight' || stage === 'boarding-lift')) this.rides.approach(person, way, slot);
    else this.keepToSpot(person, slot);
  }

  private walk(person: Person, way: Way, slot: number): void {
    const { scene } = this;
    const goal = this.errands.venues.at(person.place);
    feelCrowding(scene, person, slot);
    const isOnCourse = way.steer(scene.bodies, scene.walls, slot);
    way.detour.isGivenUp = scene.seconds - person.headwaySeconds > FRUITLESS_SECONDS;
    if (isOnCourse) this.detours.steer(slot, way, goal.area);
    const isStalled = watchHeadway(scene, person, way, goal, this.rides);
    if (way.crossesGates && this.meetsGate(person, way)) return;
    if (this.reachesPlace(person, way, isOnCourse)) return;
    if (!way.endsAtGoal && way.next === way.stop && isOnCourse && way.metresToAim < MOUTH_METRES) {
      this.rides.approach(person, way, slot);
    } else if ((!isOnCourse || isStalled) && scene.seconds >= person.nextRerouteSeconds) {
      person.nextRerouteSeconds = scene.seconds + (isOnCourse ? 5 : 1) * REROUTE_SECONDS;
      if (findWay(scene, person)) person.way?.steer(scene.bodies, scene.walls, slot);
    } else {
      this.planNextLook(person, way, slot);
      if (person.stage === 'walking') this.think(person, way);
    }
  }

  private planNextLook(person: Person, way: Way, slot: number): void {
    const venue = this.errands.venues.at(person.place);
    const isPlainDoor = !venue.area && venue.capacity === Infinity && venue.waiting === 0;
    if (way.aimsAtGoal && isPlainDoor && !way.crossesGates && !person.hasPlacesToLearn) {
      const spareSeconds = person.visit.latestStart - this.scene.seconds - way.metresToAim / person.pace.speed;
      lookAgainWithin(
        this.scene,
        slot,
        way.metresToAim > SIZING_UP_METRES ? SIZING_UP_METRES : DOOR_METRES,
        spareSeconds,
      );
    } else lookAgainBefore(this.scene, slot, this.metresToAttend(person, way));
  }

  /** How far they can go before something may need a decision. */
  private metresToAttend(person: Person, way: Way): number {
    const { area, crowdMetres } = this.errands.venues.at(person.place);
    const toArea = area?.leastMetresFrom(person.seenFloor, person.seenX, person.seenY) ?? Infinity;
    const toSizingUp = Math.min(toArea, way.remainingMetres - crowdMetres) - SIZING_UP_METRES;
    const toAim = way.metresToAim - (way.endsAtGoal || way.next < way.stop ? TURNING_METRES : MOUTH_METRES);
    const metres = Math.min(toAim, toArea, toSizingUp > 0 ? toSizingUp : Infinity);
    const isWatchful = way.crossesGates || person.hasPlacesToLearn || way.detour.isTaken;
    return isWatchful ? Math.min(metres, WATCHFUL_METRES) : metres;
  }

  private reachesPlace(person: Person, way: Way, isOnCourse: boolean): boolean {
    const { visits, venues } = this.errands;
    const venue = venues.at(person.place);
    const isOnLastStretch = way.endsAtGoal && way.next === way.stop && isOnCourse;
    const isAtDoor = isOnLastStretch && way.metresToAim <= doorMetresOf(venue, person, this.scene.seconds);
    if (isAtDoor || venue.area?.contains(person.seenFloor, person.seenX, person.seenY)) {
      if (person.stage === 'entering') visits.begin(person);
      else visits.arrive(person, 0);
      return true;
    }
    if (person.stage === 'entering' || !way.endsAtGoal) return false;
    const metres = venue.area?.leastMetresFrom(person.seenFloor, person.seenX, person.seenY) ?? Infinity;
    if (metres > SIZING_UP_METRES && way.remainingMetres > SIZING_UP_METRES + venue.crowdMetres) return false;
    const secondsToGo = way.remainingMetres / person.pace.speed;
    if (!visits.mustStopShort(person, secondsToGo)) return false;
    visits.arrive(person, secondsToGo);
    return true;
  }

  private meetsGate(person: Person, way: Way): boolean {
    const gate = closedGateInSight(this.scene, person, way);
    if (gate === undefined) return false;
    if (person.awaitsGate || person.stage === 'entering') this.scene.stand(person, 'barred');
    else this.goRound(person, gate, 'Found the way closed');
    return true;
  }

  private goRound(person: Person, gate: number, words: string): void {
    const { scene } = this;
    person.foundClosedGates = unionOf(person.foundClosedGates, [gate]);
    person.delayCause = 'way-closed';
    if (findWay(scene, person)) {
      scene.note(person, { kind: 'rerouted', cause: 'way-closed', message: `${words}, and went round.` });
      // The way round may make another place, or another order, the better one.
      const plan = planRestInFull(scene, person);
      if (plan) adopt(scene, person, plan, { cause: 'way-closed', words });
    }
    this.errands.setOut(person);
  }

  private think(person: Person, way: Way): void {
    const { scene, errands } = this;
    if (person.hasPlacesToLearn && this.takesNewPlace(person)) return;
    if (scene.seconds < person.nextReviewSeconds || person.awaitsGate) return;
    person.nextReviewSeconds = scene.seconds + REVIEW_SECONDS;
    const gate = way.crossesGates ? gateClosingAhead(scene, person, way) : undefined;
    if (gate !== undefined) {
      this.goRound(person, gate, 'Knew that the way would be closed');
      return;
    }
    if (keepTime(scene, person, errands.metresToGo(person, way))) return;
    const { place } = person.visit;
    errands.reschedule(person, {
      cause: person.delayCause,
      words: `Ran late for ${titleOf(scene, 'place', place)}`,
      place,
    });
  }

  private takesNewPlace(person: Person): boolean {
    const { scene } = this;
    const learnt = this.discovery.lookAround(person);
    // The plan is the one of least effort, so it holds a new place only if that lowers the effort.
    const plan = learnt.length > 0 ? planRestInFull(scene, person) : undefined;
    const place = plan?.visits.find((visit) => learnt.includes(visit.place))?.place;
    if (!plan || place === undefined) return false;
    adopt(scene, person, plan, { cause: 'discovery', words: `Came across ${titleOf(scene, 'place', place)}`, place });
    this.errands.setOut(person);
    return true;
  }

  private keepToSpot(person: Person, slot: number): void {
    const { bodies, walls, ticks } = this.scene;
    const { sideWay } = person;
    bodies.nextLook[slot] = ticks + STANDING_LOOK_TICKS;
    if (!sideWay) return;
    const isOnCourse = sideWay.steer(bodies, walls, slot);
    const isLastStretch = sideWay.next === sideWay.stop;
    const isSettling = isLastStretch && sideWay.metresToAim < SETTLING_METRES;
    bodies.stands[slot] = Number(isSettling || !isOnCourse);
    if (isSettling) {
      this.scene.settleAt(person, sideWay.positionAt(sideWay.stop));
      return;
    }
    if (isOnCourse) this.detours.steer(slot, sideWay);
    const metres = sideWay.metresToAim - (isLastStretch ? SETTLING_METRES : TURNING_METRES);
    lookAgainBefore(this.scene, slot, sideWay.detour.isTaken ? Math.min(metres, WATCHFUL_METRES) : metres);
  }
}
