import type { Outcome } from '../outcome.ts';
import { type Choice, ORIGIN, type Outing } from '../outing.ts';
import { earliestIn } from '../spans.ts';
import { dominanceOf } from './dominance.ts';
import { type Exclusions, PARTED } from './exclusions.ts';
import {
  BEFORE,
  type Dominance,
  EFFORT,
  ESTIMATE,
  Layer,
  LOAD,
  MARK,
  MILESTONE,
  PACE,
  REALS,
  SLOT,
  STEP,
  TIME,
  WHOLES,
} from './layer.ts';
import {
  EFFORT_LEFT,
  EFFORT_OF_A_DROP,
  LATEST_FINISH,
  type Move,
  ON_ARRIVAL,
  ROUNDING_SECONDS,
  type SearchSpace,
  TIMED_EFFORT_LEFT,
} from './space.ts';
import { Trail } from './trail.ts';

const WIDENING = 6;
/** Over all the layers of a pass, which bounds the memory. */
const MOST_LABELS = 12_000_000;
const WIDEST = 400_000;
/** A schedule must be better by this much to count as better. */
const EFFORT_TOLERANCE = 1e-6;

/** One search runs at a time in a thread, so they share these. */
const spareLayers: Layer[] = [];
const trail = new Trail();
const newReals = new Float64Array(REALS);
const newWholes = new Int32Array(WHOLES);

/**
 * Dynamic programming over labels, rank by rank, in passes of growing width. Each pass prunes by the best schedule of
 * the last. A pass that cuts no label which could have been better has proved its schedule the best.
 */
export class Search {
  private readonly outing: Outing;
  private readonly space: SearchSpace;
  private readonly exclusions: Exclusions | undefined;
  private readonly dominance: Dominance;
  private readonly layers: (Layer | undefined)[] = [];
  private width = 1;
  private best: Choice[] | undefined;
  /** What a schedule must beat. */
  private ceiling = Infinity;

  constructor(outing: Outing, space: SearchSpace, exclusions?: Exclusions) {
    this.outing = outing;
    this.space = space;
    this.exclusions = exclusions;
    this.dominance = dominanceOf(outing);
  }

  run(budget: number, anyWillDo: boolean): Outcome {
    const widest = Math.min(WIDEST, Math.ceil(MOST_LABELS / (this.outing.agenda.activity.leaves.length + 1)));
    let lowerBound = -Infinity;
    for (; ; this.width = Math.min(widest, this.width * WIDENING)) {
      // The first pass is a single dive, and always runs to its end: so that there is a schedule at hand.
      lowerBound = Math.max(lowerBound, this.pass(this.width === 1 ? Infinity : budget));
      const isComplete = lowerBound >= this.ceiling;
      if (isComplete || (anyWillDo && this.best) || this.width === widest || this.isSpent(budget)) {
        trail.clear();
        return { choices: this.best, isComplete, lowerBound };
      }
    }
  }

  private isSpent(budget: number): boolean {
    return this.space.work > budget || this.space.isOutOfMemory();
  }

  /** Returns the least estimate among the labels that it did not follow. */
  private pass(budget: number): number {
    const { layers } = this;
    let leastLeft = Infinity;
    this.begin();
    for (let rank = 0; rank < layers.length; rank++) {
      const layer = layers[rank];
      if (!layer) continue;
      layer.trim(this.width);
      let label = 0;
      for (; label < layer.count && !this.isSpent(budget); label++) this.expand(layer, label);
      leastLeft = Math.min(leastLeft, label < layer.count ? layer.leastEstimate() : layer.leastCut);
      layers[rank] = undefined;
      if (!layer.isSmall) continue;
      layer.clear();
      spareLayers.push(layer);
    }
    return leastLeft;
  }

  private begin(): void {
    const { outing, space } = this;
    space.restart();
    trail.clear();
    for (const [milestone, drops] of space.starts) {
      newReals[TIME] = outing.start.time;
      newReals[EFFORT] = drops * EFFORT_OF_A_DROP;
      newReals[LOAD] = outing.load;
      newReals[ESTIMATE] = -Number.MAX_VALUE;
      newWholes.fill(0);
      newWholes[MILESTONE] = milestone;
      newWholes[STEP] = ORIGIN;
      newWholes[MARK] = this.exclusions?.firstMark ?? PARTED;
      newWholes[BEFORE] = -1;
      this.layerOf(milestone).offer(newReals, newWholes, this.dominance);
    }
  }

  private layerOf(milestone: number): Layer {
    const rank = this.space.rankOf(milestone);
    while (this.layers.length <= rank) this.layers.push(undefined);
    this.layers[rank] ??= spareLayers.pop() ?? new Layer();
    return this.layers[rank];
  }

