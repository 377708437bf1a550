import type { TimeSpan } from '../common/clock.ts';
import type { ClosedGates, Position } from '../ground/types.ts';

/** A wait at a closed gate on the way to a visit. */
export interface GateWait {
  /** An index in `ground.gates`. */
  gate: number;
  from: number;
  until: number;
}

/** Times are seconds since midnight; tasks, places and paces are ids. */
export interface Visit {
  task: string;
  place: string;
  pace: string;
  distance: number;
  /** After any waits on the way. */
  arrive: number;
  start: number;
  finish: number;
  latestStart: number;
  /** What the person's taste adds to the effort, at a place that they chose freely. Below 0 it is a liking. */
  tasteEffort?: number;
  /** The activity's bounds on the start, if it sets any. */
  window?: TimeSpan;
  /** The gates that the leg to this visit goes round, if any: `plannedRoute` gives its route. */
  closedGates?: ClosedGates;
  /** The gates at which the leg waits instead, in order. */
  gateWaits?: readonly GateWait[];
  /** Where the leg begins, unless that is a place's door: the person's spot in an area, or wherever they were. */
  fromSpot?: Position;
  /** What they expect to lose in jams on the way, if anything. */
  heldUpSeconds?: number;
  /** What ticket gates on the way take to let them through, if there are any. */
  serviceSeconds?: number;
  /** The part of `start - arrive` that they expect to spend in the queue, if any. */
  queueSeconds?: number;
}

export type ScheduleStatus = 'planned' | 'infeasible' | 'limit';
export type PlannerKind = 'exact' | 'paper' | 'reactive';

export interface Schedule {
  /** The same in every variant: the population's id and the index in it. */
  id: string;
  population: string;
  activity: string;
  from: string;
  leave: number;
  status: ScheduleStatus;
  reason?: string;
  /** The same for people who are stuck for the same reason. */
  cause?: string;
  /** Null if there is no schedule. */
  effort: number | null;
  /** With `limit`: no schedule costs less than this. */
  lowerBound?: number;
  /** After rescheduling: the tasks of the whole day that had to be left out. */
  dropped?: string[];
  visits: Visit[];
}

/** A point of a person's day from which to plan the rest. */
export interface PlanStart {
  /** A place's id, or anywhere on the ground. */
  at: string | Position;
  time: number;
  /** The visits made so far, in order, as they were planned. */
  done: readonly Pick<Visit, 'task' | 'place' | 'window'>[];
  /** By default, what `done` has left the person carrying. */
  load?: number;
  /** Found closed, beyond what everybody knows. */
  closedGates?: ClosedGates;
  closedPlaces?: ReadonlySet<string>;
  /** Those of the person's unknown places that they have passed. */
  learntPlaces?: ReadonlySet<string>;
  /** For each place whose queue they can see: when they could be served there at the earliest. */
  seenQueues?: ReadonlyMap<string, number>;
}

export interface PlanOptions {
  planner?: PlannerKind;
  /** Units of search work; by default the scenario's. */
  budget?: number;
  from?: PlanStart;
  /** Whether `paper` uses its estimate of the remaining effort, as it does by default. */
  heuristic?: boolean;
}
