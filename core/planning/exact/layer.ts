/** A label is a way of getting somewhere. These are its numbers, in `Layer.reals`: */
export const TIME = 0;
export const EFFORT = 1;
export const LOAD = 2;
/** A lower bound on any schedule that begins with it; infinite once another label has beaten it. */
export const ESTIMATE = 3;
export const REALS = 4;

/** And in `Layer.wholes`: */
export const MILESTONE = 0;
export const STEP = 1;
export const SLOT = 2;
/** See `Exclusions`. */
export const MARK = 3;
/** Where the person stands in the slot's area, among the search's spots; 0 at a place without one. */
export const SPOT = 4;
/** With the way of the leg in its upper bits. */
export const PACE = 5;
export const PACE_BITS = 16;
/** Its place in the trail of the label before it. */
export const BEFORE = 6;
/** See `UsedPlaces`. */
export const USED = 7;
const NEXT_IN_BUCKET = 8;
export const WHOLES = 9;

const FIRST_CAPACITY = 64;

export interface Dominance {
  /** The most that being a second early can cost later on. */
  earlinessCost: number;
  /** Before this time being early proves nothing, because a gate may yet open, or a queue or a jam clear. */
  lastChange: number;
}

/** The labels of one rank that no other beats. */
export class Layer {
  count = 0;
  reals = new Float64Array(FIRST_CAPACITY * REALS);
  wholes = new Int32Array(FIRST_CAPACITY * WHOLES);
  /** Labels estimated at this or more are turned away, because the layer has enough better ones. */
  cutoff = Infinity;
  /** The least estimate among the labels that were cut. */
  leastCut = Infinity;
  private buckets = new Int32Array(FIRST_CAPACITY).fill(-1);

  get isSmall(): boolean {
    return this.buckets.length <= 16 * FIRST_CAPACITY;
  }

  clear(): void {
    for (let label = 0; label < this.count; label++) this.buckets[this.bucketOf(this.wholes, label * WHOLES)] = -1;
    this.count = 0;
    this.cutoff = Infinity;
    this.leastCut = Infinity;
  }

  /** Adds the label unless another beats it, and strikes out those that it beats. Returns the comparisons made. */
  offer(reals: Float64Array, wholes: Int32Array, rule: Dominance): number {
    if (this.count === this.buckets.length) this.rebuild(2 * this.count);
    const bucket = this.bucketOf(wholes, 0);
    let comparisons = 0;
    for (let other = this.buckets[bucket], before = -1; other >= 0; comparisons++) {
      const at = other * WHOLES;
      const next = this.wholes[at + NEXT_IN_BUCKET];
      const isRival =
        this.wholes[at + MILESTONE] === wholes[MILESTONE] &&
        this.wholes[at + STEP] === wholes[STEP] &&
        this.wholes[at + SLOT] === wholes[SLOT] &&
        this.wholes[at + SPOT] === wholes[SPOT] &&
        this.wholes[at + USED] === wholes[USED] &&
        this.wholes[at + MARK] === wholes[MARK];
      if (isRival && beats(this.reals, other * REALS, reals, 0, rule)) return comparisons;
      if (isRival && beats(reals, 0, this.reals, other * REALS, rule)) {
        this.reals[other * REALS + ESTIMATE] = Infinity;
        if (before < 0) this.buckets[bucket] = next;
        else this.wholes[before * WHOLES + NEXT_IN_BUCKET] = next;
      } else before = other;
      other = next;
    }
    this.append(reals, 0, wholes, 0, bucket);
    return comparisons;
  }

  /** Keeps the `width` labels of least estimate. */
  trim(width: number): void {
    if (this.count <= width) return;
    const estimates = new Float64Array(this.count);
    for (let label = 0; label < this.count; label++) estimates[label] = this.reals[label * REALS + ESTIMATE];
    const cutoff = estimates.sort()[width];
    // Of labels that tie at the cut, the first are kept.
    let tiesKept = width - estimates.indexOf(cutoff);
    for (let at = ESTIMATE; at < this.count * REALS; at += REALS)
      if (this.reals[at] > cutoff || (this.reals[at] === cutoff && tiesKept-- <= 0)) this.reals[at] = Infinity;
    this.cutoff = Math.min(this.cutoff, cutoff);
    this.leastCut = Math.min(this.leastCut, cutoff);
    this.rebuild(this.buckets.length);
  }

  leastEstimate(): number {
    let least = this.leastCut;
    for (let label = 0; label < this.count; label++) least = Math.min(least, this.reals[label * REALS + ESTIMATE]);
    return least;
  }

  private rebuild(capacity: number): void {
    const { count, reals, wholes } = this;
    if (capacity > this.buckets.length) {
      this.reals = new Float64Array(capacity * REALS);
      this.wholes = new Int32Array(capacity * WHOLES);
      this.buckets = new Int32Array(capacity);
    }
    this.buckets.fill(-1);
    this.count = 0;
    for (let label = 0; label < count; label++)
      if (reals[label * REALS + ESTIMATE] < Infinity)
        this.append(reals, label * REALS, wholes, label * WHOLES, this.bucketOf(wholes, label * WHOLES));
  }

  private append(reals: Float64Array, realsAt: number, wholes: Int32Array, wholesAt: number, bucket: number): void {
    const label = this.count++;
    for (let field = 0; field < REALS; field++) this.reals[label * REALS + field] = reals[realsAt + field];
    for (let field = 0; field < NEXT_IN_BUCKET; field++) this.wholes[label * WHOLES + field] = wholes[wholesAt + field];
    this.wholes[label * WHOLES + NEXT_IN_BUCKET] = this.buckets[bucket];
    this.buckets[bucket] = label;
  }

  private bucketOf(wholes: Int32Array, at: number): number {
    const hash =
      Math.imul(wholes[at + MILESTONE], 0x9e3779b1) +
      Math.imul(wholes[at + STEP], 0x85ebca6b) +
      Math.imul(wholes[at + SLOT], 0xc2b2ae35) +
      Math.imul(wholes[at + USED], 0x27d4eb2f);
    return (hash ^ (hash >>> 15)) & (this.buckets.length - 1);
  }
}

/** One label beats another if it is no later, carries no more, and is cheaper by as much as being early can cost. */
function beats(one: Float64Array, oneAt: number, other: Float64Array, otherAt: number, rule: Dominance): boolean {
  const lead = other[otherAt + TIME] - one[oneAt + TIME];
  return (
    lead >= 0 &&
    one[oneAt + LOAD] <= other[otherAt + LOAD] &&
    one[oneAt + EFFORT] + (lead > 0 ? lead * rule.earlinessCost : 0) <= other[otherAt + EFFORT] &&
    (lead === 0 || one[oneAt + TIME] > rule.lastChange)
  );
}
