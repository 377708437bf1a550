import { type Bounds, boundsOf } from '../../common/geometry.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Point } from '../../scenario/map.ts';

/** Square cells, row by row from the south-west corner. */
export interface Grid {
  west: number;
  south: number;
  cellMetres: number;
  columns: number;
  rows: number;
}

const MOST_CELLS = 1_000_000;

export function extentOf(polygons: readonly Polygon[]): Bounds {
  return boundsOf(polygons.length > 0 ? polygons.flatMap((polygon) => polygon.outline) : [[0, 0]]);
}

/** Cells are doubled until there are few enough. Their corners are multiples of their size, so that grids line up. */
export function gridOver(extent: Bounds, finestCellMetres: number): Grid {
  for (let cellMetres = finestCellMetres; ; cellMetres *= 2) {
    const [west, south] = [extent.minX, extent.minY].map((edge) => Math.floor(edge / cellMetres) * cellMetres);
    const columns = Math.max(1, Math.ceil((extent.maxX - west) / cellMetres));
    const rows = Math.max(1, Math.ceil((extent.maxY - south) / cellMetres));
    if (columns * rows <= MOST_CELLS) return { west, south, cellMetres, columns, rows };
  }
}

/** -1 outside the grid. */
export function cellAt(grid: Grid, x: number, y: number): number {
  const column = Math.floor((x - grid.west) / grid.cellMetres);
  const row = Math.floor((y - grid.south) / grid.cellMetres);
  return column < 0 || row < 0 || column >= grid.columns || row >= grid.rows ? -1 : row * grid.columns + column;
}

export function centreOf(grid: Grid, cell: number): Point {
  const [column, row] = [cell % grid.columns, Math.floor(cell / grid.columns)];
  return [grid.west + (column + 0.5) * grid.cellMetres, grid.south + (row + 0.5) * grid.cellMetres];
}

/** Adds, for the part of an edge that lies in one row, how much the cover changes from each cell to the next. */
function addRowPiece(steps: Float64Array, grid: Grid, row: number, left: number, right: number, height: number): void {
  const add = (column: number, share: number, meanX: number): void => {
    steps[row * (grid.columns + 1) + column] += height * share * (column + 1 - meanX);
    steps[row * (grid.columns + 1) + column + 1] += height * share * (meanX - column);
  };
  if (right - left < 1e-9) {
    if (left < grid.columns) add(Math.max(0, Math.floor(left)), 1, Math.max(0, left));
    return;
  }
  if (left < 0) add(0, (Math.min(0, right) - left) / (right - left), 0);
  for (let column = Math.max(0, Math.floor(left)); column < Math.min(right, grid.columns); column++) {
    const [from, to] = [Math.max(left, column), Math.min(right, column + 1)];
    add(column, (to - from) / (right - left), (from + to) / 2);
  }
}

function addEdge(steps: Float64Array, grid: Grid, from: Point, to: Point): void {
  const inCells = ([x, y]: Point): Point => [(x - grid.west) / grid.cellMetres, (y - grid.south) / grid.cellMetres];
  const isRising = to[1] > from[1];
  const [[lowX, lowY], [highX, highY]] = (isRising ? [from, to] : [to, from]).map(inCells);
  if (lowY === highY) return;
  const xAt = (y: number): number => lowX + ((highX - lowX) * (y - lowY)) / (highY - lowY);
  for (let row = Math.max(0, Math.floor(lowY)); row < Math.min(highY, grid.rows); row++) {
    const [bottom, top] = [Math.max(lowY, row), Math.min(highY, row + 1)];
    const [left, right] = [Math.min(xAt(bottom), xAt(top)), Math.max(xAt(bottom), xAt(top))];
    addRowPiece(steps, grid, row, left, right, isRising ? bottom - top : top - bottom);
  }
}

/** The exact walkable area of each cell, in m², by summing the signed area to the right of every edge. */
export function walkableAreas(grid: Grid, polygons: readonly Polygon[]): Float32Array {
  const steps = new Float64Array((grid.columns + 1) * grid.rows);
  for (const ring of polygons.flatMap((polygon) => [polygon.outline, ...polygon.holes])) {
    for (const [index, point] of ring.entries()) addEdge(steps, grid, point, ring[(index + 1) % ring.length]);
  }
  const areas = new Float32Array(grid.columns * grid.rows);
  for (let row = 0; row < grid.rows; row++) {
    let cover = 0;
    for (let column = 0; column < grid.columns; column++) {
      cover += steps[row * (grid.columns + 1) + column];
      areas[row * grid.columns + column] = cover > 1e-6 ? cover * grid.cellMetres ** 2 : 0;
    }
  }
  return areas;
}
