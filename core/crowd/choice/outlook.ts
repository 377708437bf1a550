import { remembered } from '../../common/cached.ts';
import type { Point } from '../../common/geometry.ts';
import { REFERENCE_METRES_PER_SECOND } from '../../ground/connectors.ts';
import { gateCrossing } from '../../ground/gates.ts';
import { lengthOf } from '../../ground/mesh/plane.ts';
import { isLeftOf, type Passage, type PassageCrossing } from '../../ground/passages/passages.ts';
import type { Tolls, Walk } from '../../ground/routing/quickest.ts';
import type { Position, Route, RouteRide } from '../../ground/types.ts';
import { serviceSecondsOf } from '../../planning/gate-services.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { metresToPassage } from './crossings.ts';

const { choice, wayFinding } = CROWD_PARAMETERS;
/** People look at the crowd before a door, which they see from the side and when the door is shut. */
const BEFORE_DOOR_METRES = 0.8;
const HELD_UP = 0.5;

/** What is ahead on a route. */
export interface Prospect extends Walk {
  /** Where they would wait, for other people or for a gate. */
  waits: { passage?: number; gate?: number; seconds: number; isForGate: boolean }[];
}

/** The ways on from where one person stands, as they see them at one moment. */
export class Outlook implements Tolls {
  readonly at: Position;
  readonly speed: number;
  private readonly scene: Scene;
  private readonly person: Person;
  private readonly here: Point;
  private readonly spareSeconds: number;
  private readonly isSeen = new Map<number, boolean>();
  private waits: Prospect['waits'] | undefined;

  constructor(scene: Scene, person: Person) {
    const { pace, visit } = person.itinerary;
    this.scene = scene;
    this.person = person;
    this.at = scene.positionOf(person);
    this.here = [this.at.x, this.at.y];
    this.speed = pace.speed;
    this.spareSeconds = visit.latestStart - scene.seconds - (person.journey.way?.remainingMetres ?? 0) / pace.speed;
  }

  stretch(before: Walk, floor: number, from: Point, to: Point, metres: number): Walk {
    const { jams, ground } = this.scene;
    const walk = { ...before };
    for (const { passage, share } of jams.passages.across(floor, from, to))
      this.pass(walk, passage, before.metres + share * metres);
    for (const gate of jams.layout.gatesNear(floor, from, to)) {
      const share = gateCrossing(ground.gates[gate], from, to);
      if (share !== undefined) this.passGate(walk, gate, before.metres + share * metres);
    }
    walk.metres += metres;
    walk.costMetres += metres;
    return walk;
  }

  ride(before: Walk, ride: Omit<RouteRide, 'segment'>, metres: number): Walk {
    const { jams, escalators } = this.scene;
    const walk = { ...before };
    this.pass(walk, jams.passages.ofRide(ride.link, ride.fromStop), before.metres);
    walk.metres += metres;
    walk.costMetres += metres + this.speed * escalators.reluctanceSeconds(this.person, ride);
    return walk;
  }

  /** The last `metres` of a route, on which `crossings` are still ahead. */
  along(route: Route, crossings: readonly PassageCrossing[], metres: number): Prospect {
    const { jams, escalators, ground } = this.scene;
    const prospect: Prospect = { metres, costMetres: metres, waitedSeconds: 0, waits: [] };
    this.waits = prospect.waits;
    for (const { passage, remainingMetres, segment } of crossings) {
      this.pass(prospect, jams.passages.list[passage], Math.max(0, metres - remainingMetres));
      const ride = route.rides.find((candidate) => candidate.segment === segment);
      if (ride) prospect.costMetres += this.speed * escalators.reluctanceSeconds(this.person, ride);
    }
    for (const { gate, segment } of route.gates) {
      const [ax, ay, bx, by] = route.points.subarray(2 * segment);
      const [before, after] = route.remainingMetres.subarray(segment);
      const ahead = metres - before + (gateCrossing(ground.gates[gate], [ax, ay], [bx, by]) ?? 0) * (before - after);
      if (ahead > 0 && !jams.layout.isAtPassage(gate)) this.passGate(prospect, gate, ahead);
    }
    this.waits = undefined;
    return prospect;
  }

