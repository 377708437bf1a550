import { remembered } from '../../common/cached.ts';
import { travelMetres, travelSeconds } from '../../ground/connectors.ts';
import type { Link, Position } from '../../ground/types.ts';
import { DEFAULT_EDGE_WIDTH_METRES } from '../../scenario/map.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { ServicePoint } from '../service/service-point.ts';
import { freeSpotNear } from '../spots/free-spot.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import type { Way } from '../way/way.ts';
import { Flight } from './flight.ts';
import { Lift } from './lift.ts';
import { BOARDING_METRES, boardingStopOf, type Landing, type Rider } from './rider.ts';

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
  /** By the link's id. */
  private readonly points = new Map<string, ServicePoint>();
  /** By link and by stop. */
  private readonly boardedSeconds: (number[] | undefined)[] = [];

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** For someone near the point at which their way leaves the floor. */
  approach(person: Person, way: Way, slot: number): void {
    const { ride } = way;
    const [from, to] = [way.positionAt(way.stop), way.positionAt(way.stop + 1)];
    const stop = boardingStopOf(way);
    const link = ride ? this.scene.ground.links[ride.link] : rampBetween(stop === 0 ? [from, to] : [to, from]);
    if (link.kind !== 'lift' && travelMetres(link, 0, 1) === 0) this.stepAcross(person, way, slot);
    else this.pointOf(link).approach(person);
  }

  /** When someone last got on where the way leaves the floor. */
  lastBoardingSeconds({ ride }: Way): number {
    return (ride && this.boardedSeconds[ride.link]?.[ride.fromStop]) ?? -Infinity;
  }

  step(): void {
    const { scene, riders } = this;
    if (this.points.size === 0) return;
    for (const rider of riders) {
      rider.fromX = rider.x;
      rider.fromY = rider.y;
    }
    for (const point of this.points.values()) point.admit();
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

  readonly onGround = (at: Position): Position => this.scene.world.navigation.router().standingPoint(at) ?? at;

  private pointOf(link: Link): ServicePoint {
    return remembered(this.points, link.id, () =>
      link.kind === 'lift' ? new Lift(this.scene, link, this) : new Flight(this.scene, link, this),
    );
  }

  take(rider: Rider): void {
    const ride = rider.person.journey.way?.ride;
    if (ride) {
      const byStop = this.boardedSeconds[ride.link] ?? [];
      byStop[ride.fromStop] = this.scene.seconds;
      this.boardedSeconds[ride.link] = byStop;
    }
    this.scene.vanish(rider.person, 'riding');
    this.riders.add(rider);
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
