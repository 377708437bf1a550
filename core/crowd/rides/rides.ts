import { travelMetres, travelSeconds } from '../../ground/connectors.ts';
import type { Link, Position, RouteRide } from '../../ground/types.ts';
import { DEFAULT_EDGE_WIDTH_METRES } from '../../scenario/map.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { freeSpotNear } from '../spots/free-spot.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import type { Way } from '../way/way.ts';
import { Flight } from './flight.ts';
import { Lift } from './lift.ts';
import type { Landing, Rider } from './rider.ts';

const BOARDING_METRES = 0.5;
/** Someone who finds no room to step off looks further aside after this long, and after twice that pushes in. */
const PATIENCE_SECONDS = 2;

/** An edge of a drawn roadmap that joins two floors is walked like a level ramp. */
function rampBetween(ends: Position[]): Link {
  const stops = ends.map((end) => ({ ...end, elevation: 0 }));
  const widthMetres = DEFAULT_EDGE_WIDTH_METRES;
  return {
    id: JSON.stringify(ends),
    kind: 'ramp',
    stops,
    widthMetres,
    capacity: 0,
    waitSeconds: 0,
    metresPerSecond: 0,
  };
}

/** Takes people from floor to floor. */
export class Rides implements Landing {
  readonly riders = new Set<Rider>();
  private readonly scene: Scene;
  private readonly flights = new Map<string, Flight>();
  private readonly lifts = new Map<number, Lift>();
  /** By link and by stop. */
  private readonly boardedSeconds: (number[] | undefined)[] = [];

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** For someone near the point at which their way leaves the floor. */
  approach(person: Person, way: Way, slot: number): void {
    const { ride } = way;
    const [from, to] = [way.positionAt(way.stop), way.positionAt(way.stop + 1)];
    const stop = ride?.fromStop ?? Number(from.floor > to.floor);
    const link = ride ? this.scene.ground.links[ride.link] : rampBetween(stop === 0 ? [from, to] : [to, from]);
    if (ride && link.kind === 'lift') this.approachLift(person, ride, slot);
    else if (travelMetres(link, 0, 1) === 0) this.stepAcross(person, way, slot);
    else this.approachFlight(person, way, this.flightOf(link), stop, slot);
  }

  /** When someone last got on where the way leaves the floor. */
  lastBoardingSeconds({ ride }: Way): number {
    return (ride && this.boardedSeconds[ride.link]?.[ride.fromStop]) ?? -Infinity;
  }

  step(): void {
    const { scene, riders } = this;
    if (riders.size === 0 && this.lifts.size === 0) return;
    for (const rider of riders) {
      rider.fromX = rider.x;
      rider.fromY = rider.y;
    }
    for (const flight of this.flights.values()) flight.step(this);
    for (const lift of this.lifts.values()) lift.step(this);
    for (const { person, floor, fromX, fromY, x, y } of riders) {
      scene.counters.count(person.index, floor, fromX, fromY, x, y, scene.seconds);
    }
  }

  stepOff(rider: Rider, mayWait: boolean): boolean {
    const { scene } = this;
    const { person, exit } = rider;
    const patience = mayWait ? rider.blockedSeconds / PATIENCE_SECONDS : 2;
    const spot = freeSpotNear(scene, person, exit, patience < 1 ? 0.3 : 0.9, 0) ?? (patience < 2 ? undefined : exit);
    rider.blockedSeconds += TICK_SECONDS;
    if (!spot) return false;
    this.riders.delete(rider);
    scene.counters.count(person.index, spot.floor, rider.x, rider.y, spot.x, spot.y, scene.seconds);
    this.countRide(person, spot);
    scene.appear(person, spot);
    this.walkOn(person);
    return true;
  }

  private countRide(person: Person, exit: Position): void {
    const { scene } = this;
    const ride = person.journey.way?.ride;
    const link = ride && scene.ground.links[ride.link];
    if (!link) {
      person.addWalk(metresBetween(scene.positionOf(person), exit));
      return;
    }
    const isOnFoot = link.kind === 'stairs' || link.kind === 'ramp';
    person.addWalk(
      isOnFoot ? travelMetres(link, ride.fromStop, ride.toStop) : 0,
      travelSeconds(link, ride.fromStop, ride.toStop, person.itinerary.pace.speed),
    );
  }

