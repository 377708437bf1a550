import { MOST_CELLS_IN_A_TABLE } from '../distance-tables.ts';
import { ORIGIN, type Outing } from '../outing.ts';
import { latestIn } from '../spans.ts';
import { mustDiffer } from '../used-places.ts';
import { contendersOf } from './contenders.ts';
import type { Milestone, MilestoneGraph } from './milestone-graph.ts';
import {
  BOUND_SIZE,
  EFFORT_LEFT,
  EFFORT_OF_A_DROP,
  LATEST_FINISH,
  type Move,
  ON_ARRIVAL,
  ROUNDING_SECONDS,
  type SearchSpace,
  TIMED_EFFORT_LEFT,
} from './space.ts';

const MOST_PAIRS_OF_PLACES = 100_000_000;
const MOST_BOUNDS = 2_000_000;
/** Between no more places than this, trying every pair is as quick as finding those that can win. */
const FEW_PLACES = 12;

/** One search runs at a time in a thread, so they all use one buffer. */
let sharedBounds = new Float64Array(4096);

export function isWorthListing(outing: Outing, { milestones }: MilestoneGraph): boolean {
  let [pairs, bounds] = [0, 0];
  for (const { step, moves } of milestones) {
    const rows = outing.slotCount(step);
    bounds += rows;
    for (const move of moves) {
      const cells = rows * outing.slotCount(move.step);
      pairs += cells > MOST_CELLS_IN_A_TABLE ? Infinity : cells;
    }
  }
  return pairs <= MOST_PAIRS_OF_PLACES && bounds <= MOST_BOUNDS;
}

/** Every milestone is listed, and a backward pass over (milestone, place) bounds what is left, for this person's own costs. */
export class ListedSpace implements SearchSpace {
  readonly starts: ReadonlyMap<number, number>;
  readonly bounds: Float64Array;
  readonly boundStride = BOUND_SIZE;
  readonly secondWorth: number;
  work = 0;
  moves: readonly Move[] = [];
  private readonly outing: Outing;
  private readonly milestones: readonly Milestone[];
  private readonly offsets: number[];

  constructor(outing: Outing, graph: MilestoneGraph) {
    const { milestones, order } = graph;
    this.outing = outing;
    this.milestones = milestones;
    this.starts = graph.starts;
    const { paces, waitCost, queueCost } = outing.agent;
    this.secondWorth = paces.reduce((least, pace) => Math.min(least, pace.cost), Math.min(waitCost, queueCost));
    let size = 0;
    this.offsets = milestones.map(({ step }) => {
      size += outing.slotCount(step) * BOUND_SIZE;
      return size - outing.slotCount(step) * BOUND_SIZE;
    });
    if (sharedBounds.length < size) sharedBounds = new Float64Array(size);
    this.bounds = sharedBounds;
    const loads = this.leastLoads(order);
    for (let at = order.length - 1; at >= 0; at--) this.bound(order[at], loads[order[at]]);
  }

  listMoves(milestone: number): number {
    this.moves = this.milestones[milestone].moves;
    return this.moves.length;
  }

  milestoneAfter(_milestone: number, move: Move): number {
    return move.to;
  }

  dropsToEnd(milestone: number): number {
    return this.milestones[milestone].dropsToEnd;
  }

  rankOf(milestone: number): number {
    return this.milestones[milestone].rank;
  }

  restart(): void {}

  isOutOfMemory(): boolean {
    return false;
  }

  private leastLoads(order: readonly number[]): number[] {
    const { outing, milestones } = this;
    const loads = milestones.map(({ step }) => (step === ORIGIN ? outing.load : Infinity));
    for (const milestone of order)
      for (const { step, to } of milestones[milestone].moves) {
        const { unloads, penalty } = outing.stops[step];
        loads[to] = Math.min(loads[to], (unloads ? 0 : loads[milestone]) + penalty);
      }
    return loads;
  }

  private bound(milestone: number, load: number): void {
    const { outing, bounds } = this;
    const { step, moves, dropsToEnd } = this.milestones[milestone];
    const [first, slots] = [this.offsets[milestone], outing.slotCount(step)];
    const mayEnd = dropsToEnd < Infinity;
    for (let at = first; at < first + slots * BOUND_SIZE; at += BOUND_SIZE) {
      bounds[at + EFFORT_LEFT] = dropsToEnd * EFFORT_OF_A_DROP;
      bounds[at + TIMED_EFFORT_LEFT] = dropsToEnd * EFFORT_OF_A_DROP;
      bounds[at + LATEST_FINISH] = mayEnd ? Infinity : -Infinity;
    }
    const perMetre = outing.effortPerMetre(load);
    const timedPerMetre = outing.effortPerMetre(load - this.secondWorth);
    for (const move of moves) {
      move.offset = this.offsets[move.to];
      move.table = outing.table(step, move.step);
      const fixed = move.drops * EFFORT_OF_A_DROP + load * outing.stops[move.step].candidates.leastSeconds;
      const { steps } = outing.agenda.activity;
      const differs = step !== ORIGIN && mustDiffer(steps[step], steps[move.step]);
      const hasFavourites = Boolean(outing.agent.taste) && Math.min(slots, outing.slotCount(move.step)) > FEW_PLACES;
      if (differs || hasFavourites)
        this.lowerByContenders(step, move, first, fixed, [perMetre, timedPerMetre], differs);
      else this.lowerBy(move, first, slots, fixed, perMetre, timedPerMetre);
    }
    if (step !== ORIGIN) this.boundArrivals(step, first);
  }

