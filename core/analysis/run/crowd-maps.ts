/**
 * Density, speed and congestion over a floor. Each cell is measured over the 3 × 3 cells around it, since one person
 * in one square metre is no crowd; only the walkable part of that window counts as its area.
 */

import type { TimeSpan } from '../../common/clock.ts';
import type { Bounds } from '../../common/geometry.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { DOING, type Frame } from '../../crowd/frames/frame.ts';
import { framesOf } from '../../crowd/frames/frame-reader.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import type { Polygon } from '../../ground/types.ts';
import { cellAt, extentOf, type Grid, gridOver, walkableAreas } from '../maps/grid.ts';
import {
  congestionLegend,
  densityLegend,
  fruinLegend,
  type HeatMap,
  meanDensityLegend,
  speedLegend,
  usualLargestSize,
} from '../maps/heat-map.ts';

export const CROWD_MEASURES = ['meanDensity', 'peakDensity', 'levelOfService', 'speed', 'congestion'] as const;
export type CrowdMeasure = (typeof CROWD_MEASURES)[number];
export type CrowdMaps = Record<CrowdMeasure, HeatMap>;

/** Someone who wants to walk, and is slower than this, is in congestion. */
export const CONGESTED_METRES_PER_SECOND = 0.5;
const LEAST_WALKABLE_SHARE = 0.2;

export interface MeasuredFloor {
  floor: number;
  grid: Grid;
  /** The walkable area of each cell's window; NaN for a cell that is hardly on the ground. */
  windowSquareMetres: Float32Array;
}

export const speedIn = (frame: Frame, row: number): number =>
  Math.sqrt(frame.velocityX[row] ** 2 + frame.velocityY[row] ** 2);

export const isCongested = (frame: Frame, row: number): boolean =>
  frame.doing[row] === DOING.walking && speedIn(frame, row) < CONGESTED_METRES_PER_SECOND;

/** Needs the empty border that `measuredFloor` leaves. */
function windowSums({ columns }: Grid, values: Float32Array | Float64Array): Float32Array {
  const sums = new Float32Array(values.length);
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] === 0) continue;
    for (let middle = cell - columns; middle <= cell + columns; middle += columns) {
      for (let near = middle - 1; near <= middle + 1; near++) sums[near] += values[cell];
    }
  }
  return sums;
}

function isInner({ columns, rows }: Grid, cell: number): boolean {
  const column = cell % columns;
  return cell >= columns && cell < columns * (rows - 1) && column > 0 && column < columns - 1;
}

export function measuredFloor(floor: number, polygons: readonly Polygon[], extent?: Bounds): MeasuredFloor {
  const inner = gridOver(extent ?? extentOf(polygons), 1);
  const { cellMetres } = inner;
  const [west, south] = [inner.west - cellMetres, inner.south - cellMetres];
  const grid = { west, south, cellMetres, columns: inner.columns + 2, rows: inner.rows + 2 };
  const areas = walkableAreas(grid, polygons).map((area, cell) => (isInner(grid, cell) ? area : 0));
  const least = LEAST_WALKABLE_SHARE * cellMetres ** 2;
  const windowSquareMetres = windowSums(grid, areas).map((sum, cell) => (areas[cell] < least ? Number.NaN : sum));
  return { floor, grid, windowSquareMetres };
}

/** -1 for someone elsewhere, or between floors. */
function cellOf({ grid, floor }: MeasuredFloor, frame: Frame, row: number): number {
  if (frame.floor[row] !== floor || frame.doing[row] === DOING.riding) return -1;
  const cell = cellAt(grid, frame.x[row], frame.y[row]);
  return isInner(grid, cell) ? cell : -1;
}

function perSquareMetre(measured: MeasuredFloor, sums: Float32Array, scale = 1): Float32Array {
  return sums.map((sum, cell) => (sum * scale) / measured.windowSquareMetres[cell]);
}

