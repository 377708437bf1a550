import { travelMetres, travelSpeed } from '../../ground/connectors.ts';
import type { Link, Position } from '../../ground/types.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { ServicePoint } from '../service/service-point.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import { type Lanes, lanesOf } from './lanes.ts';
import { BOARDING_METRES, boardingStopOf, type Landing, Rider } from './rider.ts';

/** On a flight one person wide, the other side gets its turn after waiting this long. */
const TURN_SECONDS = 15;
/** Someone who has asked for a lane this recently is still there. */
const DEMAND_SECONDS = 1.5;
/** People go this much further to a lane for each one fewer who is making for it. */
const METRES_PER_SUITOR = 0.4;
const SUITORS_FADING_PER_TICK = 0.05;

interface Climber {
  rider: Rider;
  /** Along the slope; negative on the last step towards it. */
  metres: number;
  /** From the lane's mouth to where they are, during that step. */
  offsetX: number;
  offsetY: number;
}

interface Lane {
  /** Its two ends, by stop. */
  ends: [Position, Position];
  /** The stop that its people come from. */
  from: number;
  /** The one furthest along comes first. */
  climbers: Climber[];
  /** How many have been making for it of late. */
  suitors: number;
  /** How near its mouth the first of them is, and when that was. */
  firstMetres: number;
  firstSeconds: number;
}

/** Stairs, an escalator or a ramp: lanes side by side, in each of which people follow one another one way at a time. */
export class Flight implements ServicePoint {
  private readonly scene: Scene;
  private readonly landing: Landing;
  private readonly link: Link;
  private readonly metres: number;
  private readonly layout: Lanes;
  /** From right to left, seen from the first stop. */
  private readonly lanes: Lane[];
  /** By stop: when someone there last asked for a lane, and since when none has been given. */
  private readonly askedSeconds = [-Infinity, -Infinity];
  private readonly refusedSince = [Infinity, Infinity];

  constructor(scene: Scene, link: Link, landing: Landing) {
    this.scene = scene;
    this.landing = landing;
    this.link = link;
    this.metres = travelMetres(link, 0, 1);
    const [first, second] = link.stops;
    const run = metresBetween(first, second);
    const [leftX, leftY] = run > 0 ? [(first.y - second.y) / run, (second.x - first.x) / run] : [0, 1];
    this.layout = lanesOf(link);
    const { count } = this.layout;
    this.lanes = Array.from({ length: count }, (_, lane) => {
      const left = ((lane + 0.5) / count - 0.5) * link.widthMetres;
      const endAt = ({ x, y, floor }: Position): Position =>
        landing.onGround({ x: x + left * leftX, y: y + left * leftY, floor });
      return {
        ends: [endAt(first), endAt(second)],
        from: 0,
        climbers: [],
        suitors: 0,
        firstMetres: 0,
        firstSeconds: -Infinity,
      };
    });
  }

  approach(person: Person): void {
    const { scene } = this;
    const { way } = person.journey;
    if (!way) return;
    const [at, stop] = [scene.positionOf(person), boardingStopOf(way)];
    const lane = this.chooseLane(stop, at, scene.seconds);
    if (lane < 0) {
      if (person.stage !== 'awaiting-flight') scene.stand(person, 'awaiting-flight');
      scene.bodies.nextLook[scene.bodies.slotOf[person.index]] = scene.ticks + 1;
      return;
    }
    if (person.stage === 'awaiting-flight') {
      scene.walk(person);
      return;
    }
    const mouth = this.mouthOf(lane, stop);
    const toMouth = metresBetween(at, mouth);
    // A lane whose mouth is round a corner is reached by way of the stop.
    const isInSight = scene.walls.beginsClear(at.floor, at.x, at.y, mouth.x, mouth.y, 0);
    if (isInSight) scene.aimAt(person, mouth);
    const isThere = (isInSight ? toMouth : way.metresToAim) <= BOARDING_METRES;
    if (isThere && this.hasRoomOn(lane, toMouth, scene.seconds)) this.landing.take(this.board(person, lane, stop, at));
  }

  private mouthOf(lane: number, stop: number): Position {
    return this.lanes[lane].ends[stop];
  }