  private expand(layer: Layer, label: number): void {
    const { space } = this;
    const { reals, wholes } = layer;
    if (!(reals[label * REALS + ESTIMATE] < this.ceiling)) return;
    const milestone = wholes[label * WHOLES + MILESTONE];
    const effort = reals[label * REALS + EFFORT];
    const entry = trail.add(wholes, label * WHOLES);
    const total = effort + space.dropsToEnd(milestone) * EFFORT_OF_A_DROP;
    if (total < this.ceiling && !this.exclusions?.forbidsEnding(wholes[label * WHOLES + MARK])) {
      this.ceiling = total - EFFORT_TOLERANCE;
      this.best = trail.choicesTo(entry);
    }
    const count = space.listMoves(milestone, wholes[label * WHOLES + STEP], reals[label * REALS + TIME]);
    const perMetre = this.outing.effortPerMetre(reals[label * REALS + LOAD]);
    newWholes[BEFORE] = entry;
    for (let move = 0; move < count; move++) this.tryPlaces(layer, label, space.moves[move], perMetre);
  }

  /** A quick bound turns most places away before any pace is tried. */
  private tryPlaces(layer: Layer, label: number, move: Move, perMetre: number): void {
    const { outing, space } = this;
    const { bounds, boundStride } = space;
    const { places, leastSeconds } = outing.stops[move.step].candidates;
    const { reals, wholes } = layer;
    const fromSlot = wholes[label * WHOLES + SLOT];
    const time = reals[label * REALS + TIME];
    const sunk =
      reals[label * REALS + EFFORT] + move.drops * EFFORT_OF_A_DROP + leastSeconds * reals[label * REALS + LOAD];
    const secondsPerMetre = 1 / outing.fastestPace.speed;
    space.work += places.length;
    for (let slot = 0, at = move.offset; slot < places.length; slot++, at += boundStride) {
      const metres = move.table
        ? move.table[fromSlot * places.length + slot]
        : outing.metres(outing.placeAt(wholes[label * WHOLES + STEP], fromSlot), places[slot]);
      if (
        sunk + metres * perMetre + bounds[at + ON_ARRIVAL + EFFORT_LEFT] < this.ceiling &&
        time + metres * secondsPerMetre <= bounds[at + ON_ARRIVAL + LATEST_FINISH] + ROUNDING_SECONDS
      )
        this.tryPaces(layer, label, move, slot, metres);
    }
  }

  private tryPaces({ reals, wholes }: Layer, label: number, move: Move, slot: number, openMetres: number): void {
    const { outing, space } = this;
    const { bounds } = space;
    const { paces, waitCost } = outing.agent;
    const { candidates, effortRate, penalty, unloads, placeEfforts } = outing.stops[move.step];
    const at = move.offset + slot * space.boundStride;
    const time = reals[label * REALS + TIME];
    const load = reals[label * REALS + LOAD];
    const sunk =
      reals[label * REALS + EFFORT] + move.drops * EFFORT_OF_A_DROP + (placeEfforts ? placeEfforts[slot] : 0);
    const from = outing.gates && outing.placeAt(wholes[label * WHOLES + STEP], wholes[label * WHOLES + SLOT]);
    space.work += paces.length;
    for (let pace = 0; pace < paces.length; pace++) {
      const { speed, cost } = paces[pace];
      const leg =
        from === undefined ? undefined : outing.gates?.leg(from, candidates.places[slot], openMetres, time, speed);
      const travel = (leg ? leg.metres : openMetres) / speed;
      const arrive = time + travel;
      const start = earliestIn(candidates.spans[slot], leg ? Math.max(arrive, leg.notBefore) : arrive);
      if (start === Infinity) continue;
      const seconds = candidates.duration.at(start);
      const finish = start + seconds;
      if (finish > bounds[at + LATEST_FINISH] + ROUNDING_SECONDS) continue;
      const effort = sunk + travel * (cost + load) + (start - arrive) * waitCost + seconds * (effortRate + load);
      const left = Math.max(bounds[at + EFFORT_LEFT], bounds[at + TIMED_EFFORT_LEFT] - space.secondWorth * finish);
      if (!(effort + left < this.ceiling)) continue;
      newReals[TIME] = finish;
      newReals[EFFORT] = effort;
      newReals[LOAD] = (unloads ? 0 : load) + penalty;
      newReals[ESTIMATE] = effort + left;
      newWholes[SLOT] = slot;
      newWholes[PACE] = pace;
      this.keep(wholes[label * WHOLES + MILESTONE], wholes[label * WHOLES + MARK], move);
    }
  }

  /** Files the new label, which a move made from one at `milestone` with `mark`. */
  private keep(milestone: number, mark: number, move: Move): void {
    const next = this.space.milestoneAfter(milestone, move);
    const layer = this.layerOf(next);
    if (newReals[ESTIMATE] >= layer.cutoff) return;
    newWholes[MILESTONE] = next;
    newWholes[STEP] = move.step;
    newWholes[MARK] =
      mark === PARTED ? PARTED : (this.exclusions as Exclusions).markAfter(mark, move.step, newWholes[SLOT]);
    this.space.work += 4 + layer.offer(newReals, newWholes, this.dominance);
    if (layer.count >= 3 * this.width + 16) layer.trim(this.width);
  }
}
