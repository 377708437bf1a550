import Flatbush from 'flatbush';
import { lengthOf, nearestShare } from './plane.ts';

export interface SegmentPoint {
  segment: number;
  /** From 0 at the segment's start to 1 at its end. */
  share: number;
  x: number;
  y: number;
  metresAway: number;
}

/** Finds the segments near a point. */
export class SegmentIndex {
  /** x1, y1, x2, y2 of each. */
  private readonly ends: ArrayLike<number>;
  private readonly tree: Flatbush | undefined;

  constructor(ends: ArrayLike<number>) {
    this.ends = ends;
    if (ends.length === 0) return;
    this.tree = new Flatbush(ends.length / 4);
    for (let i = 0; i < ends.length; i += 4) {
      const [ax, ay, bx, by] = [ends[i], ends[i + 1], ends[i + 2], ends[i + 3]];
      this.tree.add(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by));
    }
    this.tree.finish();
  }

  /** The nearest point of each segment that is near enough, nearest first. */
  within(x: number, y: number, metres: number): SegmentPoint[] {
    return (this.tree?.search(x - metres, y - metres, x + metres, y + metres) ?? [])
      .map((segment) => this.pointOn(segment, x, y))
      .filter((point) => point.metresAway <= metres)
      .sort((a, b) => a.metresAway - b.metresAway || a.segment - b.segment);
  }

  /** The segments whose boxes meet that of a line, in no order. */
  nearLine(ax: number, ay: number, bx: number, by: number): number[] {
    return this.tree?.search(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)) ?? [];
  }

  nearest(x: number, y: number, withinMetres = Number.POSITIVE_INFINITY): SegmentPoint | undefined {
    // The segment with the nearest box need not be the nearest, but it bounds the search.
    const [candidate] = this.tree?.neighbors(x, y, 1, withinMetres) ?? [];
    if (candidate === undefined) return undefined;
    const bound = this.pointOn(candidate, x, y);
    const nearest = this.within(x, y, Math.min(withinMetres, bound.metresAway))[0] ?? bound;
    return nearest.metresAway <= withinMetres ? nearest : undefined;
  }

  private pointOn(segment: number, px: number, py: number): SegmentPoint {
    const { ends } = this;
    const [ax, ay, bx, by] = [ends[4 * segment], ends[4 * segment + 1], ends[4 * segment + 2], ends[4 * segment + 3]];
    const share = nearestShare(ax, ay, bx, by, px, py);
    const [x, y] = [ax + share * (bx - ax), ay + share * (by - ay)];
    return { segment, share, x, y, metresAway: lengthOf(x - px, y - py) };
  }
}