  /** Whether they know how things stand at a point that is `routeMetres` away on foot. */
  sees({ x, y, floor }: Position, routeMetres: number): boolean {
    const { at, person } = this;
    if (floor !== at.floor) return false;
    if (routeMetres <= (person.journey.crowding > HELD_UP ? wayFinding.hearsayMetres : choice.earshotMetres))
      return true;
    return lengthOf(x - at.x, y - at.y) <= choice.sightMetres && this.scene.walls.isClear(floor, at.x, at.y, x, y);
  }

  private pass(walk: Walk, passage: Passage, routeMetres: number): void {
    const { jams } = this.scene;
    const { index } = passage;
    const gate = jams.layout.gateAt(index);
    const crowdSeconds = this.crowdSeconds(passage, routeMetres, walk.waitedSeconds);
    if (gate !== undefined) this.passGate(walk, gate, routeMetres, index);
    if (crowdSeconds > 0) {
      walk.waitedSeconds += crowdSeconds;
      walk.costMetres += this.speed * crowdSeconds;
      this.waits?.push({ passage: index, seconds: crowdSeconds, isForGate: false });
      // It may have closed again by their turn.
      if (gate !== undefined) this.passGate(walk, gate, routeMetres, index);
    }
    if (passage.ticketGate !== undefined)
      walk.costMetres += this.speed * serviceSecondsOf(this.scene.ground.gates[passage.ticketGate]);
    const { memory } = this.person;
    if (memory?.leftPassages.has(index)) walk.costMetres += this.speed * choice.leastGainSeconds;
  }

  private passGate(walk: Walk, gate: number, routeMetres: number, passage?: number): void {
    const { seconds: now, world } = this.scene;
    const { agent, itinerary, ledger } = this.person;
    const reached = now + walk.waitedSeconds + routeMetres / this.speed;
    const seconds = Math.min(choice.neverSeconds, world.gateTimes.opensAt(gate, reached) - reached);
    if (seconds === 0) return;
    const walkingCost = itinerary.pace.cost + ledger.load;
    const weight = walkingCost > 0 ? agent.queueCost / walkingCost : 1;
    walk.waitedSeconds += seconds;
    walk.costMetres += this.speed * seconds * (walk.waitedSeconds > this.spareSeconds ? Math.max(1, weight) : weight);
    this.waits?.push({ passage, gate, seconds, isForGate: true });
  }

  /** As they see it, else as they last saw it, else as it usually is. */
  private crowdSeconds(passage: Passage, routeMetres: number, waitedSeconds: number): number {
    const { scene, person } = this;
    const { index } = passage;
    const metres = metresToPassage(passage, this.here, this.at.floor, routeMetres);
    const seconds = scene.jams.crowdSeconds(index, waitedSeconds + metres / REFERENCE_METRES_PER_SECOND, person);
    const believed =
      person.memory?.passageWaits.get(index) ??
      scene.usual.atPassage(index, scene.seconds + waitedSeconds + routeMetres / this.speed);
    if (seconds === believed) return seconds;
    if (!remembered(this.isSeen, index, () => this.sees(this.frontOf(passage), routeMetres))) return believed;
    if (this.waits || seconds > 0) person.memory?.passageWaits.set(index, seconds);
    return seconds;
  }

  private frontOf(passage: Passage): Position {
    const { from, to, middle, floor, widthMetres, ride } = passage;
    const toLeft = ride ? 0 : ((isLeftOf(passage, ...this.here) ? 1 : -1) * BEFORE_DOOR_METRES) / widthMetres;
    return { x: middle[0] - toLeft * (to[1] - from[1]), y: middle[1] + toLeft * (to[0] - from[0]), floor };
  }
}
