import type { Agent } from '../agents/agent.ts';
import { keyOfText, mixKeys, uniformOf } from '../agents/random.ts';
import type { Position } from '../ground/types.ts';
import type { Schedule } from '../planning/schedule.ts';
import { Memory } from './choice/memory.ts';
import { DOING } from './frames/frame.ts';
import { Itinerary } from './life/itinerary.ts';
import { Ledger } from './life/ledger.ts';
import type { BodySize } from './parameters.ts';
import { Trail } from './trail.ts';
import { Journey } from './way/journey.ts';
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

/** Its multiples spread evenly, so that even a few people show the right share. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const STEADINESS_KEY = keyOfText('steadiness');

/** One person in a run. Its own fields say where they are, and `Scene` keeps them; how they step is in `Bodies`. */
export class Person implements BodySize {
  readonly index: number;
  readonly agent: Agent;
  readonly population: number;
  /** As made before the day. */
  readonly schedule: Schedule;
  readonly radius: number;
  readonly timeGap: number;
  /** From 0 to 1: how wide a berth they give corners. */
  readonly berth: number;
  readonly hasPlacesToLearn: boolean;
  /** What they mean to do: `life/` keeps it. */
  readonly itinerary: Itinerary;
  /** Which way they go: `way/` keeps it. */
  readonly journey = new Journey();
  readonly ledger: Ledger;
  readonly trail = new Trail();

  /** What they have seen of crowds since their last task: `choice/` keeps it. */
  memory: Memory | undefined;

  /** Those with whom they go, the lead first and they among them; absent while they are alone. `party/` keeps it. */
  company: Person[] | undefined;

  stage: Stage = 'indoors';
  /** The route to where they will stand. */
  sideWay: Way | undefined;
  spot: Spot | undefined;
  /** Only the newest alarm that was set for them rings. */
  alarm = 0;

  /** Where way finding last saw them. */
  seenX = 0;
  seenY = 0;
  seenFloor = 0;

  private readonly key: number;
  private readonly firstRank: number;
  private draws = 0;

  constructor(index: number, agent: Agent, population: number, schedule: Schedule, preset: BodySize, seed: number) {
    this.index = index;
    this.agent = agent;
    this.population = population;
    this.schedule = schedule;
    this.radius = agent.radius ?? preset.radius;
    this.timeGap = agent.timeGap ?? preset.timeGap;
    this.key = mixKeys(seed, keyOfText(agent.id));
    this.firstRank = uniformOf(seed, keyOfText(agent.population));
    const ownBerth = this.random();
    this.berth = agent.party ? uniformOf(mixKeys(seed, keyOfText(agent.party.lead)), 0) : ownBerth;
    this.hasPlacesToLearn = agent.unknownPlaces.length > 0;
    this.ledger = new Ledger(agent);
    this.itinerary = new Itinerary(schedule.visits, agent.paces[0]);
  }

  /** The one who decides for their party: themselves, if they are alone. */
  get lead(): Person {
    return this.company?.[0] ?? this;
  }

  get hasSchedule(): boolean {
    return this.schedule.effort !== null;
  }

  /** On their own feet. `freeSeconds` is what that takes with nobody about. */
  addWalk(metres: number, freeSeconds = metres / this.itinerary.pace.speed): void {
    this.itinerary.record.walkedMetres += metres;
    this.ledger.addWalk(metres, freeSeconds);
  }

  /** From 0 to 1: their rank among all people in taking the stairs beside an escalator. */
  get keenOnStairs(): number {
    return (this.lead.firstRank + this.lead.agent.index * GOLDEN_RATIO) % 1;
  }

  recall(): Memory {
    this.memory ??= new Memory(0.5 + uniformOf(this.key, STEADINESS_KEY));
    return this.memory;
  }

  seeAt({ x, y, floor }: Position): void {
    this.seenX = x;
    this.seenY = y;
    this.seenFloor = floor;
  }

  /** From 0 to 1; a stream of the person's own, which nobody else's draws disturb. */
  random(): number {
    return uniformOf(this.key, this.draws++);
  }
}
