import { type Quantile, quantileOf } from '../../agents/distributions.ts';
import { distanceBetween, type Point, pointBetween } from '../../common/geometry.ts';
import { clamp } from '../../common/numbers.ts';
import { gateCrossing, isInLineWith, metresBefore } from '../../ground/gates.ts';
import { unit } from '../../ground/mesh/plane.ts';
import type { Gate } from '../../ground/types.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { ServicePoint } from '../service/service-point.ts';
import { findWay } from '../way/routing.ts';
import { isOnWay, ticketGateAhead } from './gate-ahead.ts';
import type { GateQueues } from './gate-queues.ts';
import type { Halts } from './halts.ts';

const {
  readerMetres,
  mouthMetres,
  steppingUpMetres,
  besideMetres,
  callingMetres,
  strayMetres,
  passingSeconds,
  turnsOneWay,
  asideMetres,
} = CROWD_PARAMETERS.ticketGates;

/** 1 for someone who passes forward, -1 backward. */
type Side = 1 | -1;

interface Comer {
  person: Person;
  side: Side;
  beforeMetres: number;
  /** From the gate's middle, towards its end. */
  alongMetres: number;
  /** When they would have been at the reader, had nobody been in the way. */
  readySeconds: number;
}

interface Turn {
  person: Person;
  side: Side;
  serviceSeconds: number;
  untilSeconds: number;
}

/** A door that lets one person through at a time. The turn goes to whoever is at the reader, as it does in a throng. */
export class TicketGate implements ServicePoint {
  private readonly scene: Scene;
  private readonly index: number;
  private readonly line: Gate;
  private readonly queues: GateQueues;
  private readonly halts: Halts;
  private readonly service: Quantile;
  private readonly middle: Point;
  private readonly along: Point;
  private readonly halfMetres: number;
  private comers = new Map<Person, Comer>();
  private comersBefore = new Map<Person, Comer>();
  private turn: Turn | undefined;
  /** Those who have had their turn, and are not yet clear of the gate. */
  private readonly passers = new Map<Person, Turn>();
  private freeSeconds = -Infinity;
  /** The side that the gate serves for now, and how many turns it has had while the other waited. */
  private side: Side = 1;
  private turnsOfSide = 0;

  constructor(scene: Scene, index: number, queues: GateQueues, halts: Halts) {
    this.scene = scene;
    this.index = index;
    this.line = scene.ground.gates[index];
    this.queues = queues;
    this.halts = halts;
    const { from, to, service = 0 } = this.line;
    this.service = quantileOf(service);
    this.middle = pointBetween(from, to);
    this.along = unit(to[0] - from[0], to[1] - from[1]);
    this.halfMetres = distanceBetween(from, to) / 2;
  }

  letsThrough(person: Person, direction: number): boolean {
    return this.passers.get(person)?.side === direction;
  }

  /** For anybody near, on each tick. */
  approach(person: Person): void {
    const { x, y } = this.scene.positionOf(person);
    const before = metresBefore(this.line, x, y);
    const side = before > 0 ? 1 : -1;
    const [beforeMetres, alongMetres] = [Math.abs(before), this.metresAlong(x, y)];
    const isNear = beforeMetres <= steppingUpMetres && Math.abs(alongMetres) <= this.halfMetres + besideMetres;
    if (!isNear || person.journey.isInGate) return;
    if ((this.line.oneWay && side < 0) || !this.wantsThrough(person, side)) {
      const isInMouth = beforeMetres <= mouthMetres && Math.abs(alongMetres) <= this.halfMetres;
      if (isInMouth && isOnWay(person) && this.isMeantForLine(person, side))
        this.leadTo(person, side * steppingUpMetres);
      return;
    }
    const dueSeconds = this.scene.seconds + Math.max(0, beforeMetres - readerMetres) / person.itinerary.pace.speed;
    const readySeconds = Math.min(dueSeconds, this.comersBefore.get(person)?.readySeconds ?? Infinity);
    this.comers.set(person, { person, side, beforeMetres, alongMetres, readySeconds });
  }

