import type { Agent } from '../../agents/agent.ts';
import { changesBetween } from '../../analysis/changes/changes.ts';
import { compareSchedules } from '../../analysis/comparison.ts';
import type { Differences } from '../../analysis/differences.ts';
import { footfallGrid, footfallMap, type Leg, withSharedLegend } from '../../analysis/maps/footfall-map.ts';
import { extentOf } from '../../analysis/maps/grid.ts';
import type { HeatMap } from '../../analysis/maps/heat-map.ts';
import { footfallChanges, type StreetFootfall, streetFootfall } from '../../analysis/street-footfall.ts';
import { privateTypes, type VisitTable, visitChanges, visitTable } from '../../analysis/visits.ts';
import { remembered } from '../../common/cached.ts';
import type { Route, Router } from '../../ground/types.ts';
import { keyOfPoint } from '../../planning/courses.ts';
import { plannedRoute } from '../../planning/planned-route.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { floorsOf } from '../../scenario/map.ts';
import type { Model } from '../model.ts';

/** What follows from everybody's schedules in one scenario. Each part is computed when it is first asked for. */
export class Outcome {
  readonly model: Model;
  readonly seed: number;
  readonly schedules: readonly Schedule[];
  private readonly known: { agents?: Map<string, Agent>; legs?: Leg[]; streets?: StreetFootfall[] } = {};
  private readonly routes = new Map<Router, Map<string, Route | undefined>>();

  constructor(model: Model, seed: number, schedules: readonly Schedule[]) {
    this.model = model;
    this.seed = seed;
    this.schedules = schedules;
  }

  /** One for each visit. People who walk the same leg share its route. */
  routesOf(schedule: Schedule): (Route | undefined)[] {
    this.known.agents ??= new Map(this.model.agents(this.seed).map((agent) => [agent.id, agent]));
    const [world, agent] = [this.model.world(), this.known.agents.get(schedule.id)];
    if (!agent) return [];
    return schedule.visits.map(({ place, closedGates, fromSpot }, leg) => {
      const routes = remembered(
        this.routes,
        world.routerFor(agent, closedGates),
        () => new Map<string, Route | undefined>(),
      );
      const from = fromSpot ?? world.placeIndex(schedule.visits[leg - 1]?.place ?? schedule.from);
      return remembered(routes, `${keyOfPoint(from)} ${place}`, () => plannedRoute(world, agent, schedule, leg));
    });
  }

  legs(): Leg[] {
    if (this.known.legs) return this.known.legs;
    const people = new Map<Route, number>();
    for (const schedule of this.schedules) {
      for (const route of this.routesOf(schedule)) if (route) people.set(route, (people.get(route) ?? 0) + 1);
    }
    this.known.legs = [...people].map(([route, count]) => ({ route, people: count }));
    return this.known.legs;
  }

  streets(): StreetFootfall[] {
    this.known.streets ??= streetFootfall(this.model.scenario.map, this.model.ground().floors, this.legs());
    return this.known.streets;
  }

  visits(): VisitTable {
    return visitTable(this.model.scenario, this.schedules);
  }
}

const outcomes = new WeakMap<readonly Schedule[], Outcome>();

/** The same object for as long as the model keeps those schedules. */
export async function outcomeOf(model: Model, options: Parameters<Model['schedules']>[0]): Promise<Outcome> {
  const schedules = await model.schedules(options);
  const held = outcomes.get(schedules);
  const outcome = held?.model === model ? held : new Outcome(model, options.seed, schedules);
  outcomes.set(schedules, outcome);
  return outcome;
}

export function differencesBetween(a: Outcome, b: Outcome): Differences {
  return {
    changes: changesBetween(a.model.scenario, b.model.scenario),
    comparison: compareSchedules(a.schedules, b.schedules),
    visits: visitChanges(a.visits(), b.visits(), privateTypes(b.model.scenario)),
    streets: footfallChanges(a.streets(), b.streets()),
  };
}

/** On one grid and with one legend. A scenario without that floor has nothing on it. */
export function footfallMaps(sides: readonly Outcome[], floorId: string): HeatMap[] {
  const floors = sides.map(({ model }) => floorsOf(model.scenario.map).findIndex(({ id }) => id === floorId));
  const grounds = sides.map(({ model }, side) => model.ground().floors[floors[side]]?.polygons ?? []);
  const over = footfallGrid(extentOf(grounds.flat()));
  return withSharedLegend(sides.map((outcome, side) => footfallMap(outcome.legs(), floors[side], grounds[side], over)));
}
