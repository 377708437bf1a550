import type { Agent } from '../../agents/agent.ts';
import { changesBetween } from '../../analysis/changes/changes.ts';
import { compareSchedules } from '../../analysis/comparison.ts';
import type { Day } from '../../analysis/day.ts';
import type { Differences } from '../../analysis/differences.ts';
import { livedChange } from '../../analysis/lived-change.ts';
import { footfallGrid, footfallMap, withSharedLegend } from '../../analysis/maps/footfall-map.ts';
import { extentOf } from '../../analysis/maps/grid.ts';
import type { HeatMap } from '../../analysis/maps/heat-map.ts';
import { type Overload, overloadsOf } from '../../analysis/overloads.ts';
import { passersBy } from '../../analysis/passers-by.ts';
import { daysAsLived } from '../../analysis/run/as-walked.ts';
import { isOfFirstVersion, livedRecord } from '../../analysis/run/lived-record.ts';
import { footfallChanges, linesOnlyIn, type StreetFootfall, streetFootfall } from '../../analysis/street-footfall.ts';
import { plannedLegs, type TimedLeg, walkedLegs } from '../../analysis/timed-legs.ts';
import { type PlaceTrade, tradeChanges, tradeOf } from '../../analysis/trade.ts';
import { privateTypes, publicPlaces, type VisitTable, visitChanges, visitTable } from '../../analysis/visits.ts';
import { remembered } from '../../common/cached.ts';
import { sumOf } from '../../common/numbers.ts';
import type { RunRecord, StoredRun } from '../../crowd/stored-run.ts';
import type { Route, Router } from '../../ground/types.ts';
import { keyOfPoint } from '../../planning/courses.ts';
import { onFootMetres } from '../../planning/on-foot.ts';
import { plannedRoute } from '../../planning/planned-route.ts';
import { hasOwnRoutes } from '../../planning/routes/own-route.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { floorsOf } from '../../scenario/map.ts';
import type { Model, SchedulesOptions } from '../model.ts';

interface Known {
  agents?: Map<string, Agent>;
  days?: readonly Day[];
  legs?: TimedLeg[];
  visits?: VisitTable;
  trade?: PlaceTrade[];
  streets?: StreetFootfall[];
  overloads?: Overload[];
}

/** What comes of one scenario: of its schedules, or of a run. Each part is computed when it is first asked for. */
export class Outcome {
  readonly model: Model;
  readonly seed: number;
  /** As planned. */
  readonly schedules: readonly Schedule[];
  /** Of the run, with everybody's lived figures and legs. */
  readonly record: RunRecord | undefined;
  /** The run is of a version in which nobody chose by the crowd. */
  isDated = false;
  private readonly known: Known = {};
  private readonly routes = new Map<Router, Map<string, Route | undefined>>();
  private readonly routesOfSchedule = new Map<Schedule, (Route | undefined)[]>();

  constructor(model: Model, seed: number, schedules: readonly Schedule[], record?: RunRecord) {
    this.model = model;
    this.seed = seed;
    this.schedules = schedules;
    this.record = record;
  }

  private agentOf({ id }: Schedule): Agent | undefined {
    this.known.agents ??= new Map(this.model.agents(this.seed).map((agent) => [agent.id, agent]));
    return this.known.agents.get(id);
  }

  /** One for each visit. People who take the shortest way on the same leg share its route. */
  routesOf(schedule: Schedule): (Route | undefined)[] {
    return remembered(this.routesOfSchedule, schedule, () => this.findRoutes(schedule));
  }

  private findRoutes(schedule: Schedule): (Route | undefined)[] {
    const [world, agent] = [this.model.world(), this.agentOf(schedule)];
    if (!agent) return [];
    if (hasOwnRoutes(world, agent)) return schedule.visits.map((_, leg) => plannedRoute(world, agent, schedule, leg));
    const routes = remembered(this.routes, world.routerFor(agent), () => new Map<string, Route | undefined>());
    return schedule.visits.map(({ place, closedGates, fromSpot }, leg) => {
      const from = fromSpot ?? world.placeIndex(schedule.visits[leg - 1]?.place ?? schedule.from);
      return remembered(routes, `${keyOfPoint(from)} ${place} ${closedGates}`, () =>
        plannedRoute(world, agent, schedule, leg),
      );
    });
  }

  /** Of a schedule, without the metres that stand for the time of its rides. */
  onFootMetres(schedule: Schedule): number {
    return sumOf(onFootMetres(this.model.world(), this.agentOf(schedule), schedule, () => this.routesOf(schedule)));
  }

