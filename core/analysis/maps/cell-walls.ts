/** The edges of the ground, sorted into the cells of a grid, so that a measure can stop at a wall. Plain data. */
import type { Polygon } from '../../ground/types.ts';
import { cellAt, centreOf, type Grid } from './grid.ts';

export interface CellWalls {
  grid: Grid;
  /** x1, y1, x2, y2 of each. */
  ends: Float64Array;
  /** The walls in or near cell `c` are `entries[first[c]]` up to `entries[first[c + 1]]`. */
  first: Int32Array;
  entries: Int32Array;
  /** 1 for a cell whose centre is on the ground. */
  isOnGround: Uint8Array;
}

/** Lines are x1, y1, x2, y2. A point on `line` counts as right of it, so that a route which turns there crosses once. */
export function crosses(line: ArrayLike<number>, ax: number, ay: number, bx: number, by: number, at = 0): boolean {
  const px = line[at];
  const py = line[at + 1];
  const dx = line[at + 2] - px;
  const dy = line[at + 3] - py;
  if (dx * (ay - py) - dy * (ax - px) > 0 === dx * (by - py) - dy * (bx - px) > 0) return false;
  const side = (bx - ax) * (py - ay) - (by - ay) * (px - ax);
  return side * (side + (bx - ax) * dy - (by - ay) * dx) <= 0;
}

/** How far from a to b the line is met, from 0 to 1. */
export function shareAtLine(line: ArrayLike<number>, ax: number, ay: number, bx: number, by: number): number {
  const [dx, dy] = [line[2] - line[0], line[3] - line[1]];
  const [sideOfA, sideOfB] = [dx * (ay - line[1]) - dy * (ax - line[0]), dx * (by - line[1]) - dy * (bx - line[0])];
  return Math.max(0, Math.min(1, sideOfA / (sideOfA - sideOfB) || 0));
}

export const edgesOf = (polygons: readonly Polygon[]): number[][] =>
  polygons
    .flatMap(({ outline, holes }) => [outline, ...holes])
    .flatMap((ring) => ring.map((point, at) => [...point, ...ring[(at + 1) % ring.length]]));

/** By the number of edges to the west of each centre. */
export function centresOnGround(grid: Grid, edges: readonly number[][]): Uint8Array {
  const { west, south, cellMetres, columns, rows } = grid;
  const inside = new Uint8Array(columns * rows);
  const firstPast = (metres: number): number => Math.max(0, Math.ceil(metres / cellMetres - 0.5));
  for (const [ax, ay, bx, by] of edges) {
    const lastRow = Math.min(rows, firstPast(Math.max(ay, by) - south));
    for (let row = firstPast(Math.min(ay, by) - south); row < lastRow; row++) {
      const column = firstPast(ax + ((bx - ax) * (south + (row + 0.5) * cellMetres - ay)) / (by - ay) - west);
      if (column < columns) inside[row * columns + column] ^= 1;
    }
  }
  for (let cell = 0; cell < inside.length; cell++) if (cell % columns > 0) inside[cell] ^= inside[cell - 1];
  return inside;
}

/** Those that an edge passes through, and the ring of cells round them. */
function cellsAlong({ west, south, cellMetres, columns, rows }: Grid, [ax, ay, bx, by]: number[]): number[] {
  const [x1, y1, x2, y2] = [ax - west, ay - south, bx - west, by - south].map((metres) => metres / cellMetres);
  const xAt = (y: number): number => x1 + (x2 - x1) * Math.max(0, Math.min(1, (y - y1) / (y2 - y1)));
  const cells: number[] = [];
  for (let row = Math.max(0, Math.floor(Math.min(y1, y2)) - 1); row < Math.min(rows, Math.max(y1, y2) + 1); row++) {
    const reach = y1 === y2 ? [x1, x2] : [xAt(row - 1), xAt(row + 2)];
    const end = Math.min(columns, Math.max(...reach) + 1);
    for (let column = Math.max(0, Math.floor(Math.min(...reach)) - 1); column < end; column++)
      cells.push(row * columns + column);
  }
  return cells;
}

export function cellWalls(grid: Grid, polygons: readonly Polygon[]): CellWalls {
  const edges = edgesOf(polygons);
  const cellsOfEdge = edges.map((edge) => cellsAlong(grid, edge));
  const first = new Int32Array(grid.columns * grid.rows + 1);
  for (const cells of cellsOfEdge) for (const cell of cells) first[cell + 1]++;
  for (let cell = 1; cell < first.length; cell++) first[cell] += first[cell - 1];
  const [entries, next] = [new Int32Array(first[first.length - 1]), first.slice()];
  for (const [edge, cells] of cellsOfEdge.entries()) for (const cell of cells) entries[next[cell]++] = edge;
  return { grid, ends: Float64Array.from(edges.flat()), first, entries, isOnGround: centresOnGround(grid, edges) };
}

export const isNearWall = ({ first }: CellWalls, cell: number): boolean => first[cell + 1] > first[cell];

/** Whether a point of `cell` and the centre of `other`, which is the same or beside it, are on one side of every wall. */
export function seesCentre(walls: CellWalls, cell: number, x: number, y: number, other: number): boolean {
  const { grid, ends, first, entries, isOnGround } = walls;
  if (!isOnGround[other]) return false;
  // Without `centreOf`, which allocates: this is asked for everybody near a wall in every frame.
  const centreX = grid.west + ((other % grid.columns) + 0.5) * grid.cellMetres;
  const centreY = grid.south + (Math.floor(other / grid.columns) + 0.5) * grid.cellMetres;
  for (let entry = first[cell]; entry < first[cell + 1]; entry++)
    if (crosses(ends, x, y, centreX, centreY, 4 * entries[entry])) return false;
  return true;
}

/** The cell that a point counts for: its own, or the nearest whose centre is on its side of the wall. -1 if none is. */
export function cellOnSameSide(walls: CellWalls, x: number, y: number): number {
  const { grid } = walls;
  const cell = cellAt(grid, x, y);
  if (cell < 0 || seesCentre(walls, cell, x, y, cell)) return cell;
  let [best, least] = [-1, Infinity];
  for (let near = 0; near < 9; near++) {
    const other = cellAt(
      grid,
      x + ((near % 3) - 1) * grid.cellMetres,
      y + (Math.floor(near / 3) - 1) * grid.cellMetres,
    );
    if (other < 0) continue;
    const [centreX, centreY] = centreOf(grid, other);
    const squared = (centreX - x) ** 2 + (centreY - y) ** 2;
    if (squared < least && seesCentre(walls, cell, x, y, other)) [best, least] = [other, squared];
  }
  return best;
}