  /** The lane that someone at `at` does best to take from `stop`; -1 while the other side has them all. */
  private chooseLane(stop: number, at: Position, seconds: number): number {
    if (seconds - this.askedSeconds[stop] > DEMAND_SECONDS) this.refusedSince[stop] = Infinity;
    this.askedSeconds[stop] = seconds;
    let [best, least] = [-1, Infinity];
    for (let lane = 0; lane < this.lanes.length; lane++) {
      if (!this.isOpenTo(lane, stop, seconds)) continue;
      const cost = metresBetween(at, this.mouthOf(lane, stop)) + METRES_PER_SUITOR * this.lanes[lane].suitors;
      if (cost < least) [best, least] = [lane, cost];
    }
    if (best >= 0) this.lanes[best].suitors += SUITORS_FADING_PER_TICK;
    this.refusedSince[stop] = best < 0 ? Math.min(seconds, this.refusedSince[stop]) : Infinity;
    return best;
  }

  /** For someone who is `metresShort` of its mouth. Those further back would have room sooner, but must not push in. */
  private hasRoomOn(laneIndex: number, metresShort: number, seconds: number): boolean {
    const lane = this.lanes[laneIndex];
    if (seconds - lane.firstSeconds < 1.5 * TICK_SECONDS && metresShort > lane.firstMetres + 0.1) return false;
    lane.firstMetres = metresShort;
    lane.firstSeconds = seconds;
    const last = lane.climbers.at(-1);
    return !last || (last.metres >= 0 && last.metres + metresShort >= this.layout.spacingMetres);
  }

  private board(person: Person, laneIndex: number, stop: number, at: Position): Rider {
    const lane = this.lanes[laneIndex];
    const mouth = lane.ends[stop];
    const rider = new Rider(person, at, lane.ends[1 - stop]);
    lane.from = stop;
    lane.climbers.push({ rider, metres: -metresBetween(at, mouth), offsetX: at.x - mouth.x, offsetY: at.y - mouth.y });
    return rider;
  }

  /** Moves everybody on, which makes room for the next. */
  admit(): void {
    const { landing } = this;
    for (const lane of this.lanes) {
      const { climbers } = lane;
      lane.suitors *= climbers.length > 0 ? 1 - SUITORS_FADING_PER_TICK : 0;
      if (climbers.length === 0) continue;
      const mayWait = this.link.kind !== 'escalator';
      if (climbers[0].metres >= this.metres && landing.stepOff(climbers[0].rider, mayWait)) climbers.shift();
      for (let at = 0; at < climbers.length; at++)
        this.climb(lane, climbers[at], at > 0 ? climbers[at - 1] : undefined);
    }
  }

  private isOpenTo(laneIndex: number, stop: number, seconds: number): boolean {
    const { climbers, from } = this.lanes[laneIndex];
    if (climbers.length > 0 && from !== stop) return false;
    const isContested = seconds - this.askedSeconds[1 - stop] <= DEMAND_SECONDS;
    if (!isContested) return true;
    if (this.lanes.length === 1) {
      return (
        seconds - this.refusedSince[1 - stop] < TURN_SECONDS || this.refusedSince[stop] < this.refusedSince[1 - stop]
      );
    }
    const fromRight = stop === 0 ? laneIndex : this.lanes.length - 1 - laneIndex;
    return fromRight < Math.floor(this.lanes.length / 2) || (fromRight < this.lanes.length / 2 && from === stop);
  }

  private climb({ ends, from }: Lane, climber: Climber, inFront: Climber | undefined): void {
    const { link, layout } = this;
    const { rider } = climber;
    const { timeGap, itinerary } = rider.person;
    const { pace } = itinerary;
    const free = climber.metres < 0 ? pace.speed : travelSpeed(link, from, 1 - from, pace.speed);
    const gap = inFront ? inFront.metres - climber.metres - layout.spacingMetres : Infinity;
    const allowed = gap / (link.kind === 'escalator' ? TICK_SECONDS : timeGap * layout.timeGapFactor);
    const before = climber.metres;
    climber.metres = Math.min(this.metres, before + Math.max(0, Math.min(free, allowed)) * TICK_SECONDS);
    const fading = before < 0 ? Math.max(0, climber.metres / before) : 0;
    climber.offsetX *= fading;
    climber.offsetY *= fading;
    const share = Math.max(0, climber.metres) / this.metres;
    rider.x = ends[from].x + share * (rider.exit.x - ends[from].x) + climber.offsetX;
    rider.y = ends[from].y + share * (rider.exit.y - ends[from].y) + climber.offsetY;
    if (share >= 0.5) rider.floor = rider.exit.floor;
  }
}
