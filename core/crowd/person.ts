import type { Agent, AgentPace } from '../agents/agent.ts';
import { keyOfText, mixKeys, uniformOf } from '../agents/random.ts';
import type { ClosedGates, Position } from '../ground/types.ts';
import type { Schedule, Visit } from '../planning/schedule.ts';
import { DOING } from './frames/frame.ts';
import type { BodySize } from './stepper/parameters.ts';
import type { MomentCause, VisitRecord } from './stored-run.ts';
import type { Way } from './way/way.ts';

/** The stages at which a person has no body come first. */
export type Stage =
  | 'indoors'
  | 'riding'
  | 'gone'
  | 'walking'
  /** Let in, and on the last steps to the place. */
  | 'entering'
  | 'waiting'
  | 'queueing'
  | 'busy'
  /** Before a closed gate, with no way round. */
  | 'barred'
  /** At stairs or an escalator, with no room on it. */
  | 'awaiting-flight'
  | 'awaiting-lift'
  | 'boarding-lift';

export const DOING_AT: Record<Stage, number> = {
  indoors: DOING.task,
  riding: DOING.riding,
  gone: DOING.task,
  walking: DOING.walking,
  entering: DOING.walking,
  waiting: DOING.waiting,
  queueing: DOING.queueing,
  busy: DOING.task,
  barred: DOING.waiting,
  'awaiting-flight': DOING.queueing,
  'awaiting-lift': DOING.queueing,
  'boarding-lift': DOING.queueing,
};

/** Somewhere to stand that is given to one person at a time. */
export interface Spot extends Position {
  isTaken: boolean;
}

const NOTHING: readonly never[] = [];

/** One person's day as it unfolds. What changes every tick is in `Bodies`. */
export class Person implements BodySize {
  readonly index: number;
  readonly agent: Agent;
  readonly population: number;
  /** As made before the day. */
  readonly schedule: Schedule;
  readonly radius: number;
  readonly timeGap: number;
  /** From 0 to 1: how wide a berth they give corners. */
  readonly lane: number;
  readonly hasPlacesToLearn: boolean;

  stage: Stage = 'indoors';
  /** The visit at hand, then those after it. */
  ahead: readonly Visit[];
  readonly done: Visit[] = [];
  /** The place and the task of the visit at hand, as indices in the scenario's lists. */
  place = -1;
  task = 0;
  pace: AgentPace;
  /** The route to the place at hand. */
  way: Way | undefined;
  /** The route to where they will stand. */
  sideWay: Way | undefined;
  spot: Spot | undefined;
  /** Has a share of the place's capacity. */
  isLetIn = false;
  queuedSinceSeconds = 0;
  /** What is to blame if they turn out to be late. */
  delayCause: MomentCause = 'delay';
  /** Only the newest alarm that was set for them rings. */
  alarm = 0;

  foundClosedGates: ClosedGates = NOTHING;
  /** There is no way round the closed gates: they go as far as they can, and wait. */
  awaitsGate = false;
  shunnedPlaces: Set<string> | undefined;
  learntPlaces: Set<string> | undefined;
  nextReviewSeconds = 0;
  nextRerouteSeconds = 0;
  nextReplanSeconds = 0;

  /** Where way finding last saw them. */
  seenX = 0;
  seenY = 0;
  seenFloor = 0;
  /** From 0 to 1: how much people in front have held them up of late. */
  crowding = 0;
  /** When they last made headway, and how far they then had to go. */
  headwaySeconds = 0;
  headwayMetres = 0;

  leftSeconds: number | null = null;
  lateSeconds = 0;
  /** Those made, and the one at hand. */
  readonly records: VisitRecord[] = [];
  dropped: readonly string[] = NOTHING;
  hasReplanned = false;
  wasStuck = false;

  private readonly key: number;
  private draws = 0;

  constructor(index: number, agent: Agent, population: number, schedule: Schedule, preset: BodySize, seed: number) {
    this.index = index;
    this.agent = agent;
    this.population = population;
    this.schedule = schedule;
    this.radius = agent.radius ?? preset.radius;
    this.timeGap = agent.timeGap ?? preset.timeGap;
    this.key = mixKeys(seed, keyOfText(agent.id));
    this.lane = this.random();
    this.hasPlacesToLearn = agent.unknownPlaces.length > 0;
    this.ahead = schedule.visits;
    this.pace = agent.paces[0];
  }

  get hasSchedule(): boolean {
    return this.schedule.effort !== null;
  }

  get visit(): Visit {
    return this.ahead[0];
  }

  get record(): VisitRecord {
    return this.records[this.done.length];
  }

  /** They will not plan to go there again. */
  shun(place: string): void {
    this.shunnedPlaces = (this.shunnedPlaces ?? new Set<string>()).add(place);
  }

  seeAt({ x, y, floor }: Position): void {
    this.seenX = x;
    this.seenY = y;
    this.seenFloor = floor;
  }

  noteHeadway(seconds: number, remainingMetres: number): void {
    this.headwaySeconds = seconds;
    this.headwayMetres = remainingMetres;
  }

  /** From 0 to 1; a stream of the person's own, which nobody else's draws disturb. */
  random(): number {
    return uniformOf(this.key, this.draws++);
  }
}