  admit(): void {
    const { comers } = this;
    if (comers.size + this.comersBefore.size + this.passers.size === 0 && !this.turn) return;
    const waiting = [...comers.values()].filter(({ person }) => !person.journey.isInGate);
    this.endTurn();
    if (!this.turn) this.beginTurn(waiting);
    this.endTurn();
    if (this.turn) this.halts.halt(this.turn.person);
    if (!this.scene.closures.isClosed(this.index)) this.callNext(waiting);
    for (const comer of waiting) {
      if (comer.person.journey.isInGate) continue;
      if (comer.side !== this.side && Math.abs(comer.alongMetres) <= this.halfMetres + asideMetres)
        this.standAside(comer);
      else if (this.isAtReader(comer)) this.halts.halt(comer.person);
    }
    for (const passer of this.passers.values()) this.leadThrough(passer);
    [this.comers, this.comersBefore] = [this.comersBefore, comers];
    this.comers.clear();
  }

  private metresAlong(x: number, y: number): number {
    return (x - this.middle[0]) * this.along[0] + (y - this.middle[1]) * this.along[1];
  }

  private pointAt(beforeMetres: number, alongMetres: number): { x: number; y: number; floor: number } {
    const [[x, y], [dx, dy]] = [this.middle, this.along];
    return {
      x: x + alongMetres * dx - beforeMetres * dy,
      y: y + alongMetres * dy + beforeMetres * dx,
      floor: this.line.floor,
    };
  }

  private isAtReader({ beforeMetres, alongMetres }: Comer): boolean {
    return beforeMetres <= readerMetres && Math.abs(alongMetres) <= this.halfMetres;
  }

  /** Whether their route goes through this gate from that side, or through one beside it. */
  private isMeantForLine(person: Person, side: Side): boolean {
    const { scene, line } = this;
    const { x, y } = scene.positionOf(person);
    const ahead = ticketGateAhead(scene, person, x, y, strayMetres);
    return (
      ahead !== undefined &&
      isInLineWith(line, scene.ground.gates[ahead.gate]) &&
      side * metresBefore(line, ...ahead.from) >= 0
    );
  }

  /** Someone whom the throng has carried here from the next gate takes this one. */
  private wantsThrough(person: Person, side: Side): boolean {
    const { scene, line } = this;
    const { x, y } = scene.positionOf(person);
    if (!this.isMeantForLine(person, side)) {
      const { targetX, targetY, slotOf } = scene.bodies;
      const target: Point = [targetX[slotOf[person.index]], targetY[slotOf[person.index]]];
      return !isOnWay(person) && gateCrossing(line, [x, y], target) !== undefined;
    }
    if (ticketGateAhead(scene, person, x, y, strayMetres)?.gate === this.index) return true;
    const isInFront = Math.abs(this.metresAlong(x, y)) <= this.halfMetres + (this.turn ? 0 : callingMetres);
    const isInMouth = side * metresBefore(line, x, y) <= mouthMetres;
    return isInFront && person.radius < this.halfMetres && (isInMouth || person.journey.queuesAtGate);
  }

  private seesReader({ person, side }: Comer): boolean {
    const [{ x, y, floor }, reader] = [this.scene.positionOf(person), this.pointAt((side * readerMetres) / 2, 0)];
    return this.scene.walls.isClear(floor, x, y, reader.x, reader.y);
  }

  /** The nearest steps up, whichever gate of the line they made for: else they would stand in the way of a free one. */
  private callNext(waiting: readonly Comer[]): void {
    const metresOf = ({ beforeMetres, alongMetres }: Comer): number => Math.hypot(beforeMetres, alongMetres);
    const [next] = waiting
      .filter(({ side, person }) => side === this.side && !person.journey.isInGate && !this.halts.has(person))
      .filter((comer) => this.seesReader(comer))
      .sort((a, b) => metresOf(a) - metresOf(b));
    if (next && isOnWay(next.person) && !this.isAtReader(next)) this.leadTo(next.person, 0);
  }

