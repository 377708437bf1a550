import { type Machine, situationsAfter } from '../activity/machine.ts';
import { windowFor } from '../activity/step-windows.ts';
import { traceLeaves } from '../activity/trace.ts';
import type { Step } from '../activity/unfold.ts';
import type { Agent, AgentPace } from '../agents/agent.ts';
import { remembered } from '../common/cached.ts';
import type { Position, Router } from '../ground/types.ts';
import { type Stop, VisitAccount } from './account.ts';
import type { Agenda } from './agenda.ts';
import { type Candidates, personalCandidates } from './candidates.ts';
import { effortRateOf, loadAfter, penaltyOf, placeEffortOf } from './costs.ts';
import { distanceTablesOf, MOST_CELLS_IN_A_TABLE, transposed } from './distance-tables.ts';
import { type Leg, Legs } from './legs.ts';
import type { PlanStart } from './schedule.ts';
import { tasteEffortsOf } from './tastes.ts';
import { NONE_USED, UsedPlaces } from './used-places.ts';
import type { World } from './world.ts';

/** The step that stands for where a plan begins. Its one slot is 0. */
export const ORIGIN = -1;
const MOST_TABLES_AT_HAND = 100_000;
/** A task this short is done where the person enters the area. */
export const BRIEF_SECONDS = 5;
/** Those who go to stand somewhere do not run there. */
export const STROLL_METRES_PER_SECOND = 1.1;

/** One visit of a plan: indices into the steps, the step's places and the person's paces. */
export interface Choice {
  step: number;
  slot: number;
  pace: number;
  /** An index into `Legs.waysTo`; by default the one that makes this visit cheapest. */
  way?: number;
}

export function isVisitOf(world: World, agent: Agent, step: Step, visit: PlanStart['done'][number]): boolean {
  const window = windowFor(step, agent);
  return (
    step.task === visit.task &&
    window?.[0] === visit.window?.[0] &&
    window?.[1] === visit.window?.[1] &&
    (!step.at || world.placeOf(step.at, agent) === world.placeIndex(visit.place))
  );
}

/** One person's planning problem, from one point of their day. */
export class Outing {
  readonly world: World;
  readonly agent: Agent;
  readonly agenda: Agenda;
  readonly start: PlanStart;
  /** A place (-1 if the person has none to start from) or a position. */
  readonly origin: number | Position;
  readonly load: number;
  readonly legs: Legs;
  readonly account: VisitAccount;
  /** No leg is shorter than this router says. */
  readonly router: Router;
  readonly stops: Stop[];
  readonly fastestPace: AgentPace;
  private readonly tables = new Map<number, Float64Array>();
  private ownSpots: Map<number, Position | undefined> | undefined;
  private likings: Map<Candidates['key'], number[]> | undefined;
  private fromOrigin: ((place: number) => number) | undefined;

  constructor(world: World, agent: Agent, start: PlanStart = { at: agent.from, time: agent.leave, done: [] }) {
    this.world = world;
    this.agent = agent;
    this.start = start;
    this.agenda = world.agendaFor(agent);
    this.origin = typeof start.at === 'string' ? this.originAt(world.placeIndex(start.at)) : start.at;
    this.load = start.load ?? start.done.reduce((load, { task }) => loadAfter(agent, world.taskOf(task).task, load), 0);
    this.legs = new Legs(world, agent, start);
    this.account = new VisitAccount(world, agent, start);
    this.router = this.legs.router;
    this.stops = this.agenda.activity.steps.map((step, index) =>
      this.stopAt(personalCandidates(this.candidatesOf(step, index), agent)),
    );
    this.fastestPace = agent.paces.reduce((best, pace) => (pace.speed > best.speed ? pace : best));
  }

  stopAt(candidates: Candidates): Stop {
    const { agent } = this;
    return {
      candidates,
      effortRate: effortRateOf(agent, candidates.task),
      penalty: penaltyOf(agent, candidates.task),
      unloads: candidates.task.unloads === true,
      placeEfforts: this.placeEffortsAt(candidates),
    };
  }

  /** Undefined if the activity has no `distinct` repeat. `first` is what the visits already done have used. */
  usedPlaces(): { sets: UsedPlaces; first: number } | undefined {
    const { world, agent, start } = this;
    const { activity } = this.agenda;
    if (!activity.steps.some((step) => step.rounds)) return undefined;
    const sets = new UsedPlaces(activity);
    const fits = (step: number, visit: PlanStart['done'][number]): boolean =>
      isVisitOf(world, agent, activity.steps[step], visit);
    const leaves = start.done.length > 0 ? (traceLeaves(activity, start.done, fits) ?? []) : [];
    const first = leaves.reduce(
      (used, { step }, at) => sets.after(used, step, world.placeIndex(start.done[at].place)),
      NONE_USED,
    );
    return { sets, first };
  }

  /** Whether a `distinct` repeat rules a choice out after those made. */
  isRepeated(made: readonly Choice[], next: Pick<Choice, 'step' | 'slot'>): boolean {
    const used = this.agenda.activity.steps[next.step].rounds && this.usedPlaces();
    if (!used) return false;
    const placeOf = ({ step, slot }: typeof next): number => this.stops[step].candidates.places[slot];
    const set = made.reduce((before, choice) => used.sets.after(before, choice.step, placeOf(choice)), used.first);
    return used.sets.forbids(set, next.step, placeOf(next));
  }