  private walkOn(person: Person): void {
    person.journey.way?.resumeFrom(person.journey.way.stop + 1);
    this.scene.walk(person);
  }

  private readonly onGround = (at: Position): Position => this.scene.world.navigation.router().standingPoint(at) ?? at;

  private flightOf(link: Link): Flight {
    const flight = this.flights.get(link.id) ?? new Flight(link, this.onGround);
    this.flights.set(link.id, flight);
    return flight;
  }

  private aimAt({ x, y }: Position, slot: number): void {
    this.scene.bodies.targetX[slot] = x;
    this.scene.bodies.targetY[slot] = y;
  }

  private take(rider: Rider): void {
    const ride = rider.person.journey.way?.ride;
    if (ride) {
      const byStop = this.boardedSeconds[ride.link] ?? [];
      byStop[ride.fromStop] = this.scene.seconds;
      this.boardedSeconds[ride.link] = byStop;
    }
    this.scene.vanish(rider.person, 'riding');
    this.riders.add(rider);
  }

  private approachFlight(person: Person, way: Way, flight: Flight, stop: number, slot: number): void {
    const { scene } = this;
    const at = scene.positionOf(person);
    const lane = flight.chooseLane(stop, at, scene.seconds);
    if (lane < 0) {
      if (person.stage !== 'awaiting-flight') scene.stand(person, 'awaiting-flight');
      scene.bodies.nextLook[slot] = scene.ticks + 1;
      return;
    }
    if (person.stage === 'awaiting-flight') {
      scene.walk(person);
      return;
    }
    const mouth = flight.mouthOf(lane, stop);
    const toMouth = metresBetween(at, mouth);
    // A lane whose mouth is round a corner is reached by way of the stop.
    const isInSight = scene.walls.beginsClear(at.floor, at.x, at.y, mouth.x, mouth.y, 0);
    if (isInSight) this.aimAt(mouth, slot);
    const isThere = (isInSight ? toMouth : way.metresToAim) <= BOARDING_METRES;
    if (isThere && flight.admits(lane, toMouth, scene.seconds)) this.take(flight.board(person, lane, stop, at));
  }

  private approachLift(person: Person, { link, fromStop, toStop }: RouteRide, slot: number): void {
    const { scene } = this;
    const lift = this.lifts.get(link) ?? new Lift(scene, scene.ground.links[link], this.onGround);
    this.lifts.set(link, lift);
    const door = lift.doorAt(fromStop);
    if (person.stage !== 'boarding-lift') lift.call(person, fromStop, toStop);
    else if (metresBetween(scene.positionOf(person), door) <= BOARDING_METRES) this.take(lift.enter(person, toStop));
    else this.aimAt(scene.nextPointTowards(person, door), slot);
  }

  /** Two floors meet here. People change over wherever both have ground under them, and so keep the whole width. */
  private stepAcross(person: Person, way: Way, slot: number): void {
    const { scene } = this;
    const { walls, ground } = scene;
    const beyond = way.positionAt(way.stop + 1);
    const here = { x: person.seenX, y: person.seenY, floor: beyond.floor };
    const isShared =
      ground.floors[here.floor].contains(here.x, here.y) &&
      walls.clearanceAt(here.floor, here.x, here.y) >= person.radius &&
      walls.isClear(here.floor, here.x, here.y, beyond.x, beyond.y);
    const isThere = way.metresToAim <= BOARDING_METRES;
    if (!isShared && !isThere) return;
    const spot = freeSpotNear(scene, person, isShared ? here : beyond, isThere ? 0.6 : 0, 0);
    if (!spot) return;
    scene.stepper.move(slot, spot.floor, spot.x, spot.y);
    person.seeAt(spot);
    this.walkOn(person);
  }
}
