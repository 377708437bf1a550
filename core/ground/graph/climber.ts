/** Searches up a hierarchy from a point, in one direction. */
import { growTree, type Tree } from './dijkstra.ts';
import type { ClimbingArcs, Hierarchy } from './hierarchy.ts';

/** The nodes that a point is joined to, and how far each is. */
export interface Reach {
  nodes: number[];
  metres: number[];
}

/** The ranks that a point climbs to by shortest paths. Any two points' labels meet on a shortest path between them. */
export interface Label {
  hubs: Int32Array;
  metres: Float64Array;
  /** The rank before each hub on the climb, or -1. */
  below: Int32Array;
}

const BEATEN = -2;
const SLAB_BYTES = 32_768;

export class Climber {
  private readonly hierarchy: Hierarchy;
  private readonly along: ClimbingArcs;
  private readonly against: ClimbingArcs;
  private readonly metres: Float64Array;
  private readonly below: Int32Array;
  /** A bit for each rank. Arcs only climb, so taking ranks in order needs no heap. */
  private readonly pending: Int32Array;
  private readonly visited: Int32Array;
  private slab = new ArrayBuffer(0);
  private slabBytesUsed = 0;

  constructor(hierarchy: Hierarchy, direction: 'leaving' | 'arriving') {
    const count = hierarchy.rankOf.length;
    this.hierarchy = hierarchy;
    this.along = hierarchy[direction];
    this.against = hierarchy[direction === 'leaving' ? 'arriving' : 'leaving'];
    this.metres = new Float64Array(count).fill(Number.POSITIVE_INFINITY);
    this.below = new Int32Array(count);
    this.pending = new Int32Array((count >> 5) + 1);
    this.visited = new Int32Array(count);
  }

  labelOf(reach: Reach): Label {
    const { metres, below, visited } = this;
    for (let i = 0; i < reach.nodes.length; i++) this.reach(this.hierarchy.rankOf[reach.nodes[i]], reach.metres[i], -1);
    const visitedCount = this.climb();
    const count = this.keepShortest(visitedCount);
    const label = this.emptyLabel(count);
    for (let i = 0, entry = 0; i < visitedCount; i++) {
      const rank = visited[i];
      if (below[rank] !== BEATEN) {
        label.hubs[entry] = rank;
        label.metres[entry] = metres[rank];
        label.below[entry++] = below[rank];
      }
      metres[rank] = Number.POSITIVE_INFINITY;
    }
    return label;
  }

  /** Carries a climb on through the core. */
  coreTreeOf({ hubs, metres }: Label): Tree {
    return growTree(this.along, this.hierarchy.firstCoreRank, hubs, metres);
  }

  /** The distance of every rank, by one sweep down from the top. */
  sweep(label: Label): Float64Array {
    const { firstCoreRank } = this.hierarchy;
    const metres = new Float64Array(this.metres.length).fill(Number.POSITIVE_INFINITY);
    for (let i = 0; i < label.hubs.length; i++) metres[label.hubs[i]] = label.metres[i];
    metres.set(this.coreTreeOf(label).metres, firstCoreRank);
    for (let rank = firstCoreRank - 1; rank >= 0; rank--) metres[rank] = this.leastFromAbove(rank, metres);
    return metres;
  }

  /** A buffer of its own would cost more than the climb. */
  private emptyLabel(count: number): Label {
    if (this.slabBytesUsed + 16 * count > this.slab.byteLength) {
      this.slab = new ArrayBuffer(Math.max(SLAB_BYTES, 16 * count));
      this.slabBytesUsed = 0;
    }
    const start = this.slabBytesUsed;
    this.slabBytesUsed += 16 * count;
    return {
      metres: new Float64Array(this.slab, start, count),
      hubs: new Int32Array(this.slab, start + 8 * count, count),
      below: new Int32Array(this.slab, start + 12 * count, count),
    };
  }

  private reach(rank: number, metres: number, below: number): void {
    if (metres >= this.metres[rank]) return;
    this.metres[rank] = metres;
    this.below[rank] = below;
    this.pending[rank >> 5] |= 1 << (rank & 31);
  }

  private leastFromAbove(rank: number, metres: Float64Array): number {
    const { firstArc, arcTarget, arcMetres } = this.against;
    let least = metres[rank];
    for (let arc = firstArc[rank], end = firstArc[rank + 1]; arc < end; arc++) {
      const total = metres[arcTarget[arc]] + arcMetres[arc];
      if (total < least) least = total;
    }
    return least;
  }

  /** Fills `visited`, in ascending order. */
  private climb(): number {
    const { pending, metres, visited } = this;
    const { firstArc, arcTarget, arcMetres } = this.along;
    const { firstCoreRank } = this.hierarchy;
    let count = 0;
    for (let word = 0; word < pending.length; word++) {
      while (pending[word] !== 0) {
        const rank = 32 * word + 31 - Math.clz32(pending[word] & -pending[word]);
        pending[word] &= pending[word] - 1;
        visited[count++] = rank;
        if (rank >= firstCoreRank) continue;
        const soFar = metres[rank];
        for (let arc = firstArc[rank], end = firstArc[rank + 1]; arc < end; arc++) {
          const total = soFar + arcMetres[arc];
          if (total < metres[arcTarget[arc]]) this.reach(arcTarget[arc], total, rank);
        }
      }
    }
    return count;
  }

  /** Marks the ranks that are nearer by way of a higher one, as no shortest path climbs to those. Counts the rest. */
  private keepShortest(visitedCount: number): number {
    const { metres, visited } = this;
    let kept = visitedCount;
    for (let i = visitedCount - 1; i >= 0; i--) {
      const rank = visited[i];
      if (rank >= this.hierarchy.firstCoreRank) continue;
      const least = this.leastFromAbove(rank, metres);
      if (least === metres[rank]) continue;
      metres[rank] = least;
      this.below[rank] = BEATEN;
      kept--;
    }
    return kept;
  }
}
