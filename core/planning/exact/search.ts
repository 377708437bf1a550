import { remembered } from '../../common/cached.ts';
import type { Position } from '../../ground/types.ts';
import { keyOfPoint } from '../courses.ts';
import type { Outcome } from '../outcome.ts';
import { type Choice, ORIGIN, type Outing } from '../outing.ts';
import { NONE_USED } from '../used-places.ts';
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
  PACE_BITS,
  REALS,
  SLOT,
  SPOT,
  STEP,
  TIME,
  USED,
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
const MOST_SETS_OF_PLACES = 1_000_000;
/** Following a route past its gates and jams takes as long as trying this many plain legs. */
const WORK_OF_A_WAY = 8;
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
  private readonly used: ReturnType<Outing['usedPlaces']>;
  private readonly layers: (Layer | undefined)[] = [];
  /** Where labels stand in areas. The first is for those that stand in none. */
  private readonly spots: (Position | undefined)[] = [undefined];
  private spotNumbers: Map<string, number> | undefined;
  private width = 1;
  private best: Choice[] | undefined;
  /** What a schedule must beat. */
  private ceiling = Infinity;

  constructor(outing: Outing, space: SearchSpace, exclusions?: Exclusions) {
    this.outing = outing;
    this.space = space;
    this.exclusions = exclusions;
    this.dominance = dominanceOf(outing);
    this.used = outing.usedPlaces();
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
    return this.space.work > budget || this.space.isOutOfMemory() || (this.used?.sets.size ?? 0) > MOST_SETS_OF_PLACES;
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
      newWholes[USED] = this.used?.first ?? NONE_USED;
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
    // A lazy space would have to make the milestone to say which layer it is in.
    const next = boundStride > 0 ? this.layerOf(move.to) : undefined;
    space.work += places.length;
    for (let slot = 0, at = move.offset; slot < places.length; slot++, at += boundStride) {
      const metres = move.table
        ? move.table[fromSlot * places.length + slot]
        : outing.leastMetres(wholes[label * WHOLES + STEP], fromSlot, places[slot]);
      const least = sunk + metres * perMetre + bounds[at + ON_ARRIVAL + EFFORT_LEFT];
      if (
        least < this.ceiling &&
        !(next && least >= next.cutoff) &&
        time + metres * secondsPerMetre <= bounds[at + ON_ARRIVAL + LATEST_FINISH] + ROUNDING_SECONDS
      )
        this.tryPaces(layer, label, move, slot, metres);
    }
  }

  private tryPaces(layer: Layer, label: number, move: Move, slot: number, leastMetres: number): void {
    const { outing, space } = this;
    const { paces } = outing.agent;
    const { reals, wholes } = layer;
    const place = outing.stops[move.step].candidates.places[slot];
    const spot = wholes[label * WHOLES + SPOT];
    if (this.used?.sets.forbids(wholes[label * WHOLES + USED], move.step, place)) return;
    space.work += paces.length;
    newWholes[SLOT] = slot;
    newWholes[SPOT] = 0;
    if (spot === 0 && outing.legs.isPlain(place)) {
      for (let pace = 0; pace < paces.length; pace++) {
        newWholes[PACE] = pace;
        if (this.settle(layer, label, move, pace, leastMetres, 0)) this.keep(layer, label, move);
      }
      return;
    }
    const from = this.spots[spot] ?? outing.placeAt(wholes[label * WHOLES + STEP], wholes[label * WHOLES + SLOT]);
    const [time, load] = [reals[label * REALS + TIME], reals[label * REALS + LOAD]];
    for (let pace = 0; pace < paces.length; pace++) {
      const ways = outing.legs.waysTo(from, place, time, paces[pace], load);
      space.work += WORK_OF_A_WAY * (1 + ways.length);
      for (const [way, leg] of ways.entries()) {
        if (!this.settle(layer, label, move, pace, leg.metres, leg.stoppedSeconds)) continue;
        newWholes[PACE] = pace + (way << PACE_BITS);
        newWholes[SPOT] = this.numberOf(outing.spotAfter(move.step, slot, leg));
        this.keep(layer, label, move);
      }
    }
  }

  /** Fills in the new label's numbers. False if it cannot beat the best schedule. */
  private settle({ reals }: Layer, label: number, move: Move, pace: number, metres: number, stopped: number): boolean {
    const { account, agent, stops } = this.outing;
    const { bounds, boundStride, secondWorth } = this.space;
    const stop = stops[move.step];
    const slot = newWholes[SLOT];
    const load = reals[label * REALS + LOAD];
    if (!account.settle(stop, slot, reals[label * REALS + TIME], metres, stopped, agent.paces[pace], load))
      return false;
    const { finish } = account;
    const at = move.offset + slot * boundStride;
    if (finish > bounds[at + LATEST_FINISH] + ROUNDING_SECONDS) return false;
    const effort = reals[label * REALS + EFFORT] + move.drops * EFFORT_OF_A_DROP + account.effort;
    const left = Math.max(bounds[at + EFFORT_LEFT], bounds[at + TIMED_EFFORT_LEFT] - secondWorth * finish);
    newReals[TIME] = finish;
    newReals[EFFORT] = effort;
    newReals[LOAD] = (stop.unloads ? 0 : load) + stop.penalty;
    newReals[ESTIMATE] = effort + left;
    return effort + left < this.ceiling;
  }

  private numberOf(spot: Position | undefined): number {
    if (!spot) return 0;
    this.spotNumbers ??= new Map();
    return remembered(this.spotNumbers, keyOfPoint(spot), () => this.spots.push(spot) - 1);
  }

  /** Files the new label, which a move made from `label`. */
  private keep({ wholes }: Layer, label: number, move: Move): void {
    const mark = wholes[label * WHOLES + MARK];
    const next = this.space.milestoneAfter(wholes[label * WHOLES + MILESTONE], move);
    const layer = this.layerOf(next);
    if (newReals[ESTIMATE] >= layer.cutoff) return;
    newWholes[MILESTONE] = next;
    newWholes[STEP] = move.step;
    newWholes[MARK] =
      mark === PARTED ? PARTED : (this.exclusions as Exclusions).markAfter(mark, move.step, newWholes[SLOT]);
    const place = this.outing.stops[move.step].candidates.places[newWholes[SLOT]];
    newWholes[USED] = this.used?.sets.after(wholes[label * WHOLES + USED], move.step, place) ?? NONE_USED;
    this.space.work += 4 + layer.offer(newReals, newWholes, this.dominance);
    if (layer.count >= 3 * this.width + 16) layer.trim(this.width);
  }
}
