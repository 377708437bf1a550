/** Slow, plain answers that share no code with the router. */
import { distanceBetween, nearestOnSegment, pointBetween } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import type { Graph, Route } from '../types.ts';

export type Segment = [Point, Point];

export function segmentsOf(ends: Float64Array): Segment[] {
  return Array.from({ length: ends.length / 4 }, (_, i) => [
    [ends[4 * i], ends[4 * i + 1]],
    [ends[4 * i + 2], ends[4 * i + 3]],
  ]);
}

export function pointsOf(route: Route): Point[] {
  return Array.from(route.floors, (_, i) => [route.points[2 * i], route.points[2 * i + 1]]);
}

const awayFrom = (point: Point, [a, b]: Segment): number => distanceBetween(point, nearestOnSegment(point, a, b));
const side = ([a, b]: Segment, p: Point): number => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
const straddles = (line: Segment, [a, b]: Segment): boolean => side(line, a) * side(line, b) < -1e-14;
const cross = (first: Segment, second: Segment): boolean => straddles(first, second) && straddles(second, first);

export function gapBetween(first: Segment, second: Segment): number {
  if (cross(first, second)) return 0;
  return Math.min(...first.map((end) => awayFrom(end, second)), ...second.map((end) => awayFrom(end, first)));
}

function isInside(walls: Segment[], point: Point): boolean {
  const passed = walls.filter(
    (wall) => wall[0][1] > point[1] !== wall[1][1] > point[1] && side(wall, point) > 0 === wall[1][1] > wall[0][1],
  );
  return passed.length % 2 === 1 || walls.some((wall) => awayFrom(point, wall) < 1e-9);
}

/** Floyd and Warshall's closure of a table of arc lengths, in place. */
export function closure(table: number[][]): number[][] {
  table.forEach((onward, via) => {
    for (const row of table) for (let to = 0; to < row.length; to++) row[to] = Math.min(row[to], row[via] + onward[to]);
  });
  return table;
}

/** Between points inside walls, through the full visibility graph of every vertex. */
export function tautDistances(walls: Segment[], points: Point[]): number[][] {
  const vertices = walls.map(([start]) => start);
  const isOpen = (line: Segment): boolean =>
    !walls.some((wall) => cross(line, wall)) &&
    !vertices.some((vertex) => awayFrom(vertex, line) < 1e-10 && line.every((end) => `${end}` !== `${vertex}`)) &&
    isInside(walls, pointBetween(...line));
  const nodes = [...points, ...vertices];
  return closure(nodes.map((a) => nodes.map((b) => (isOpen([a, b]) ? distanceBetween(a, b) : Infinity))));
}

export function graphDistances({ nodeCount, firstArc, arcTarget, arcMetres }: Graph): number[][] {
  const table = Array.from({ length: nodeCount }, (_, from) => {
    const row = Array.from({ length: nodeCount }, (_, to): number => (from === to ? 0 : Infinity));
    for (let arc = firstArc[from]; arc < firstArc[from + 1]; arc++) {
      row[arcTarget[arc]] = Math.min(row[arcTarget[arc]], arcMetres[arc]);
    }
    return row;
  });
  return closure(table);
}