  private leadTo(person: Person, beforeMetres: number): void {
    const { x, y } = this.scene.positionOf(person);
    const spareMetres = Math.max(0, this.halfMetres - 2 * person.radius);
    this.halts.lead(person, this.pointAt(beforeMetres, clamp(this.metresAlong(x, y), -spareMetres, spareMetres)));
  }

  private beginTurn(waiting: readonly Comer[]): void {
    const { scene } = this;
    const [isWantedHere, isWantedOpposite] = [this.side, -this.side].map((side) =>
      waiting.some((comer) => comer.side === side),
    );
    if (!isWantedOpposite) this.turnsOfSide = 0;
    else if (!isWantedHere || this.turnsOfSide >= turnsOneWay) {
      if (this.passers.size > 0) return;
      this.side = this.side === 1 ? -1 : 1;
      this.turnsOfSide = 0;
    }
    const [next] = waiting
      .filter((comer) => comer.side === this.side && this.isAtReader(comer))
      .sort((a, b) => a.beforeMetres - b.beforeMetres);
    if (!next || this.isTaken(next.beforeMetres) || scene.closures.isClosed(this.index)) return;
    const { person, side, readySeconds } = next;
    const serviceSeconds = Math.max(0, this.service(person.random()));
    // The next steps up while the last is served, so their time runs from when the gate was free.
    const untilSeconds = Math.max(Math.max(this.freeSeconds, readySeconds) + serviceSeconds, scene.seconds);
    this.turn = { person, side, serviceSeconds, untilSeconds };
    this.turnsOfSide++;
    person.journey.isInGate = true;
    this.queues.beginTurn(person, this.index, untilSeconds);
  }

  /** By someone who has had their turn and is that near the line, but not yet across it. */
  private isTaken(withinMetres: number): boolean {
    return [...this.passers.values()].some(({ person, side }) => {
      const { x, y } = this.scene.positionOf(person);
      const before = side * metresBefore(this.line, x, y);
      return before > 0 && before <= withinMetres && Math.abs(this.metresAlong(x, y)) <= this.halfMetres;
    });
  }

  private endTurn(): void {
    const { scene, turn } = this;
    if (!turn) return;
    const hasLeft = !scene.hasBody(turn.person) || turn.person.stage === 'barred';
    if (!hasLeft && scene.seconds < turn.untilSeconds - TICK_SECONDS / 2) return;
    this.turn = undefined;
    if (hasLeft) {
      turn.person.journey.isInGate = false;
      return;
    }
    this.freeSeconds = turn.untilSeconds;
    this.passers.set(turn.person, turn);
    this.queues.endTurn(turn.person, this.index, turn.serviceSeconds);
  }

  /** On their right, clear of those who come out. */
  private standAside({ person, side }: Comer): void {
    if (!isOnWay(person)) return;
    this.halts.halt(person, this.pointAt(side * 0.75 * steppingUpMetres, -side * (this.halfMetres + asideMetres)));
  }

  private leadThrough({ person, side, untilSeconds }: Turn): void {
    const { scene } = this;
    const { x, y } = scene.positionOf(person);
    const isThrough = side * metresBefore(this.line, x, y) < -mouthMetres;
    const mayGoOn = scene.hasBody(person) && person.stage !== 'barred' && scene.seconds < untilSeconds + passingSeconds;
    if (!isThrough && mayGoOn) {
      const isInFront = side * metresBefore(this.line, x, y) < 0 || Math.abs(this.metresAlong(x, y)) <= this.halfMetres;
      if (isOnWay(person)) this.leadTo(person, side * (isInFront ? -steppingUpMetres : mouthMetres));
      return;
    }
    this.passers.delete(person);
    person.journey.isInGate = false;
    const isOwnGate = person.journey.way?.route.gates.some(({ gate }) => gate === this.index);
    if (isThrough && isOnWay(person) && !isOwnGate) findWay(scene, person);
  }
}
