/** What the exact search sees of an activity: milestones, the moves between them, and bounds on what is left. */

/** Slack on a deadline that was summed backwards, against rounding. */
export const ROUNDING_SECONDS = 1e-6;
/** A dropped task outweighs any effort. */
export const EFFORT_OF_A_DROP = 1e7;

/** A bound is these numbers, from the end of a task at a place: */
/** the least effort that is left; */
export const EFFORT_LEFT = 0;
/** the same with waiting counted, once `secondWorth` times the clock is taken off; */
export const TIMED_EFFORT_LEFT = 1;
/** the latest time from which the rest can be done; */
export const LATEST_FINISH = 2;
/** and the same three from the arrival at the place, with nothing carried during the task. */
export const ON_ARRIVAL = 3;
export const BOUND_SIZE = 6;

export interface Move {
  step: number;
  /** For the space's own use. */
  to: number;
  drops: number;
  /** Where the bound of the step's first slot begins in `bounds`. */
  offset: number;
  /** From the previous step's slots to this one's. */
  table: Float64Array | undefined;
}

export interface SearchSpace {
  /** Milestones, each with the drops that led to it. */
  readonly starts: ReadonlyMap<number, number>;
  readonly bounds: Float64Array;
  /** From one slot's bound to the next: 0 if a step's slots share one. */
  readonly boundStride: number;
  /** The least that a second costs, walked or waited. */
  readonly secondWorth: number;
  /** Units of work so far, the search's included. */
  work: number;
  /** Filled by `listMoves`. */
  readonly moves: readonly Move[];
  /** Returns how many moves there are from a milestone that was reached by `step`, at that time. */
  listMoves(milestone: number, step: number, time: number): number;
  milestoneAfter(milestone: number, move: Move): number;
  dropsToEnd(milestone: number): number;
  /** Grows along every move. */
  rankOf(milestone: number): number;
  /** Called before each pass, which may forget the milestones of the last. */
  restart(): void;
  isOutOfMemory(): boolean;
}