export function densityNow(measured: MeasuredFloor, frame: Frame, asLevels = false): HeatMap {
  const { floor, grid } = measured;
  const people = new Float32Array(grid.columns * grid.rows);
  for (let row = 0; row < frame.count; row++) {
    const cell = cellOf(measured, frame, row);
    if (cell >= 0) people[cell]++;
  }
  const legend = asLevels ? fruinLegend('Level of service') : densityLegend('Density');
  return { floor, grid, values: perSquareMetre(measured, windowSums(grid, people)), legend };
}

class Tally {
  readonly present: Float32Array;
  readonly walking: Float32Array;
  readonly speedSum: Float64Array;
  readonly congested: Float32Array;
  readonly mostInWindow: Float32Array;
  private readonly inWindow: Uint32Array;
  /** The frame in which each entry of `inWindow` was last written, which saves clearing it. */
  private readonly writtenIn: Uint32Array;
  private frames = 0;
  private readonly measured: MeasuredFloor;

  constructor(measured: MeasuredFloor) {
    const cells = measured.windowSquareMetres.length;
    this.measured = measured;
    this.present = new Float32Array(cells);
    this.walking = new Float32Array(cells);
    this.speedSum = new Float64Array(cells);
    this.congested = new Float32Array(cells);
    this.mostInWindow = new Float32Array(cells);
    this.inWindow = new Uint32Array(cells);
    this.writtenIn = new Uint32Array(cells);
  }

  add(frame: Frame): void {
    this.frames++;
    for (let row = 0; row < frame.count; row++) {
      const cell = cellOf(this.measured, frame, row);
      if (cell < 0) continue;
      this.present[cell]++;
      this.addToWindows(cell);
      if (frame.doing[row] !== DOING.walking) continue;
      this.walking[cell]++;
      this.speedSum[cell] += speedIn(frame, row);
      if (isCongested(frame, row)) this.congested[cell]++;
    }
  }

  private addToWindows(cell: number): void {
    const { inWindow, writtenIn, mostInWindow, frames } = this;
    const { columns } = this.measured.grid;
    for (let middle = cell - columns; middle <= cell + columns; middle += columns) {
      for (let near = middle - 1; near <= middle + 1; near++) {
        const people = writtenIn[near] === frames ? inWindow[near] + 1 : 1;
        inWindow[near] = people;
        writtenIn[near] = frames;
        if (people > mostInWindow[near]) mostInWindow[near] = people;
      }
    }
  }
}

/** Reads the span once, a chunk at a time, at one frame a second. */
export function crowdMaps(
  run: StoredRun,
  measured: MeasuredFloor,
  span: TimeSpan = run.record.span,
  progress: ReportProgress = ignoreProgress,
): CrowdMaps {
  const { floor, grid, windowSquareMetres } = measured;
  const tally = new Tally(measured);
  const seconds = Math.floor(span[1] - span[0]) + 1;
  for (const frame of framesOf(run, span, 1)) {
    tally.add(frame);
    progress((frame.seconds - span[0]) / seconds, 'Measuring the crowd');
  }
  const mean = perSquareMetre(measured, windowSums(grid, tally.present), 1 / seconds);
  const peak = perSquareMetre(measured, tally.mostInWindow);
  const congestion = perSquareMetre(measured, windowSums(grid, tally.congested));
  const walking = windowSums(grid, tally.walking);
  const speed = windowSums(grid, tally.speedSum).map((sum, cell) =>
    Number.isNaN(windowSquareMetres[cell]) ? Number.NaN : sum / walking[cell],
  );
  return {
    meanDensity: { floor, grid, values: mean, legend: meanDensityLegend(usualLargestSize(mean)) },
    peakDensity: { floor, grid, values: peak, legend: densityLegend('Peak density') },
    levelOfService: { floor, grid, values: peak, legend: fruinLegend('Worst level of service') },
    speed: { floor, grid, values: speed, legend: speedLegend() },
    congestion: { floor, grid, values: congestion, legend: congestionLegend(usualLargestSize(congestion)) },
  };
}
