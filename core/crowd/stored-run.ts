/** What a run leaves behind. Times are seconds since midnight; tasks, places, paces and doors are ids. */
import type { TimeSpan } from '../common/clock.ts';
import type { Delays } from '../planning/delays.ts';
import type { Schedule } from '../planning/schedule.ts';
import type { Scenario } from '../scenario/scenario.ts';

/** `forward` crossings go from the left of the counter's line to its right. */
export interface CounterTotal {
  id: string;
  forward: number;
  backward: number;
}

/** One of the days of a run in which people learn. Means are over those who had a schedule. */
export interface DayFigures {
  meanSeconds: number;
  meanQueuedSeconds: number;
  meanHeldUpSeconds: number;
  /** People who did not begin a task within the window that they had planned on, such as that of a train. */
  missed: number;
  abandoned: number;
  /** People who set out with other tasks, places or windows than on the day before. */
  newPlans: number;
}

/** One call of a train, bus or ferry. */
export interface CallFigures {
  place: string;
  /** When the timetable has it leave. */
  time: number;
  name?: string;
  opened: number;
  /** After `time` if it was held until everybody had got off. */
  departed: number;
  alighted: number;
  boarded: number;
  /** Were on the platform in time for it, and did not get on. */
  leftBehind: number;
  /** Had planned on it when they set out, and came too late. */
  missed: number;
  /** On the platform at once, before it came or as its passengers left. */
  mostPeople: number;
  /** The same in people/m², on the platform's fullest 10 m. */
  mostDensity: number;
}

/** A vehicle that left without somebody. They missed it if they were `late`, and else were left behind. */
export interface NotBoarded {
  place: string;
  time: number;
  cause: 'late' | 'full' | 'doors-closed';
}

/** What the last of several days was walked by. */
export interface Learning {
  /** In the order of `RunRecord.agents`, as are the last two. */
  schedules: Schedule[];
  /** What people expected on each day; nothing on the first. */
  expected: Delays[];
  /** The day, from 1, on which each schedule was made. */
  plannedOn: number[];
  /** The time in hand with which it was made: see `Agent.spareSeconds`. */
  spareSeconds: number[];
}

/** `infeasible + finished + unfinished = agents`. The other counts are of people too, and overlap. */
export interface RunSummary {
  agents: number;
  infeasible: number;
  finished: number;
  unfinished: number;
  replanned: number;
  /** Had to drop a task. */
  abandoned: number;
  /** Made no headway for a minute, while neither waiting nor queueing. */
  stuck: number;
  counters: CounterTotal[];
  /** These three only if there is a platform. The calls are in order of time; the others count each person once. */
  calls?: CallFigures[];
  leftBehind?: number;
  missedVehicle?: number;
  /** Only if the day was lived more than once. All else is of the last. */
  days?: DayFigures[];
}

export interface VisitTimes {
  arrive: number;
  start: number;
  finish: number;
}

export interface VisitRecord {
  task: string;
  place: string;
  /** The pace at which the leg ended. */
  pace: string;
  /** From the schedule made before the day; null for a task that only rescheduling brought in. */
  planned: (VisitTimes & { place: string; distance: number }) | null;
  /** Null if the day ended first. With a queue, `arrive` is the moment of joining it. */
  arrive: number | null;
  start: number | null;
  finish: number | null;
  /** The part of `start - arrive` that was spent queueing for an open place. */
  queuedSeconds: number;
  walkedMetres: number;
}

/** Someone's day from the moment at which they meant to leave to the end of their last task, or of the day. */
export interface Lived {
  seconds: number;
  /** By the schedule's own account of costs, with queues and jams in it. */
  effort: number;
  /** On their own feet: stairs count, lifts and escalators do not. */
  metres: number;
  /** At ticket gates and in the queues of places, those that they left unserved too. */
  queuedSeconds: number;
  /** Lost to other people on the way: at doors, stairs and lifts, and in crowds. */
  heldUpSeconds: number;
}

/** A wait in a queue that did not end in being served there. */
export interface QueueLeft {
  task: string;
  place: string;
  joined: number;
  left: number;
  cause: MomentCause;
}

export const LEG_POINT_NUMBERS = 4;
/**
 * A walk as it was made, true to about 0.1 m: x, y, floor and time of each point. Between two points of different
 * floors lies a ride.
 */
export type WalkedLeg = number[];

export interface AgentRecord {
  id: string;
  population: string;
  outcome: 'infeasible' | 'finished' | 'unfinished';
  from: string;
  plannedLeave: number;
  /** Later than planned if there was no room to appear; null for someone who never set out. */
  leave: number | null;
  /** Those made, then those still ahead when the day ended. */
  visits: VisitRecord[];
  /** Tasks that were given up. */
  dropped: string[];
  /** This and the next two are absent for someone without a schedule, and from runs of version 0.1. */
  lived?: Lived;
  legs?: WalkedLeg[];
  queuesLeft?: QueueLeft[];
  /** Absent if there was none. */
  notBoarded?: NotBoarded[];
}

export type MomentKind = 'hurried' | 'rescheduled' | 'dropped' | 'rerouted' | 'stuck';
export type MomentCause = 'delay' | 'queue' | 'crowd' | 'place-closed' | 'way-closed' | 'discovery' | 'blocked';

/** Someone departs from their schedule. */
export interface Moment {
  seconds: number;
  /** An index in `RunRecord.agents`. */
  agent: number;
  kind: MomentKind;
  cause: MomentCause;
  /** One sentence for the user. */
  message: string;
  x: number;
  y: number;
  /** An index in `floorsOf(map)`. */
  floor: number;
  /** The place that the cause concerns. */
  place?: string;
}

/** Three columns, in order of time. */
export interface CounterCrossings {
  id: string;
  seconds: number[];
  agent: number[];
  /** 1 is forward, -1 backward. */
  direction: number[];
}

/** The length of a place's queue from each time on. Only places at which someone queued have one. */
export interface QueueHistory {
  place: string;
  seconds: number[];
  length: number[];
}

/** A door with a service. Only those at which someone had a turn have one. */
export interface GateRecord {
  door: string;
  /** Two columns: when each person was let through, and how long they had waited for their turn. */
  seconds: number[];
  waits: number[];
  queue: Omit<QueueHistory, 'place'>;
}

/** Survives `JSON.stringify`. */
export interface RunRecord {
  summary: RunSummary;
  /** From the day's start to the moment at which the last person left, or the day ended. */
  span: TimeSpan;
  /** In the order of the schedules; frames, moments and crossings name people by their index here. */
  agents: AgentRecord[];
  moments: Moment[];
  crossings: CounterCrossings[];
  queues: QueueHistory[];
  /** Absent if nobody passed a door with a service. */
  gates?: GateRecord[];
  /** How long someone would have waited at each place and passage, by when they came. Absent from runs of version 0.1. */
  delays?: Delays;
  /** Only if the day was lived more than once. */
  learning?: Learning;
}

/** Up to a minute of everyone's movement, readable on its own. There is none for a time with nobody in the crowd. */
export interface FrameChunk {
  startSeconds: number;
  endSeconds: number;
  data: Uint8Array;
}

export interface StoredRun {
  scenario: Scenario;
  seed: number;
  record: RunRecord;
  /** In order; one may begin where the last ends. */
  chunkSpans: TimeSpan[];
  chunk(index: number): FrameChunk;
}
