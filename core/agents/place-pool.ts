import type { Place } from '../scenario/scenario.ts';
import { keyOfText, uniformOf } from './random.ts';

interface Entry {
  place: Place;
  key: number;
  weight: number;
}

/**
 * The places that a role may draw, each with its type's weight times its own.
 *
 * A draw walks down the bits of the hashes of their ids, choosing a side by weight. Unlike a running total over the
 * list, this ignores the order of places, and adding one of n moves only about log(n) / n of the people.
 */
export class PlacePool {
  /** Whether drawing from this pool may pin other roles. */
  readonly pinsRoles: boolean;
  private readonly entries: Entry[];
  private readonly weightBefore: Float64Array;

  constructor(places: readonly Place[], typeWeights: ReadonlyMap<string, number>) {
    this.entries = places
      .filter((place) => (typeWeights.get(place.type) ?? 0) > 0 && (place.weight ?? 1) > 0)
      .map((place) => ({
        place,
        key: keyOfText(place.id),
        weight: (typeWeights.get(place.type) ?? 0) * (place.weight ?? 1),
      }))
      .sort((a, b) => a.key - b.key || (a.place.id < b.place.id ? -1 : 1));
    this.pinsRoles = this.entries.some(({ place }) => place.own);
    this.weightBefore = new Float64Array(this.entries.length + 1);
    for (const [at, { weight }] of this.entries.entries()) this.weightBefore[at + 1] = this.weightBefore[at] + weight;
  }

  draw(streamKey: number): Place | undefined {
    const { entries, weightBefore } = this;
    let low = 0;
    let high = entries.length;
    while (high - low > 1) {
      const depth = Math.clz32(entries[low].key ^ entries[high - 1].key);
      const areAlike = depth === 32;
      const split = areAlike ? low + 1 : this.firstWithBit(low, high, 31 - depth);
      const weight =
        uniformOf(streamKey, areAlike ? depth + high - low : depth) * (weightBefore[high] - weightBefore[low]);
      if (weight < weightBefore[split] - weightBefore[low]) high = split;
      else low = split;
    }
    return entries[low]?.place;
  }

  private firstWithBit(from: number, to: number, bit: number): number {
    let without = from;
    let having = to - 1;
    while (having - without > 1) {
      const middle = (without + having) >> 1;
      if ((this.entries[middle].key >>> bit) & 1) having = middle;
      else without = middle;
    }
    return having;
  }
}
