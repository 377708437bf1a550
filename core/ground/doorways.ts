/** Which walls a door lies on, and what it cuts out of them. */
import type { Point } from '../scenario/map.ts';
import type { Band } from './band.ts';
import { lengthOf } from './mesh/plane.ts';
import { SegmentIndex } from './mesh/segment-index.ts';
import { type Region, stroke } from './region.ts';

/** A door may miss the face of its wall by this much. */
const SLACK_METRES = 0.05;
/** A wall that is steeper than this to a door runs into it, and is not one that it lies on. */
const LEAST_COSINE = Math.cos(Math.PI / 3.6);

interface WallPiece {
  wall: number;
  from: Point;
  to: Point;
  halfMetres: number;
}

/** How far to either side of the door a piece of wall reaches within the door's span, if the door lies on it. */
function depthOf([start, end]: [Point, Point], piece: WallPiece): number | undefined {
  const span = lengthOf(end[0] - start[0], end[1] - start[1]);
  const [ux, uy] = [(end[0] - start[0]) / span, (end[1] - start[1]) / span];
  const [[alongA, asideA], [alongB, asideB]] = [piece.from, piece.to].map(([x, y]) => [
    (x - start[0]) * ux + (y - start[1]) * uy,
    (y - start[1]) * ux - (x - start[0]) * uy,
  ]);
  const cosine = Math.abs(alongB - alongA) / lengthOf(alongB - alongA, asideB - asideA);
  const [low, high] = [Math.max(0, Math.min(alongA, alongB)), Math.min(span, Math.max(alongA, alongB))];
  if (!(cosine >= LEAST_COSINE && low < high)) return undefined;
  const [first, last] = [low, high].map((along) => asideA + ((along - alongA) * (asideB - asideA)) / (alongB - alongA));
  const nearest = first * last <= 0 ? 0 : Math.min(Math.abs(first), Math.abs(last));
  // A door across a curved wall is a chord, which leaves the wall's short pieces in the middle.
  const isShort = Math.abs(alongB - alongA) < span;
  if (nearest > piece.halfMetres + SLACK_METRES + (isShort ? span / 8 : 0)) return undefined;
  return Math.max(Math.abs(first), Math.abs(last)) + piece.halfMetres / cosine;
}

/** For each door, the walls that it lies on, and how far each reaches to either side of it. */
export function wallsAtDoors(walls: Band[], doors: [Point, Point][]): Map<number, number>[] {
  if (doors.length === 0) return [];
  const pieces = walls.flatMap(({ path, widthMetres }, wall) =>
    path.slice(1).map((to, i): WallPiece => ({ wall, from: path[i], to, halfMetres: widthMetres / 2 })),
  );
  const index = new SegmentIndex(pieces.flatMap(({ from, to }) => [...from, ...to]));
  const thickest = walls.reduce((most, wall) => Math.max(most, wall.widthMetres), 0);
  return doors.map((door) => {
    const [[ax, ay], [bx, by]] = door;
    const depths = new Map<number, number>();
    const reach = lengthOf(bx - ax, by - ay) + thickest + SLACK_METRES;
    for (const { segment } of index.within((ax + bx) / 2, (ay + by) / 2, reach)) {
      const [depth, { wall }] = [depthOf(door, pieces[segment]), pieces[segment]];
      if (depth !== undefined) depths.set(wall, Math.max(depth, depths.get(wall) ?? 0));
    }
    return depths;
  });
}

/** What the doors cut out of each wall. */
export function doorCuts({ walls, doors }: { walls: Band[]; doors: [Point, Point][] }): Region[] {
  const cuts = walls.map((): Region => []);
  wallsAtDoors(walls, doors).forEach((depths, door) => {
    for (const [wall, depth] of depths) cuts[wall].push(...stroke([doors[door]], 2 * (depth + SLACK_METRES)));
  });
  return cuts;
}
