/** Times are seconds since midnight; tasks, places and paces are ids. */
export interface Visit {
  task: string;
  place: string;
  pace: string;
  distance: number;
  arrive: number;
  start: number;
  finish: number;
  latestStart: number;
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
  /** Null if there is no schedule. */
  effort: number | null;
  /** With `limit`: no schedule costs less than this. */
  lowerBound?: number;
  visits: Visit[];
}
