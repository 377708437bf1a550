import { remembered } from '../../common/cached.ts';
import { roundedTo } from '../../common/numbers.ts';
import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { GateRecord } from '../stored-run.ts';
import { isOnWay, ticketGateAhead } from './gate-ahead.ts';

const { queueMetres, queueingShareOfPace, idleSeconds } = CROWD_PARAMETERS.ticketGates;

interface Comer {
  x: number;
  y: number;
  seconds: number;
  /** What they have lost so far, against walking freely. */
  lostSeconds: number;
}

/** Tells the time that people lose before ticket gates from that which they lose elsewhere. They stand in no line. */
export class GateQueues {
  private readonly scene: Scene;
  private readonly comers = new Map<Person, Comer>();
  /** By gate: the end of its last turn. */
  private readonly busyUntil = new Map<number, number>();
  private readonly byGate = new Map<number, GateRecord>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  survey(): void {
    const { scene } = this;
    const { agent, x, y, count } = scene.bodies;
    const lengths = new Map<number, number>();
    for (let slot = 0; slot < count; slot++) {
      const person = scene.people[agent[slot]];
      if (!person || !isOnWay(person) || person.journey.isInGate) continue;
      const gate = ticketGateAhead(scene, person, x[slot], y[slot], queueMetres)?.gate;
      if (gate === undefined) continue;
      const isBusy = scene.seconds <= (this.busyUntil.get(gate) ?? -Infinity) + idleSeconds;
      const { journey } = person;
      journey.queuesAtGate = this.follow(person, isBusy) < queueingShareOfPace && isBusy;
      if (!journey.queuesAtGate) continue;
      lengths.set(gate, (lengths.get(gate) ?? 0) + 1);
      journey.noteHeadway(scene.seconds, journey.way?.tautMetresFrom(x[slot], y[slot]) ?? Infinity);
    }
    for (const [person, { seconds }] of this.comers)
      if (seconds < scene.seconds && !person.journey.isInGate) this.settle(person, 0);
    for (const gate of this.busyUntil.keys()) {
      const { seconds, length } = this.recordOf(gate).queue;
      if ((length.at(-1) ?? 0) === (lengths.get(gate) ?? 0)) continue;
      seconds.push(roundedTo(scene.seconds, 1));
      length.push(lengths.get(gate) ?? 0);
    }
  }

  beginTurn(person: Person, gate: number, untilSeconds: number): void {
    this.follow(person, this.scene.seconds <= (this.busyUntil.get(gate) ?? -Infinity) + idleSeconds);
    this.busyUntil.set(gate, untilSeconds);
    person.journey.queuesAtGate = true;
  }

  endTurn(person: Person, gate: number, serviceSeconds: number): void {
    const { seconds, waits } = this.recordOf(gate);
    this.follow(person, true);
    seconds.push(roundedTo(this.scene.seconds, 1));
    waits.push(roundedTo(this.settle(person, serviceSeconds), 1));
  }

  /** Those who still queue have lost their time too. */
  finish(): GateRecord[] {
    for (const person of this.comers.keys()) this.settle(person, 0);
    return [...this.byGate].sort(([a], [b]) => a - b).map(([, record]) => record);
  }

  /** Returns the share of their pace that they have kept since they were last seen. */
  private follow(person: Person, countsLoss: boolean): number {
    const { seconds } = this.scene;
    const { x, y } = this.scene.positionOf(person);
    const comer = remembered(this.comers, person, () => ({ x, y, seconds, lostSeconds: 0 }));
    const spent = seconds - comer.seconds;
    const walked = Math.min(spent, lengthOf(x - comer.x, y - comer.y) / person.itinerary.pace.speed);
    if (countsLoss) comer.lostSeconds += spent - walked;
    Object.assign(comer, { x, y, seconds });
    return spent > 0 ? walked / spent : 1;
  }

  /** Returns the wait, which is what they lost beyond their own turn. */
  private settle(person: Person, serviceSeconds: number): number {
    const lostSeconds = this.comers.get(person)?.lostSeconds ?? 0;
    const waitSeconds = Math.max(0, lostSeconds - serviceSeconds);
    if (isOnWay(person) || serviceSeconds === 0) person.ledger.addStopOnWay(lostSeconds, waitSeconds);
    person.journey.queuesAtGate = false;
    this.comers.delete(person);
    return waitSeconds;
  }

  private recordOf(gate: number): GateRecord {
    const { door = '' } = this.scene.ground.gates[gate];
    return remembered(this.byGate, gate, () => ({ door, seconds: [], waits: [], queue: { seconds: [], length: [] } }));
  }
}
