/** Makes rings fit to triangulate: no two points coincide, and edges meet only at their ends. */
import Flatbush from 'flatbush';
import type { Region } from '../region.ts';
import { turn } from './plane.ts';

export interface Outline {
  /** x, y of each point, in whole millimetres. */
  coords: number[];
  edges: OutlineEdge[];
}

interface OutlineEdge {
  from: number;
  to: number;
  /** How much the winding number is higher on the left than on the right. Never 0. */
  winding: number;
}

/** Rerouted edges settle in two or three passes. */
const MOST_PASSES = 32;

class PointSet {
  readonly coords: number[] = [];
  private readonly columns = new Map<number, Map<number, number>>();

  add(x: number, y: number): number {
    const column = this.columns.get(x) ?? new Map<number, number>();
    this.columns.set(x, column);
    if (!column.has(y)) column.set(y, this.coords.push(x, y) / 2 - 1);
    return column.get(y) as number;
  }
}

/** Edges between the same two points become one, or none if they cancel. */
function merged(edges: OutlineEdge[], pointCount: number): OutlineEdge[] {
  const byEnds = new Map<number, OutlineEdge>();
  for (const edge of edges) {
    const key = Math.min(edge.from, edge.to) * pointCount + Math.max(edge.from, edge.to);
    const twin = byEnds.get(key);
    if (twin) twin.winding += twin.from === edge.from ? edge.winding : -edge.winding;
    else byEnds.set(key, edge);
  }
  return [...byEnds.values()].filter((edge) => edge.winding !== 0 && edge.from !== edge.to);
}

type Segment = [ax: number, ay: number, bx: number, by: number];

function segmentOf(coords: number[], { from, to }: OutlineEdge): Segment {
  return [coords[2 * from], coords[2 * from + 1], coords[2 * to], coords[2 * to + 1]];
}

function boundsOf([ax, ay, bx, by]: Segment): Segment {
  return [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
}

function addCrossings(points: PointSet, edges: OutlineEdge[]): void {
  const segments = edges.map((edge) => segmentOf(points.coords, edge));
  const index = new Flatbush(edges.length);
  for (const segment of segments) index.add(...boundsOf(segment));
  index.finish();
  segments.forEach((segment, first) => {
    const [ax, ay, bx, by] = segment;
    for (const second of index.search(...boundsOf(segment))) {
      if (second <= first) continue;
      const [cx, cy, dx, dy] = segments[second];
      const [sideA, sideB] = [turn(cx, cy, dx, dy, ax, ay), turn(cx, cy, dx, dy, bx, by)];
      if (sideA * sideB >= 0 || turn(ax, ay, bx, by, cx, cy) * turn(ax, ay, bx, by, dx, dy) >= 0) continue;
      const share = sideA / (sideA - sideB);
      points.add(Math.round(ax + share * (bx - ax)) + 0, Math.round(ay + share * (by - ay)) + 0);
    }
  });
}

/** Whether the line passes through the millimetre square around a point, which has its lower and left sides only. */
function passesPixel([ax, ay, bx, by]: Segment, x: number, y: number): boolean {
  const reach = (Math.abs(bx - ax) + Math.abs(by - ay)) / 2;
  const side = turn(ax, ay, bx, by, x, y);
  return Math.abs(side) < reach || (Math.abs(side) === reach && turn(ax, ay, bx, by, x - 0.5, y - 0.5) === 0);
}

/** Bends each edge through the points whose squares it passes. */
function rerouted(coords: number[], edges: OutlineEdge[]): OutlineEdge[] {
  const index = new Flatbush(coords.length / 2);
  for (let i = 0; i < coords.length; i += 2) index.add(coords[i], coords[i + 1]);
  index.finish();
  return edges.flatMap((edge) => {
    const segment = segmentOf(coords, edge);
    const isPassed = (point: number): boolean =>
      point !== edge.from && point !== edge.to && passesPixel(segment, coords[2 * point], coords[2 * point + 1]);
    const passed = index.search(...boundsOf(segment), isPassed);
    if (passed.length === 0) return edge;
    const [ax, ay, bx, by] = segment;
    const along = (point: number): number =>
      (coords[2 * point] - ax) * (bx - ax) + (coords[2 * point + 1] - ay) * (by - ay);
    const chain = [edge.from, ...passed.sort((a, b) => along(a) - along(b)), edge.to];
    return chain.slice(1).map((to, i) => ({ from: chain[i], to, winding: edge.winding }));
  });
}

export function snapRound(region: Region): Outline {
  const points = new PointSet();
  let edges = region.flatMap((ring) => {
    const ids = ring.map(({ x, y }) => points.add(x + 0, y + 0));
    return ids.map((from, i) => ({ from, to: ids[(i + 1) % ids.length], winding: 1 }));
  });
  edges = merged(edges, points.coords.length);
  for (let pass = 0; pass < MOST_PASSES && edges.length > 0; pass++) {
    addCrossings(points, edges);
    const bent = rerouted(points.coords, edges);
    if (bent.length === edges.length) break;
    edges = merged(bent, points.coords.length);
  }
  return { coords: points.coords, edges };
}
