import Flatbush from 'flatbush';
import { uniformOf } from '../../agents/random.ts';
import { boundsOf, distanceBetween, nearestOnSegment, signedArea } from '../../common/geometry.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Point } from '../../scenario/map.ts';

export interface Segment<Owner> {
  owner: Owner;
  from: Point;
  to: Point;
}

export interface Nearest<Owner> extends Segment<Owner> {
  at: Point;
  metres: number;
}

export const segmentsOf = <Owner>(owner: Owner, path: Point[]): Segment<Owner>[] =>
  path.slice(1).map((to, before) => ({ owner, from: path[before], to }));

/** Flatbush sorts by quicksort, which is quadratic on the regular order of a grid of streets. */
function shuffled<Item>(items: Item[]): Item[] {
  const mixed = [...items];
  for (let last = mixed.length - 1; last > 0; last--) {
    const other = Math.floor(uniformOf(0, last) * (last + 1));
    [mixed[last], mixed[other]] = [mixed[other], mixed[last]];
  }
  return mixed;
}

export class SegmentIndex<Owner> {
  private readonly segments: Segment<Owner>[];
  private readonly tree: Flatbush | undefined;

  constructor(segments: Segment<Owner>[]) {
    this.segments = shuffled(segments);
    if (segments.length === 0) return;
    this.tree = new Flatbush(segments.length);
    for (const { from, to } of this.segments) {
      const [[ax, ay], [bx, by]] = [from, to];
      this.tree.add(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by));
    }
    this.tree.finish();
  }

  /** Nearest first. */
  within(point: Point, reachMetres: number): Nearest<Owner>[] {
    const [x, y] = point;
    return this.inBox(x - reachMetres, y - reachMetres, x + reachMetres, y + reachMetres)
      .map(({ owner, from, to }) => {
        const at = nearestOnSegment(point, from, to);
        return { owner, from, to, at, metres: distanceBetween(at, point) };
      })
      .filter(({ metres }) => metres <= reachMetres)
      .sort((a, b) => a.metres - b.metres);
  }

  nearest(point: Point, reachMetres: number): Nearest<Owner> | undefined {
    for (let reach = Math.min(2, reachMetres); ; reach = Math.min(2 * reach, reachMetres)) {
      const [best] = this.within(point, reach);
      if (best || reach >= reachMetres) return best;
    }
  }

  /** Those that the line crosses, each with the share of the line that lies before it. Nearest first. */
  crossings(start: Point, end: Point): (Segment<Owner> & { share: number })[] {
    const { minX, minY, maxX, maxY } = boundsOf([start, end]);
    const crossed = this.inBox(minX, minY, maxX, maxY).flatMap(({ owner, from, to }) => {
      const [before, after] = [signedArea([from, to, start]), signedArea([from, to, end])];
      const isMet = before * after < 0 && signedArea([start, end, from]) * signedArea([start, end, to]) <= 0;
      return isMet ? [{ owner, from, to, share: before / (before - after) }] : [];
    });
    return crossed.sort((a, b) => a.share - b.share);
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): Segment<Owner>[] {
    return (this.tree?.search(minX, minY, maxX, maxY) ?? []).map((index) => this.segments[index]);
  }
}

/** The edges of polygons. */
export class PolygonIndex<Owner extends Polygon> extends SegmentIndex<Owner> {
  constructor(polygons: Owner[]) {
    const edgesOf = (polygon: Owner): Segment<Owner>[] =>
      [polygon.outline, ...polygon.holes].flatMap((ring) => segmentsOf(polygon, [...ring, ...ring.slice(0, 1)]));
    super(polygons.flatMap(edgesOf));
  }

  /** The polygons that hold the point. */
  holding([x, y]: Point): Owner[] {
    const entered = new Set<Owner>();
    for (const { owner, from, to } of this.inBox(x, y, Number.POSITIVE_INFINITY, y)) {
      const crosses =
        from[1] > y !== to[1] > y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]);
      if (crosses && !entered.delete(owner)) entered.add(owner);
    }
    return [...entered];
  }
}
