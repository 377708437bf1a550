/**
 * How many people pass each spot. Routes are taut and hug corners, where a real crowd fills the street, so that a
 * route counts for every walkable cell within a reach of it: about half a street in a town, less in a building.
 */

import type { Bounds } from '../../common/geometry.ts';
import type { Polygon, Route } from '../../ground/types.ts';
import { crosses, edgesOf } from './cell-walls.ts';
import { type Grid, gridOver, walkableAreas } from './grid.ts';
import { differenceLegend, footfallLegend, type HeatMap, usualLargestSize } from './heat-map.ts';

/** A way from one place to another, and how many people walk it. */
export interface Leg {
  route: Pick<Route, 'points' | 'floors' | 'rides'>;
  people: number;
}

export interface FootfallGrid {
  grid: Grid;
  reachMetres: number;
}

/** Variants that are to be compared share one, over all their ground. */
export function footfallGrid(extent: Bounds): FootfallGrid {
  const size = Math.max(extent.maxX - extent.minX, extent.maxY - extent.minY);
  const grid = gridOver(extent, size > 300 ? 2 : size > 60 ? 0.5 : 0.25);
  return { grid, reachMetres: (grid.cellMetres > 2 ? 2.5 : 4) * grid.cellMetres };
}

/** Calls back with each straight stretch that is walked on a floor. */
export function eachStretch(
  { points, floors, rides }: Leg['route'],
  visit: (floor: number, fromX: number, fromY: number, toX: number, toY: number, segment: number) => void,
): void {
  for (let segment = 0; segment + 1 < floors.length; segment++) {
    if (floors[segment] !== floors[segment + 1] || rides.some((ride) => ride.segment === segment)) continue;
    const at = 2 * segment;
    visit(floors[segment], points[at], points[at + 1], points[at + 2], points[at + 3], segment);
  }
}

/** Up to this size of cell the map is of a building, where the reach would otherwise pass through walls. */
const INDOOR_CELL_METRES = 0.5;

const inCells = (grid: Grid, ends: number[]): number[] =>
  ends.map((value, at) => (value - (at % 2 ? grid.south : grid.west)) / grid.cellMetres - 0.5);

const wallsIn = (grid: Grid, polygons: readonly Polygon[]): number[][] =>
  grid.cellMetres > INDOOR_CELL_METRES ? [] : edgesOf(polygons).map((edge) => inCells(grid, edge));

function isBehind(walls: number[][], x: number, y: number, column: number, row: number): boolean {
  for (const wall of walls) if (crosses(wall, x, y, column, row)) return true;
  return false;
}

function cellsNear({ grid, reachMetres }: FootfallGrid, ends: number[], allWalls: number[][]): Int32Array {
  const [ax, ay, bx, by] = inCells(grid, ends);
  const [reach, dx, dy] = [reachMetres / grid.cellMetres, bx - ax, by - ay];
  const clamped = (along: number): number => Math.max(0, Math.min(1, along));
  const overlaps = (a: number, b: number, c: number, d: number): boolean =>
    Math.min(a, b) - reach <= Math.max(c, d) && Math.min(c, d) <= Math.max(a, b) + reach;
  const walls = allWalls.filter((wall) => overlaps(ax, bx, wall[0], wall[2]) && overlaps(ay, by, wall[1], wall[3]));
  const cells: number[] = [];
  const lastRow = Math.min(grid.rows - 1, Math.max(ay, by) + reach);
  for (let row = Math.max(0, Math.ceil(Math.min(ay, by) - reach)); row <= lastRow; row++) {
    const [x1, x2] = dy === 0 ? [ax, bx] : [-reach, reach].map((side) => ax + dx * clamped((row + side - ay) / dy));
    const lastColumn = Math.min(grid.columns - 1, Math.max(x1, x2) + reach);
    for (let column = Math.max(0, Math.ceil(Math.min(x1, x2) - reach)); column <= lastColumn; column++) {
      const along = clamped(((column - ax) * dx + (row - ay) * dy) / (dx * dx + dy * dy || 1));
      const x = ax + along * dx;
      const y = ay + along * dy;
      if ((x - column) * (x - column) + (y - row) * (y - row) > reach * reach) continue;
      if (!isBehind(walls, x, y, column, row)) cells.push(row * grid.columns + column);
    }
  }
  return Int32Array.from(cells);
}

/** The stretches of a run are all different, and there are millions. */
const MOST_KEPT_STRETCHES = 50_000;

type OfStretch<Value> = (fromX: number, fromY: number, toX: number, toY: number) => Value;

/** Routes turn at the same few corners, so that most stretches recur. */
export function stretchCache<Value>(compute: OfStretch<Value>): OfStretch<Value> {
  const byHash = new Map<number, { ends: number[]; value: Value }>();
  return (ax, ay, bx, by) => {
    // A number, since a key made of text takes longer than most of what is kept.
    const hash = (ax * 7919.31 + ay * 104_729.7 + bx * 1_299_709.3 + by * 611.953) & 0x3fffffff;
    const kept = byHash.get(hash);
    if (kept?.ends[0] === ax && kept.ends[1] === ay && kept.ends[2] === bx && kept.ends[3] === by) return kept.value;
    const value = compute(ax, ay, bx, by);
    if (byHash.size < MOST_KEPT_STRETCHES) byHash.set(hash, { ends: [ax, ay, bx, by], value });
    return value;
  };
}

export function footfallMap(
  legs: readonly Leg[],
  floor: number,
  polygons: readonly Polygon[],
  over: FootfallGrid,
): HeatMap {
  const { grid } = over;
  const values = walkableAreas(grid, polygons).map((area) => (area > 0 ? 0 : Number.NaN));
  const walls = wallsIn(grid, polygons);
  const lastLeg = new Int32Array(values.length).fill(-1);
  const cellsOfStretch = stretchCache((...ends) => cellsNear(over, ends, walls));
  for (const [index, { route, people }] of legs.entries()) {
    eachStretch(route, (stretchFloor, ax, ay, bx, by) => {
      if (stretchFloor !== floor) return;
      const cells = cellsOfStretch(ax, ay, bx, by);
      for (let at = 0; at < cells.length; at++) {
        if (lastLeg[cells[at]] !== index) values[cells[at]] += people;
        lastLeg[cells[at]] = index;
      }
    });
  }
  return { floor, grid, values, legend: footfallLegend(usualLargestSize(values)) };
}

/** No two runs keep to the very same lines, so that a person more or less on a spot means nothing. */
const LEAST_WALKED_CHANGE = 2;

/** B less A, on one grid. Ground that only one of them has counts as empty in the other. */
export function footfallDifference(a: HeatMap, b: HeatMap, isWalked = false): HeatMap {
  const values = b.values.map((after, cell) => {
    const before = a.values[cell];
    return Number.isNaN(before) && Number.isNaN(after) ? Number.NaN : (after || 0) - (before || 0);
  });
  return { ...b, values, legend: differenceLegend(usualLargestSize(values), isWalked ? LEAST_WALKED_CHANGE : 1) };
}

/** Gives maps that stand side by side the legend of the one with the largest values. */
export function withSharedLegend(maps: HeatMap[]): HeatMap[] {
  const sizes = maps.map((map) => usualLargestSize(map.values));
  return maps.map((map) => ({ ...map, legend: maps[sizes.indexOf(Math.max(...sizes))].legend }));
}