  /** As lived if there is a run, and else as planned. */
  days(): readonly Day[] {
    this.known.days ??= this.record
      ? daysAsLived(this.schedules, this.record)
      : this.schedules.map((schedule) => ({ ...schedule, onFootMetres: this.onFootMetres(schedule) }));
    return this.known.days;
  }

  legs(): TimedLeg[] {
    const { model, schedules, record } = this;
    this.known.legs ??= record
      ? walkedLegs(model.scenario, record)
      : plannedLegs(model.scenario, model.ground().gates, schedules, (schedule) => this.routesOf(schedule));
    return this.known.legs;
  }

  streets(): StreetFootfall[] {
    this.known.streets ??= streetFootfall(this.model.scenario, this.model.ground().floors, this.legs());
    return this.known.streets;
  }

  /** With the lines that only the other side has drawn: people pass there all the same. */
  streetsBeside(other: Outcome): StreetFootfall[] {
    const borrowed = linesOnlyIn(other.model.scenario, this.model.scenario);
    return [...this.streets(), ...streetFootfall(borrowed, this.model.ground().floors, this.legs())];
  }

  visits(): VisitTable {
    this.known.visits ??= visitTable(this.model.scenario, this.record ? this.days() : this.schedules);
    return this.known.visits;
  }

  /** Of the places that people choose between. */
  trade(): PlaceTrade[] {
    const [{ scenario }, { floors }] = [this.model, this.model.ground()];
    this.known.trade ??= tradeOf(this.visits(), passersBy(scenario, floors, this.legs(), publicPlaces(scenario)));
    return this.known.trade;
  }

  /** None for a run, which has its queues in it. */
  overloads(): Overload[] {
    const { model, schedules, record } = this;
    const routesOf = (schedule: Schedule): (Route | undefined)[] => this.routesOf(schedule);
    this.known.overloads ??= record
      ? []
      : overloadsOf({ scenario: model.scenario, ground: model.ground(), schedules, routesOf });
    return this.known.overloads;
  }
}

const outcomes = new WeakMap<readonly Schedule[], Outcome>();

/** The same object for as long as the model keeps those schedules. */
export async function outcomeOf(model: Model, options: SchedulesOptions): Promise<Outcome> {
  const schedules = await model.schedules(options);
  const held = outcomes.get(schedules);
  const outcome = held?.model === model ? held : new Outcome(model, options.seed, schedules);
  outcomes.set(schedules, outcome);
  return outcome;
}

/** `model` is of the run's scenario. The outcome needs nothing more of the run's file. */
export async function outcomeOfRun(
  model: Model,
  run: StoredRun,
  { threads, progress }: Pick<SchedulesOptions, 'threads' | 'progress'> = {},
): Promise<Outcome> {
  const { seed } = run;
  const schedules = run.record.learning?.schedules ?? (await model.schedules({ seed, threads, progress }));
  const outcome = new Outcome(model, seed, schedules, livedRecord(run, model.agents(seed), progress));
  outcome.isDated = isOfFirstVersion(run.record);
  return outcome;
}

export function differencesBetween(a: Outcome, b: Outcome): Differences {
  const { scenario } = b.model;
  const basis = a.record && b.record ? 'lived' : (a.record ?? b.record) ? 'mixed' : 'planned';
  return {
    basis,
    changes: changesBetween(a.model.scenario, scenario),
    comparison: compareSchedules(a.days(), b.days()),
    lived: basis === 'lived' ? livedChange(scenario, a.days(), b.days()) : undefined,
    overloads: [a.overloads(), b.overloads()],
    visits: visitChanges(a.visits(), b.visits(), privateTypes(scenario)),
    trade: tradeChanges(a.trade(), b.trade()),
    streets: footfallChanges(a.streetsBeside(b), b.streetsBeside(a)),
  };
}

/** On one grid and with one legend. A scenario without that floor has nothing on it. */
export function footfallMaps(sides: readonly Outcome[], floorId: string): HeatMap[] {
  const floors = sides.map(({ model }) => floorsOf(model.scenario.map).findIndex(({ id }) => id === floorId));
  const grounds = sides.map(({ model }, side) => model.ground().floors[floors[side]]?.polygons ?? []);
  const over = footfallGrid(extentOf(grounds.flat()));
  return withSharedLegend(sides.map((outcome, side) => footfallMap(outcome.legs(), floors[side], grounds[side], over)));
}
