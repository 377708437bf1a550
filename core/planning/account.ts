import type { Agent, AgentPace } from '../agents/agent.ts';
import type { Candidates } from './candidates.ts';
import { delayAt } from './delays.ts';
import type { PlanStart } from './schedule.ts';
import { earliestIn } from './spans.ts';
import type { World } from './world.ts';

/** What somebody has seen of a queue counts for more than what they expected, for this long or until it is served. */
const SEEN_QUEUE_SECONDS = 120;

/** A step as one person sees it. */
export interface Stop {
  candidates: Candidates;
  effortRate: number;
  penalty: number;
  unloads: boolean;
  /** For each slot; undefined if the person has no preferences. */
  placeEfforts: number[] | undefined;
}

/**
 * The times and the effort of one visit: the definition that every planner's answer goes through. The exact search
 * settles millions of them, so the results are left in its fields.
 */
export class VisitAccount {
  arrive = 0;
  /** The part of `start - arrive` that is spent in the queue. */
  queueSeconds = 0;
  start = 0;
  finish = 0;
  effort = 0;
  /** After this no queue is expected anywhere; minus infinity if none is from the start. */
  readonly lastQueue: number;
  private readonly world: World;
  private readonly agent: Agent;
  private readonly seenQueues: PlanStart['seenQueues'];
  private readonly seenUntil: number;

  constructor(world: World, agent: Agent, { time, seenQueues }: PlanStart) {
    this.world = world;
    this.agent = agent;
    this.seenQueues = seenQueues;
    this.seenUntil = time + SEEN_QUEUE_SECONDS;
    const last = seenQueues?.size
      ? Math.max(world.lastQueueSeconds, this.seenUntil, ...seenQueues.values())
      : world.lastQueueSeconds;
    this.lastQueue = last > time ? last : -Infinity;
  }

  /** False if the task cannot start in time. */
  settle(
    stop: Stop,
    slot: number,
    depart: number,
    metres: number,
    stoppedSeconds: number,
    pace: AgentPace,
    load: number,
  ): boolean {
    const { waitCost, queueCost, spareSeconds } = this.agent;
    const travel = metres / pace.speed;
    const arrive = depart + travel + stoppedSeconds;
    const start = this.startAfter(stop, slot, arrive);
    if (start === Infinity) return false;
    if (spareSeconds && arrive + this.queueSeconds + spareSeconds > (stop.candidates.step.window?.[1] ?? Infinity))
      return false;
    const seconds = stop.candidates.duration.at(start);
    this.arrive = arrive;
    this.start = start;
    this.finish = start + seconds;
    this.effort =
      travel * (pace.cost + load) +
      (stoppedSeconds + this.queueSeconds) * queueCost +
      (start - arrive - this.queueSeconds) * waitCost +
      seconds * (stop.effortRate + load) +
      (stop.placeEfforts ? stop.placeEfforts[slot] : 0);
    return true;
  }

  /** People wait for the place to open, and then for their turn. Infinite if that comes too late. */
  startAfter({ candidates }: Stop, slot: number, arrive: number): number {
    const { spareSeconds } = this.agent;
    // Whoever has missed a train plans on one that they reach with time in hand.
    const inHand = spareSeconds && this.world.scenario.places[candidates.places[slot]].vehicle ? spareSeconds : 0;
    const ready = earliestIn(candidates.spans[slot], arrive + inHand);
    this.queueSeconds = ready <= this.lastQueue ? this.queueAt(candidates.places[slot], ready) : 0;
    return this.queueSeconds > 0 ? earliestIn(candidates.spans[slot], ready + this.queueSeconds) : ready;
  }

  private queueAt(place: number, time: number): number {
    const served = this.seenQueues?.get(this.world.scenario.places[place].id);
    if (served !== undefined && time <= Math.max(served, this.seenUntil)) return Math.max(0, served - time);
    const curve = this.world.placeDelays.get(place);
    return curve ? delayAt(curve, time) : 0;
  }
}