  /** Lowers the bounds of a milestone's slots to what one move offers. This loop is most of the planner's time. */
  private lowerBy(
    move: Move,
    first: number,
    slots: number,
    fixed: number,
    perMetre: number,
    timedPerMetre: number,
  ): void {
    const { bounds, outing } = this;
    const table = move.table as Float64Array;
    const secondsPerMetre = 1 / outing.fastestPace.speed;
    const targets = outing.slotCount(move.step);
    for (let slot = 0, cell = 0; slot < slots; slot++) {
      const own = first + slot * BOUND_SIZE;
      let effort = bounds[own + EFFORT_LEFT] - fixed;
      let timed = bounds[own + TIMED_EFFORT_LEFT] - fixed;
      let latest = bounds[own + LATEST_FINISH];
      for (let at = move.offset + ON_ARRIVAL, end = cell + targets; cell < end; cell++, at += BOUND_SIZE) {
        // Where there is no way these are infinite or not a number, and fail every comparison.
        const metres = table[cell];
        const itsEffort = bounds[at + EFFORT_LEFT] + metres * perMetre;
        const itsTimed = bounds[at + TIMED_EFFORT_LEFT] + metres * timedPerMetre;
        const itsLatest = bounds[at + LATEST_FINISH] - metres * secondsPerMetre;
        if (itsEffort < effort) effort = itsEffort;
        if (itsTimed < timed) timed = itsTimed;
        if (itsLatest > latest) latest = itsLatest;
      }
      bounds[own + EFFORT_LEFT] = effort + fixed;
      bounds[own + TIMED_EFFORT_LEFT] = timed + fixed;
      bounds[own + LATEST_FINISH] = latest;
    }
    this.work += (slots * targets) >> 3;
  }

  /** As `lowerBy`, by way of only the places that can win. The latest time allows for no walk. */
  private lowerByContenders(
    step: number,
    move: Move,
    first: number,
    fixed: number,
    [perMetre, timedPerMetre]: [number, number],
    differs: boolean,
  ): void {
    const { bounds, outing } = this;
    const [from, to] = [step, move.step].map((each) => outing.stops[each].candidates.places);
    const metresTo = outing.columns(step, move.step);
    const arrivals = move.offset + ON_ARRIVAL;
    const end = first + from.length * BOUND_SIZE;
    const lower = (field: number, rate: number): void => {
      const { slots, floor } = contendersOf(outing, move.step, bounds, arrivals + field, rate, differs ? 2 : 1);
      for (const slot of slots) {
        const onArrival = bounds[arrivals + slot * BOUND_SIZE + field] + fixed;
        const itself = differs ? slot * from.length + from.indexOf(to[slot]) : -1;
        const skipped = itself >= slot * from.length ? itself : -1;
        for (let at = first + field, cell = slot * from.length; at < end; at += BOUND_SIZE, cell++) {
          const effort = onArrival + metresTo[cell] * rate;
          if (effort < bounds[at] && cell !== skipped) bounds[at] = effort;
        }
      }
      if (floor < Infinity)
        for (let at = first + field; at < end; at += BOUND_SIZE) bounds[at] = Math.min(bounds[at], floor + fixed);
      this.work += (from.length * slots.length) >> 3;
    };
    lower(EFFORT_LEFT, perMetre);
    if (this.secondWorth > 0) lower(TIMED_EFFORT_LEFT, timedPerMetre);
    let latest = -Infinity;
    for (let slot = 0; slot < to.length; slot++)
      latest = Math.max(latest, bounds[arrivals + slot * BOUND_SIZE + LATEST_FINISH]);
    for (let at = first; at < end; at += BOUND_SIZE) {
      if (latest > bounds[at + LATEST_FINISH]) bounds[at + LATEST_FINISH] = latest;
      // Where waiting is free, the clock adds nothing.
      if (this.secondWorth === 0) bounds[at + TIMED_EFFORT_LEFT] = bounds[at + EFFORT_LEFT];
    }
  }

  private boundArrivals(step: number, first: number): void {
    const { bounds, secondWorth, outing } = this;
    const { candidates, effortRate, placeEfforts } = outing.stops[step];
    const { spans, leastSeconds } = candidates;
    for (let slot = 0, at = first; slot < spans.length; slot++, at += BOUND_SIZE) {
      const latest = latestIn(spans[slot], bounds[at + LATEST_FINISH] - leastSeconds + ROUNDING_SECONDS);
      const isInTime = latest + ROUNDING_SECONDS >= outing.start.time;
      const own = isInTime ? leastSeconds * effortRate + (placeEfforts ? placeEfforts[slot] : 0) : Infinity;
      // Until the place opens every second costs something, however it is spent.
      const untilOpening = (isInTime ? secondWorth * spans[slot][0][0] : 0) + bounds[at + EFFORT_LEFT];
      const seconds = effortRate < secondWorth ? candidates.mostSeconds : leastSeconds;
      const untilLater = (seconds - leastSeconds) * effortRate + bounds[at + TIMED_EFFORT_LEFT] - secondWorth * seconds;
      bounds[at + ON_ARRIVAL + EFFORT_LEFT] = own + bounds[at + EFFORT_LEFT];
      bounds[at + ON_ARRIVAL + TIMED_EFFORT_LEFT] = own + Math.max(untilOpening, untilLater);
      bounds[at + ON_ARRIVAL + LATEST_FINISH] = isInTime ? latest : -Infinity;
    }
  }
}
