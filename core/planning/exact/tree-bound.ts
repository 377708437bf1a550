import { BARRED_METRES, type DutyLegs } from './duties.ts';

const ASCENT_STEPS = 150;
const FIRST_STEP_SHARE = 0.1;
const STEP_DECAY = 0.965;

/**
 * Held and Karp's bound. A walk through the open duties is a spanning tree of them, so it is no shorter than the least
 * one. Each duty has a toll on its legs, tuned once so that the least tree comes close to being a walk.
 */
export class TreeBound {
  /** On the whole walk from the origin. */
  readonly metresFromOrigin: number;
  /** Added for the duty at which a walk begins. */
  tolls: Float64Array;
  private readonly legs: DutyLegs;
  private readonly count: number;
  /** The shorter of the two directions. */
  private readonly metres: Float64Array;
  private readonly outside: Int32Array;
  private readonly nearest: Float64Array;
  private readonly nearestTo: Int32Array;
  private readonly degrees: Int32Array;

  constructor(legs: DutyLegs) {
    const count = legs.duties.length;
    this.legs = legs;
    this.count = count;
    this.metres = new Float64Array(count * count).map((_, cell) =>
      Math.min(BARRED_METRES, legs.metres[cell], legs.metres[(cell % count) * count + Math.floor(cell / count)]),
    );
    this.tolls = new Float64Array(count);
    this.nearest = new Float64Array(count);
    [this.outside, this.nearestTo, this.degrees] = [0, 1, 2].map(() => new Int32Array(count));
    this.metresFromOrigin = count > 1 ? this.tuneTolls() : 0;
  }

  /** With the toll of its first duty added, no walk through the open duties is shorter. Prim's method. */
  metresThrough(isOpen: Uint8Array): number {
    const { count, metres, tolls, outside, nearest, nearestTo, degrees } = this;
    let [left, total, last] = [0, 0, -1];
    for (let duty = 0; duty < count; duty++) {
      if (!isOpen[duty]) continue;
      nearest[left] = Infinity;
      outside[left++] = duty;
      total -= 2 * tolls[duty];
      if (this.legs.mayBeLast[duty] && (last < 0 || tolls[duty] < tolls[last])) last = duty;
    }
    if (last < 0) return -Infinity;
    degrees[last]++;
    for (let joined = outside[--left]; left > 0; ) {
      let best = 0;
      for (let at = 0, row = joined * count; at < left; at++) {
        const length = metres[row + outside[at]] + tolls[joined] + tolls[outside[at]];
        if (length < nearest[at]) {
          nearest[at] = length;
          nearestTo[at] = joined;
        }
        if (nearest[at] < nearest[best]) best = at;
      }
      total += nearest[best];
      joined = outside[best];
      degrees[joined]++;
      degrees[nearestTo[best]]++;
      outside[best] = outside[--left];
      nearest[best] = nearest[left];
      nearestTo[best] = nearestTo[left];
    }
    return total + tolls[last];
  }

  /** Subgradient ascent: raises the toll of a duty with more than two legs, and lowers that of one with fewer. */
  private tuneTolls(): number {
    const { count, degrees, tolls } = this;
    const all = new Uint8Array(count).fill(1);
    const fromOrigin = this.legs.metres.subarray(count * count);
    let best = { metres: 0, tolls: tolls.slice() };
    for (let step = 0; step < ASCENT_STEPS; step++) {
      degrees.fill(0);
      const first = fromOrigin.reduce(
        (least, metres, duty) => (metres + tolls[duty] < fromOrigin[least] + tolls[least] ? duty : least),
        0,
      );
      const metres = this.metresThrough(all) + fromOrigin[first] + tolls[first];
      degrees[first]++;
      if (!(Math.abs(metres) < BARRED_METRES)) break;
      if (metres > best.metres) best = { metres, tolls: tolls.slice() };
      const misfit = degrees.reduce((sum, degree) => sum + (degree - 2) ** 2, 0);
      if (misfit === 0) break;
      const size = (FIRST_STEP_SHARE * STEP_DECAY ** step * best.metres) / Math.max(misfit, count / 8);
      for (let duty = 0; duty < count; duty++) tolls[duty] += size * (degrees[duty] - 2);
    }
    this.tolls = best.tolls;
    return best.metres;
  }
}
