import type { TimeSpan } from '../../common/clock.ts';
import { plannedRoute } from '../../planning/planned-route.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { setOutFor } from '../../planning/schedule-figures.ts';
import type { Model } from '../model.ts';

/** A schedule, with what the timeline draws behind each visit. */
export interface TimelineRow {
  schedule: Schedule;
  /** When the place of each visit is open. */
  open: TimeSpan[][];
  /** The pace of each leg among the person's paces: 0 is the slowest. */
  paceRanks: number[];
}

export function rowOf(model: Model, seed: number, schedule: Schedule): TimelineRow {
  const world = model.world();
  const paces = [...(model.agent(seed, schedule.id)?.paces ?? [])].sort((a, b) => a.speed - b.speed);
  return {
    schedule,
    open: schedule.visits.map((visit) => [...world.openSpans(world.placeIndex(visit.place))]),
    paceRanks: schedule.visits.map((visit) => paces.findIndex((pace) => pace.id === visit.pace)),
  };
}

export interface RouteLeg {
  /** The task that it leads to. */
  task: string;
  setOut: number;
  arrive: number;
  finish: number;
  /** As in the ground's `Route`. */
  points: Float64Array;
  floors: Int32Array;
  remainingMetres: Float64Array;
}

export interface PersonRoute {
  id: string;
  legs: RouteLeg[];
}

export function routeOf(model: Model, seed: number, schedule: Schedule): PersonRoute {
  const world = model.world();
  const agent = model.agent(seed, schedule.id);
  const legs = schedule.visits.flatMap(({ task, arrive, finish }, index) => {
    const route = agent && plannedRoute(world, agent, schedule, index);
    if (!route) return [];
    const { points, floors, remainingMetres } = route;
    return [{ task, setOut: setOutFor(schedule, index), arrive, finish, points, floors, remainingMetres }];
  });
  return { id: schedule.id, legs };
}
