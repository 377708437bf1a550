/** The lengths of the shortcuts between ranks, found by going through triangles of neighbours. */

/** One direction of the pairs in `Shortcuts`. */
interface Lengths {
  metres: Float64Array;
  /** The lower rank that the way passes, or -1 for an arc of the graph. */
  middle: Int32Array;
  /** Whether some way over a higher rank is shorter. */
  isBeaten: Uint8Array;
}

const lengthsFor = (count: number): Lengths => ({
  metres: new Float64Array(count).fill(Number.POSITIVE_INFINITY),
  middle: new Int32Array(count).fill(-1),
  isBeaten: new Uint8Array(count),
});

/** Pairs `first[r]` up to `first[r + 1]` join rank `r` to higher ranks, in ascending order. */
export class Shortcuts {
  readonly first: Int32Array;
  readonly higher: Int32Array;
  readonly up: Lengths;
  readonly down: Lengths;

  /** Below the core, any two higher neighbours of a rank must be neighbours themselves. */
  constructor(higherByRank: number[][]) {
    this.first = new Int32Array(higherByRank.length + 1);
    for (const [rank, list] of higherByRank.entries()) this.first[rank + 1] = this.first[rank] + list.length;
    const count = this.first[higherByRank.length];
    this.higher = new Int32Array(count);
    for (const [rank, list] of higherByRank.entries()) {
      this.higher.set(list, this.first[rank]);
      this.higher.subarray(this.first[rank], this.first[rank + 1]).sort();
    }
    [this.up, this.down] = [lengthsFor(count), lengthsFor(count)];
  }

  addArc(from: number, to: number, metres: number): void {
    const pair = this.higher.indexOf(Math.max(from, to), this.first[Math.min(from, to)]);
    const lengths = from < to ? this.up : this.down;
    lengths.metres[pair] = Math.min(lengths.metres[pair], metres);
  }

  /** Lets each two of a rank's higher neighbours go by way of it. For ranks in ascending order. */
  bridge(rank: number): void {
    const { first, higher } = this;
    const { metres: up, middle: upMiddle } = this.up;
    const { metres: down, middle: downMiddle } = this.down;
    for (let near = first[rank], end = first[rank + 1]; near < end; near++) {
      const toNear = up[near];
      const fromNear = down[near];
      for (let far = near + 1, across = first[higher[near]]; far < end; far++) {
        while (higher[across] !== higher[far]) across++;
        if (fromNear + up[far] < up[across]) {
          up[across] = fromNear + up[far];
          upMiddle[across] = rank;
        }
        if (down[far] + toNear < down[across]) {
          down[across] = down[far] + toNear;
          downMiddle[across] = rank;
        }
      }
    }
  }

  /** Marks a rank's shortcuts that are no shortest paths, which most are not. For ranks in descending order. */
  weed(rank: number): void {
    this.weedOneWay(rank, this.up, this.down.metres);
    this.weedOneWay(rank, this.down, this.up.metres);
  }

  private weedOneWay(rank: number, { metres, isBeaten }: Lengths, backMetres: Float64Array): void {
    const { first, higher } = this;
    for (let near = first[rank], end = first[rank + 1]; near < end; near++) {
      for (let far = near + 1, across = first[higher[near]]; far < end; far++) {
        while (higher[across] !== higher[far]) across++;
        if (metres[near] + metres[across] < metres[far]) {
          metres[far] = metres[near] + metres[across];
          isBeaten[far] = 1;
        } else if (metres[far] + backMetres[across] < metres[near]) {
          metres[near] = metres[far] + backMetres[across];
          isBeaten[near] = 1;
        }
      }
    }
  }
}
