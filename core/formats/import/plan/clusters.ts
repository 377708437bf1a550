/** Sorts a sheet's parts into the heaps that white space keeps apart. */
import { type Bounds, boundsOf, pointBetween } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import { groupsOf } from '../groups.ts';
import { boundsOfFigures, edgesOf, lengthOfFigure, type Part } from './drawing.ts';
import { lengthOf } from './span.ts';

export interface Cluster {
  parts: Part[];
  bounds: Bounds;
}

const CELL_METRES = 0.4;
const MOST_CELLS = 500_000;
const MOST_CLUSTERS = 300;
const WIDEST_GAP_METRES = 4;
const NEIGHBOURS = [
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
];

export const widthOf = ({ minX, maxX }: Bounds): number => maxX - minX;
export const heightOf = ({ minY, maxY }: Bounds): number => maxY - minY;
export const boxAreaOf = (bounds: Bounds): number => widthOf(bounds) * heightOf(bounds);
export const grown = ({ minX, minY, maxX, maxY }: Bounds, by: number): Bounds => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

/** Negative where they are apart. */
function overlapOf(a: Bounds, b: Bounds): [x: number, y: number] {
  return [Math.min(a.maxX, b.maxX) - Math.max(a.minX, b.minX), Math.min(a.maxY, b.maxY) - Math.max(a.minY, b.minY)];
}

/** How much of the box `inner` lies in `outer`. A line's box counts as a little broad. */
export function shareWithin(inner: Bounds, outer: Bounds): number {
  const box = grown(inner, 0.05);
  const [x, y] = overlapOf(box, grown(outer, 0.05));
  return x > 0 && y > 0 ? (x * y) / boxAreaOf(box) : 0;
}

/** The largest first. */
export function touchingClusters(parts: Part[]): Cluster[] {
  const size = Math.max(CELL_METRES, sumBy(parts, lengthOfFigure) / MOST_CELLS);
  const columns = new Map<number, Map<number, Part>>();
  const links: Part[][] = [];
  for (const edge of edgesOf(parts)) {
    const steps = Math.ceil(lengthOf(edge) / size) || 1;
    for (let step = 0; step <= steps; step++) {
      const [x, y] = pointBetween(edge.from, edge.to, step / steps).map((metres) => Math.floor(metres / size));
      const column = columns.get(x) ?? new Map<number, Part>();
      const other = column.get(y);
      if (other && other !== edge.owner) links.push([other, edge.owner]);
      columns.set(x, column.set(y, edge.owner));
    }
  }
  for (const [x, column] of columns)
    for (const [y, part] of column)
      for (const [east, north] of NEIGHBOURS) {
        const other = columns.get(x + east)?.get(y + north);
        if (other && other !== part) links.push([part, other]);
      }
  return groupsOf(parts, links)
    .map((group) => ({ parts: group, bounds: boundsOfFigures(group) }))
    .sort((a, b) => boxAreaOf(b.bounds) - boxAreaOf(a.bounds));
}

/** Whether lines run along less than half of the side that faces the other box. */
function isOpenTowards({ parts, bounds }: Cluster, other: Bounds, axis: 0 | 1): boolean {
  const [low, high, across, isBeyond] =
    axis === 0
      ? [bounds.minX, bounds.maxX, heightOf(bounds), other.minX > bounds.minX]
      : [bounds.minY, bounds.maxY, widthOf(bounds), other.minY > bounds.minY];
  const isNear = (at: number): boolean => (isBeyond ? high - at : at - low) < (high - low) / 3;
  const rows = new Set<number>();
  for (const { from, to } of edgesOf(parts).filter((edge) => isNear(edge.from[axis]) && isNear(edge.to[axis]))) {
    const [first, last] = [from[1 - axis], to[1 - axis]]
      .map((at) => Math.round((40 * at) / (across || 1)))
      .sort((a, b) => a - b);
    for (let row = 0; row <= Math.min(40, last - first); row++) rows.add(first + row);
  }
  return rows.size < 20;
}

/** One lies in the other, or they are two halves of a building with doorways between them. */
function belongTogether(larger: Cluster, smaller: Cluster): boolean {
  if (shareWithin(smaller.bounds, larger.bounds) > 0.3) return true;
  const overlap = overlapOf(larger.bounds, smaller.bounds);
  const axis = overlap[0] < overlap[1] ? 0 : 1;
  if (
    overlap[axis] < -WIDEST_GAP_METRES ||
    overlap[1 - axis] <= 0 ||
    boxAreaOf(smaller.bounds) < 0.05 * boxAreaOf(larger.bounds)
  )
    return false;
  return isOpenTowards(smaller, larger.bounds, axis);
}

export function mergedClusters(clusters: Cluster[]): Cluster[] {
  const merged: Cluster[] = [];
  for (const cluster of clusters) {
    const home = merged.find((larger) => belongTogether(larger, cluster));
    if (!home && merged.length < MOST_CLUSTERS) merged.push({ ...cluster, parts: [...cluster.parts] });
    if (!home) continue;
    for (const part of cluster.parts) home.parts.push(part);
    home.bounds = boundsOf(
      [home.bounds, cluster.bounds].flatMap(({ minX, minY, maxX, maxY }) => [
        [minX, minY],
        [maxX, maxY],
      ]),
    );
  }
  return merged.length < clusters.length && merged.length > 1 ? mergedClusters(merged) : merged;
}
