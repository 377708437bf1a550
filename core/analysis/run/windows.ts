/**
 * Each cell is measured over the 3 × 3 cells around it, since one person in one square metre is no crowd. Only the
 * walkable part of that window counts, and only what lies on the cell's own side of any wall.
 */
import type { Bounds } from '../../common/geometry.ts';
import type { Polygon } from '../../ground/types.ts';
import { type CellWalls, cellOnSameSide, cellWalls, isNearWall, seesCentre } from '../maps/cell-walls.ts';
import { cellAt, centreOf, extentOf, type Grid, gridOver, walkableAreas } from '../maps/grid.ts';

const LEAST_WALKABLE_SHARE = 0.2;
/** Along each side of a cell that a wall cuts, to share its area between the two sides. */
const SAMPLES = 5;

export interface MeasuredFloor {
  floor: number;
  grid: Grid;
  /** The walkable area of each cell's window; NaN for a cell that is hardly on the ground. */
  windowSquareMetres: Float32Array;
  /** By cell, a bit for each of the nine of its window that a wall cuts off. */
  cutOff: Uint16Array;
  /** Absent where the cells are so large that a wall is a detail. */
  walls?: CellWalls;
}

/** The nth cell of a window, row by row. The grid's empty border keeps it in range. */
export const inWindow = ({ columns }: Grid, cell: number, nth: number): number =>
  cell + (((nth / 3) | 0) - 1) * columns + (nth % 3) - 1;

function isInner({ columns, rows }: Grid, cell: number): boolean {
  const column = cell % columns;
  return cell >= columns && cell < columns * (rows - 1) && column > 0 && column < columns - 1;
}

/** -1 outside the part that is measured. */
export function cellCountedIn({ grid, walls }: Pick<MeasuredFloor, 'grid' | 'walls'>, x: number, y: number): number {
  const own = cellAt(grid, x, y);
  const beside = walls && own >= 0 && isNearWall(walls, own) ? cellOnSameSide(walls, x, y) : -1;
  const cell = beside >= 0 ? beside : own;
  return isInner(grid, cell) ? cell : -1;
}

export function windowSums(
  { grid, cutOff }: Pick<MeasuredFloor, 'grid' | 'cutOff'>,
  values: Float32Array | Float64Array,
): Float32Array {
  const sums = new Float32Array(values.length);
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] === 0) continue;
    for (let nth = 0; nth < 9; nth++) if (!(cutOff[cell] & (1 << nth))) sums[inWindow(grid, cell, nth)] += values[cell];
  }
  return sums;
}

/** The area that a wall parts from its cell's centre goes where the people on it are counted. */
function areasBySide(walls: CellWalls, areas: Float32Array): Float32Array {
  const { grid } = walls;
  const whole = grid.cellMetres ** 2;
  const shared = new Float32Array(areas.length);
  for (const [cell, area] of areas.entries()) {
    const owners: number[] = [];
    const [x, y] = centreOf(grid, cell);
    const offset = (step: number): number => ((step + 0.5) / SAMPLES - 0.5) * grid.cellMetres;
    for (let sample = 0; area > 0 && area < 0.999 * whole && sample < SAMPLES ** 2; sample++) {
      const owner = cellOnSameSide(walls, x + offset(sample % SAMPLES), y + offset(Math.floor(sample / SAMPLES)));
      if (isInner(grid, owner)) owners.push(owner);
    }
    if (owners.length === 0) shared[cell] += area;
    for (const owner of owners) shared[owner] += area / owners.length;
  }
  return shared;
}

/** Cells of a way so narrow that no centre lies in it make windows with each other. */
function cutOffCells(walls: CellWalls): Uint16Array {
  const { grid, isOnGround } = walls;
  return Uint16Array.from(isOnGround, (isOn, cell) => {
    if (!isInner(grid, cell) || !isNearWall(walls, cell)) return 0;
    let bits = 0;
    for (let nth = 0; nth < 9; nth++) {
      const other = inWindow(grid, cell, nth);
      const isJoined = isOn ? seesCentre(walls, cell, ...centreOf(grid, cell), other) : !isOnGround[other];
      if (!isJoined && other !== cell) bits |= 1 << nth;
    }
    return bits;
  });
}

export function measuredFloor(floor: number, polygons: readonly Polygon[], extent?: Bounds): MeasuredFloor {
  const inner = gridOver(extent ?? extentOf(polygons), 1);
  const { cellMetres } = inner;
  const [west, south] = [inner.west - cellMetres, inner.south - cellMetres];
  const grid = { west, south, cellMetres, columns: inner.columns + 2, rows: inner.rows + 2 };
  const walls = cellMetres === 1 ? cellWalls(grid, polygons) : undefined;
  const walkable = walkableAreas(grid, polygons).map((area, cell) => (isInner(grid, cell) ? area : 0));
  const areas = walls ? areasBySide(walls, walkable) : walkable;
  const cutOff = walls ? cutOffCells(walls) : new Uint16Array(areas.length);
  const least = LEAST_WALKABLE_SHARE * cellMetres ** 2;
  const sums = windowSums({ grid, cutOff }, areas);
  const windowSquareMetres = sums.map((sum, cell) => (areas[cell] < least ? Number.NaN : sum));
  return { floor, grid, windowSquareMetres, cutOff, walls };
}
