/** Density, speed and congestion over a floor, each cell over its window. */

import type { TimeSpan } from '../../common/clock.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { DOING, type Frame } from '../../crowd/frames/frame.ts';
import { framesOf } from '../../crowd/frames/frame-reader.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import {
  congestionLegend,
  densityLegend,
  fruinLegend,
  type HeatMap,
  meanDensityLegend,
  speedLegend,
  timeSpentLegend,
  usualLargestSize,
} from '../maps/heat-map.ts';
import { cellCountedIn, inWindow, type MeasuredFloor, windowSums } from './windows.ts';

export const CROWD_MEASURES = ['meanDensity', 'peakDensity', 'levelOfService', 'speed', 'congestion'] as const;
export type CrowdMeasure = (typeof CROWD_MEASURES)[number];
export type CrowdMaps = Record<CrowdMeasure, HeatMap> & {
  /** Unlike a mean, it can be held against that of a run which lasted longer. */
  timeSpent: HeatMap;
};

/** Someone who wants to walk, and is slower than this, is in congestion. */
export const CONGESTED_METRES_PER_SECOND = 0.5;

export const speedIn = (frame: Frame, row: number): number =>
  Math.sqrt(frame.velocityX[row] ** 2 + frame.velocityY[row] ** 2);

export const isCongested = (frame: Frame, row: number): boolean =>
  frame.doing[row] === DOING.walking && speedIn(frame, row) < CONGESTED_METRES_PER_SECOND;

/** -1 for someone elsewhere, or between floors. */
function cellOf(measured: MeasuredFloor, frame: Frame, row: number): number {
  if (frame.floor[row] !== measured.floor || frame.doing[row] === DOING.riding) return -1;
  return cellCountedIn(measured, frame.x[row], frame.y[row]);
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
  return { floor, grid, values: perSquareMetre(measured, windowSums(measured, people)), legend };
}

class Tally {
  readonly present: Float32Array;
  readonly walking: Float32Array;
  readonly speedSum: Float64Array;
  readonly congested: Float32Array;
  readonly mostInWindow: Float32Array;
  private readonly nowInWindow: Uint32Array;
  /** The frame in which each entry of `nowInWindow` was last written, which saves clearing it. */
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
    this.nowInWindow = new Uint32Array(cells);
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
    const { nowInWindow, writtenIn, mostInWindow, frames } = this;
    const { grid, cutOff } = this.measured;
    for (let nth = 0; nth < 9; nth++) {
      if (cutOff[cell] & (1 << nth)) continue;
      const near = inWindow(grid, cell, nth);
      const people = writtenIn[near] === frames ? nowInWindow[near] + 1 : 1;
      nowInWindow[near] = people;
      writtenIn[near] = frames;
      if (people > mostInWindow[near]) mostInWindow[near] = people;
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
  const mean = perSquareMetre(measured, windowSums(measured, tally.present), 1 / seconds);
  const peak = perSquareMetre(measured, tally.mostInWindow);
  const congestion = perSquareMetre(measured, windowSums(measured, tally.congested));
  const walking = windowSums(measured, tally.walking);
  const speed = windowSums(measured, tally.speedSum).map((sum, cell) =>
    Number.isNaN(windowSquareMetres[cell]) ? Number.NaN : sum / walking[cell],
  );
  const minutes = mean.map((density) => (density * seconds) / 60);
  return {
    timeSpent: { floor, grid, values: minutes, legend: timeSpentLegend(usualLargestSize(minutes)) },
    meanDensity: { floor, grid, values: mean, legend: meanDensityLegend(usualLargestSize(mean)) },
    peakDensity: { floor, grid, values: peak, legend: densityLegend('Peak density') },
    levelOfService: { floor, grid, values: peak, legend: fruinLegend('Worst level of service') },
    speed: { floor, grid, values: speed, legend: speedLegend() },
    congestion: { floor, grid, values: congestion, legend: congestionLegend(usualLargestSize(congestion)) },
  };
}
