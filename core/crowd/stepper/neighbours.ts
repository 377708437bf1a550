import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from './bodies.ts';
import { PairList } from './pair-list.ts';

const { sightMetres } = CROWD_PARAMETERS.body;

const CELLS_PER_METRE = 1 / sightMetres;
const LEAST_BUCKETS = 1024;
const LAYER_STRIDE = 7919;

const bucketsFor = (bodies: number): number => Math.max(LEAST_BUCKETS, 2 ** Math.ceil(Math.log2(2 * bodies + 1)));

function accumulate(counts: Int32Array, length: number): void {
  for (let at = 1; at < length; at++) counts[at] += counts[at - 1];
}

/**
 * Finds who is near whom. Cells are wound row by row round a table whose size follows the crowd's, not the map's: an
 * empty town costs nothing, and cells that are side by side stay side by side in memory.
 */
export class Neighbours {
  readonly pairs = new PairList();
  private readonly bodies: Bodies;
  private readonly firstSlot: Int32Array;
  private readonly bucketOfSlot: Int32Array;
  private readonly order: Int32Array;
  /** Those who came since the last sort, chained by bucket; slots are stored plus one, so that 0 ends a chain. */
  private readonly firstNewcomer: Int32Array;
  private readonly nextNewcomer: Int32Array;
  private mask = LEAST_BUCKETS - 1;
  private rowStride = 35;

  constructor(bodies: Bodies) {
    this.bodies = bodies;
    this.firstSlot = new Int32Array(bucketsFor(bodies.slots) + 2);
    this.firstNewcomer = new Int32Array(bucketsFor(bodies.slots));
    this.bucketOfSlot = new Int32Array(bodies.slots);
    this.order = new Int32Array(bodies.slots);
    this.nextNewcomer = new Int32Array(bodies.slots);
  }

  /** Puts the bodies in the order of their cells, without the removed ones. */
  sort(): void {
    const buckets = bucketsFor(this.bodies.count);
    this.mask = buckets - 1;
    this.rowStride = Math.round(Math.sqrt(buckets) * 1.1) | 1;
    this.firstNewcomer.fill(0, 0, buckets);
    this.firstSlot.fill(0, 0, buckets + 2);
    this.countBuckets();
    accumulate(this.firstSlot, buckets + 2);
    this.fillOrder();
    this.bodies.rearrange(this.order, this.firstSlot[buckets]);
  }

  /** Lists each two bodies within sight once. They must have just been sorted. */
  findPairs(): void {
    const { firstSlot, mask, rowStride } = this;
    const { layer, x, y, count } = this.bodies;
    this.pairs.length = 0;
    for (let slot = 0; slot < count; slot++) {
      const bucket = this.bucketAt(layer[slot], x[slot], y[slot]);
      const above = (bucket + rowStride - 1) & mask;
      this.pairWith(slot, slot + 1, firstSlot[Math.min(bucket + 1, mask) + 1]);
      this.pairWith(slot, firstSlot[above], firstSlot[Math.min(above + 2, mask) + 1]);
      if (bucket === mask) this.pairWith(slot, 0, firstSlot[1]);
      if (above + 2 > mask) this.pairWith(slot, 0, firstSlot[above + 2 - mask]);
    }
  }

  /** Makes a body that was added since the last sort known to `hasRoom`. */
  welcome(slot: number): void {
    const { layer, x, y } = this.bodies;
    const bucket = this.bucketAt(layer[slot], x[slot], y[slot]);
    this.nextNewcomer[slot] = this.firstNewcomer[bucket];
    this.firstNewcomer[bucket] = slot + 1;
  }

  /** Whether a disc touches nobody. */
  hasRoom(layer: number, x: number, y: number, radius: number): boolean {
    const centre = this.bucketAt(layer, x, y);
    for (let cell = 0; cell < 9; cell++) {
      const bucket = (centre + (cell % 3) - 1 + (Math.floor(cell / 3) - 1) * this.rowStride) & this.mask;
      for (let slot = this.firstSlot[bucket]; slot < this.firstSlot[bucket + 1]; slot++) {
        if (this.touches(slot, layer, x, y, radius)) return false;
      }
      for (let link = this.firstNewcomer[bucket]; link > 0; link = this.nextNewcomer[link - 1]) {
        if (this.touches(link - 1, layer, x, y, radius)) return false;
      }
    }
    return true;
  }

  private countBuckets(): void {
    const { firstSlot, bucketOfSlot } = this;
    const { agent, layer, x, y, count } = this.bodies;
    for (let slot = 0; slot < count; slot++) {
      if (agent[slot] < 0) continue;
      bucketOfSlot[slot] = this.bucketAt(layer[slot], x[slot], y[slot]);
      firstSlot[bucketOfSlot[slot] + 2]++;
    }
  }

  private fillOrder(): void {
    const { firstSlot, bucketOfSlot, order } = this;
    const { agent, count } = this.bodies;
    for (let slot = 0; slot < count; slot++) if (agent[slot] >= 0) order[firstSlot[bucketOfSlot[slot] + 1]++] = slot;
  }

  private touches(slot: number, layer: number, x: number, y: number, radius: number): boolean {
    const { bodies } = this;
    const squared = (bodies.x[slot] - x) ** 2 + (bodies.y[slot] - y) ** 2;
    return bodies.layer[slot] === layer && squared < (bodies.radius[slot] + radius) ** 2;
  }

  private bucketAt(layer: number, x: number, y: number): number {
    const column = Math.floor(x * CELLS_PER_METRE) | 0;
    const row = Math.floor(y * CELLS_PER_METRE) | 0;
    return (column + Math.imul(row, this.rowStride) + Math.imul(layer, LAYER_STRIDE)) & this.mask;
  }

  private pairWith(slot: number, from: number, to: number): void {
    const { x, y, layer } = this.bodies;
    let { length } = this.pairs;
    const slots = this.pairs.reserve(length + 2 * (to - from));
    for (let other = from; other < to; other++) {
      const dx = x[other] - x[slot];
      const dy = y[other] - y[slot];
      // Written always and kept only if near: a branch here would be guessed wrong half the time.
      slots[length] = slot;
      slots[length + 1] = other;
      length += (+(dx * dx + dy * dy < sightMetres * sightMetres) & +(layer[other] === layer[slot])) << 1;
    }
    this.pairs.length = length;
  }
}