  /** The situations in which the visits already done may have left the person, each with its drops. */
  situationsIn(machine: Machine): Map<number, number> {
    const { steps } = this.agenda.activity;
    return situationsAfter(machine, this.start.done, (step, visit) =>
      isVisitOf(this.world, this.agent, steps[step], visit),
    );
  }

  slotCount(step: number): number {
    return step === ORIGIN ? 1 : this.stops[step].candidates.places.length;
  }

  placeAt(step: number, slot: number): number | Position {
    return step === ORIGIN ? this.origin : this.stops[step].candidates.places[slot];
  }

  /** `leastMetres` from each slot of one step to each of another, row by row. Undefined if that is too much to hold. */
  table(fromStep: number, toStep: number): Float64Array | undefined {
    const key = (fromStep + 1) * this.stops.length + toStep;
    let table = this.tables.get(key);
    if (!table && this.slotCount(fromStep) * this.slotCount(toStep) <= MOST_CELLS_IN_A_TABLE) {
      table = this.measure(fromStep, this.stops[toStep].candidates);
      if (this.tables.size < MOST_TABLES_AT_HAND) this.tables.set(key, table);
    }
    return table;
  }

  /** The table between two steps that are small enough to have one, with a row for each slot of the second. */
  columns(fromStep: number, toStep: number): Float64Array {
    const table = this.table(fromStep, toStep) as Float64Array;
    return transposed(table, this.slotCount(fromStep));
  }

  metres(from: number | Position, to: number): number {
    if (typeof from === 'number') return from < 0 ? Infinity : this.router.distance(from, to);
    if (from !== this.origin) return this.router.distancesFromPosition(from)(to);
    this.fromOrigin ??= this.router.distancesFromPosition(from);
    return this.fromOrigin(to);
  }

  /** From wherever the person may stand at a slot. It is the leg's length unless that is in an area. */
  leastMetres(step: number, slot: number, to: number): number {
    if (step === ORIGIN) return this.metres(this.origin, to);
    return this.router.leastDistance(this.stops[step].candidates.places[slot], to);
  }

  /** How far somebody can move about an area during a step's task, which costs them nothing. */
  strollMetres(step: number): number {
    const { leastSeconds } = this.stops[step].candidates;
    return leastSeconds < BRIEF_SECONDS ? 0 : leastSeconds * Math.min(STROLL_METRES_PER_SECOND, this.fastestPace.speed);
  }

  /** After a visit to an area: the person's own spot if the task leaves time to get there, else where they came in. */
  spotAfter(step: number, slot: number, { end }: Leg): Position | undefined {
    const { world, router } = this;
    const place = this.stops[step].candidates.places[slot];
    if (!world.endsAtArea(place)) return undefined;
    const [entry, reach] = [end ?? router.standingPoint(place), this.strollMetres(step)];
    const own = reach > 0 ? this.ownSpot(place) : undefined;
    if (!entry || !own || Math.hypot(own.x - entry.x, own.y - entry.y) > reach) return entry;
    const isInSight = router.isClear(own.floor, own.x, own.y, entry.x, entry.y);
    return isInSight || (router.route(entry, own)?.metres ?? Infinity) <= reach ? own : entry;
  }

  /** The least effort of a metre, if a second costs `extra` more than the pace does. */
  effortPerMetre(extra: number): number {
    let least = Infinity;
    for (const { speed, cost } of this.agent.paces) least = Math.min(least, (cost + extra) / speed);
    return least;
  }

  private placeEffortsAt({ places, key, step }: Candidates): number[] | undefined {
    const { agent } = this;
    const all = this.world.scenario.places;
    const hasPreferences = agent.placeEffort.size > 0;
    if (step.at || !agent.taste) return hasPreferences ? places.map((at) => placeEffortOf(agent, all[at])) : undefined;
    this.likings ??= new Map();
    return remembered(this.likings, key, () => {
      const tasteEffortOf = tasteEffortsOf(agent, all);
      return places.map((at) => tasteEffortOf(at) + (hasPreferences ? placeEffortOf(agent, all[at]) : 0));
    });
  }

  private ownSpot(place: number): Position | undefined {
    this.ownSpots ??= new Map();
    return remembered(this.ownSpots, place, () => this.world.spotOf(this.agent, place));
  }

  private originAt(place: number): number | Position {
    return (this.world.endsAtArea(place) && this.ownSpot(place)) || place;
  }

  private measure(fromStep: number, to: Candidates): Float64Array {
    const { origin } = this;
    const tables = distanceTablesOf(this.router);
    if (fromStep !== ORIGIN) return tables.between(this.stops[fromStep].candidates, to);
    if (typeof origin === 'number' && origin >= 0 && !this.world.endsAtArea(origin))
      return tables.between({ places: [origin], key: origin }, to);
    return Float64Array.from(to.places, (place) => this.metres(origin, place));
  }

  private candidatesOf({ at }: Step, step: number): Candidates {
    const { world, agent, agenda } = this;
    const { closedPlaces, learntPlaces } = this.start;
    const candidates = at ? agenda.at(step, world.placeOf(at, agent)) : agenda.anywhere(step);
    if (!closedPlaces?.size && (at || agent.unknownPlaces.length === 0)) return candidates;
    return agenda.narrowed(step, candidates, (place) => {
      const { id } = world.scenario.places[place];
      return !closedPlaces?.has(id) && Boolean(at || world.knows(agent, place) || learntPlaces?.has(id));
    });
  }
}
