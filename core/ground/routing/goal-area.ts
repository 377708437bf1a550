import {
  type Bounds,
  boundsOf,
  distanceBetween,
  nearestOnSegment,
  type Point,
  pointBetween,
  type Ring,
  ringContains,
} from '../../common/geometry.ts';
import { gateCrossing } from '../gates.ts';
import { startX, startY } from '../mesh/mesh.ts';
import { lengthOf, nearestShare } from '../mesh/plane.ts';
import { viewFrom } from '../mesh/sight.ts';
import type { FreeSpace } from './free-space.ts';

/** Thresholds stop this short of a wall, so that no line of sight to them runs along it. */
export const OFF_WALL_METRES = 0.01;

/** A stretch of an area's outline that a body can cross. */
export type Threshold = [from: Point, to: Point];

/** Where a straight walk reaches an area. */
export interface AreaEntry {
  at: Point;
  metres: number;
  /** Undefined for someone who is inside already. */
  threshold?: Threshold;
}

/** The parts of one side of an outline that lie in the free space. */
function thresholdsAlong({ locator }: FreeSpace, a: Point, b: Point): Threshold[] {
  const { wallEnds: ends } = locator;
  const cuts = locator.walls.nearLine(...a, ...b).flatMap((wall) => {
    const [ax, ay, bx, by] = ends.subarray(4 * wall, 4 * wall + 4);
    return gateCrossing({ from: [ax, ay], to: [bx, by] }, a, b) ?? [];
  });
  const shares = [0, ...cuts.sort((one, other) => one - other), 1];
  const margin = OFF_WALL_METRES / distanceBetween(a, b);
  return shares.slice(1).flatMap((end, at): Threshold[] => {
    const [from, to] = [at === 0 ? 0 : shares[at] + margin, at === cuts.length ? 1 : end - margin];
    const isFree = from < to && margin < Infinity && locator.spotAt(...pointBetween(a, b, (from + to) / 2));
    return isFree ? [[pointBetween(a, b, from), pointBetween(a, b, to)]] : [];
  });
}

/** A place's area as the end of a walk: any part of it will do. */
export class GoalArea {
  readonly bounds: Bounds;
  private readonly space: FreeSpace;
  private readonly ring: Ring;
  private readonly thresholds: Threshold[];
  private readonly isBarred: (from: Point, to: Point) => boolean;

  /** `marker` is in the free space. It stands in for an outline that nobody can cross. */
  constructor(space: FreeSpace, ring: Ring, marker: Point, isBarred: (from: Point, to: Point) => boolean) {
    this.isBarred = isBarred;
    this.space = space;
    this.ring = ring;
    const sides = ring.flatMap((corner, at) => thresholdsAlong(space, corner, ring[(at + 1) % ring.length]));
    this.thresholds = sides.length > 0 ? sides : [[marker, marker]];
    this.bounds = boundsOf([...ring, ...this.thresholds.flat()]);
  }

  /**
   * The nearest part that is in sight of a point on its floor, square to a threshold or at the end of one. A shortest
   * path ends in no other way: where the rest of a threshold is nearer but hidden, it turns at the corner that hides it.
   */
  entryFrom(x: number, y: number, isEitherWay = false): AreaEntry | undefined {
    const from: Point = [x, y];
    if (ringContains(this.ring, from)) return { at: from, metres: 0 };
    let best: AreaEntry | undefined;
    for (const threshold of this.thresholds) {
      const at = nearestOnSegment(from, ...threshold);
      const metres = lengthOf(at[0] - x, at[1] - y);
      if (metres >= (best?.metres ?? Infinity)) continue;
      if (!isEitherWay && this.isBarred(from, at)) continue;
      if (metres === 0 || this.space.isClear(at[0], at[1], x, y)) best = { at, metres, threshold };
    }
    return best;
  }

  /** Holds every corner of the floor from which `entryFrom` finds a way in. */
  cornersFacing(): Set<number> {
    const { mesh, corners, locator } = this.space;
    const found = new Set<number>();
    for (const threshold of this.thresholds) {
      for (const end of threshold) {
        const spot = locator.nearestSpot(...end);
        for (const edge of spot ? viewFrom(mesh, spot).vertexEdges : []) found.add(corners.cornerAt[edge]);
      }
      const [[ax, ay], [bx, by]] = threshold;
      corners.leavingWall.forEach((wall, corner) => {
        const share = nearestShare(ax, ay, bx, by, startX(mesh, wall), startY(mesh, wall));
        if (share > 0 && share < 1) found.add(corner);
      });
    }
    found.delete(-1);
    return found;
  }
}
