import { lengthOf } from '../../ground/mesh/plane.ts';
import { SegmentGrid } from './segment-grid.ts';
import { crossingOf, squaredDistanceToSegment } from './segments.ts';

/** Every wall within this distance of a point is in its list. */
export const WALL_REACH_METRES = 1.6;

export interface WallLayer {
  /** x1, y1, x2, y2 of each. */
  walls: ArrayLike<number>;
}

export interface GateLine {
  floor: number;
  from: readonly [number, number];
  to: readonly [number, number];
}

/** What bodies cannot cross: the edge of the ground, and the gates while they are closed. */
export class Walls {
  readonly grid: SegmentGrid;
  /** By segment: 1 for a gate that stands open. */
  readonly isOpen: Uint8Array;
  private readonly segmentOfGate: number[];
  /** x1, y1, x2, y2 and the margin. */
  private readonly ray = new Float64Array(5);
  private readonly line = new Float64Array(4);

  constructor(layers: readonly WallLayer[], gates: readonly GateLine[] = []) {
    const segments = layers.map((layer) => Array.from(layer.walls));
    const indices = gates.map((gate) => segments[gate.floor].push(...gate.from, ...gate.to) / 4 - 1);
    this.grid = new SegmentGrid(segments, WALL_REACH_METRES);
    this.segmentOfGate = gates.map((gate, index) => this.grid.firstSegmentOf(gate.floor) + indices[index]);
    this.isOpen = new Uint8Array(this.grid.ends.length / 4);
    for (const gate of gates.keys()) this.setClosed(gate, false);
  }

  setClosed(gate: number, isClosed: boolean): void {
    this.isOpen[this.segmentOfGate[gate]] = Number(!isClosed);
  }

  /** The distance to the nearest wall, or `WALL_REACH_METRES` if that is less. */
  clearanceAt(layer: number, x: number, y: number): number {
    const list = this.grid.listAt(layer, x, y);
    const { lists, ends } = this.grid;
    let least = WALL_REACH_METRES ** 2;
    for (let entry = list + lists[list]; entry > list; entry--) {
      if (!this.isOpen[lists[entry]]) least = Math.min(least, squaredDistanceToSegment(ends, 4 * lists[entry], x, y));
    }
    return Math.sqrt(least);
  }

  /** Whether the first steps from one point towards another cross no wall, and pass no corner within `margin`. */
  beginsClear(layer: number, x: number, y: number, toX: number, toY: number, margin: number): boolean {
    const { ray } = this;
    ray[0] = x;
    ray[1] = y;
    ray[2] = toX;
    ray[3] = toY;
    ray[4] = margin;
    return this.rayBeginsClear(layer);
  }

  /** How far it is to a wall along a unit vector, to within a few centimetres; at most `mostMetres`. */
  freeMetres(layer: number, x: number, y: number, alongX: number, alongY: number, mostMetres: number): number {
    let free = 0;
    for (let step = WALL_REACH_METRES; step > 0.05 && free < mostMetres; ) {
      const fromX = x + free * alongX;
      const fromY = y + free * alongY;
      if (this.beginsClear(layer, fromX, fromY, fromX + step * alongX, fromY + step * alongY, 0)) free += step;
      else step /= 2;
    }
    return Math.min(free, mostMetres);
  }

  /** Whether the whole line crosses no wall. */
  isClear(layer: number, x: number, y: number, toX: number, toY: number): boolean {
    const { line } = this;
    line[0] = x;
    line[1] = y;
    line[2] = toX;
    line[3] = toY;
    return this.isLineClear(layer, line);
  }

  /** The same for x1, y1, x2, y2 in an array, which passes to a call without allocating. */
  isLineClear(layer: number, line: Float64Array): boolean {
    const { ray, grid } = this;
    const metres = lengthOf(line[2] - line[0], line[3] - line[1]);
    for (let along = 0; along < metres; along += Math.max(WALL_REACH_METRES, grid.openMetres)) {
      ray[0] = line[0] + ((line[2] - line[0]) * along) / metres;
      ray[1] = line[1] + ((line[3] - line[1]) * along) / metres;
      ray[2] = line[2];
      ray[3] = line[3];
      ray[4] = 0;
      if (!this.rayBeginsClear(layer)) return false;
    }
    return true;
  }

  private rayBeginsClear(layer: number): boolean {
    const { ray } = this;
    const list = this.grid.listAt(layer, ray[0], ray[1]);
    if (list === 0) return true;
    const { lists, ends } = this.grid;
    const share = Math.min(1, (2 * WALL_REACH_METRES) / (lengthOf(ray[2] - ray[0], ray[3] - ray[1]) + 1e-9));
    ray[2] = ray[0] + (ray[2] - ray[0]) * share;
    ray[3] = ray[1] + (ray[3] - ray[1]) * share;
    for (let entry = list + lists[list]; entry > list; entry--) {
      if (this.isOpen[lists[entry]]) continue;
      const at = 4 * lists[entry];
      if (crossingOf(ends, at, ray) !== 0) return false;
      if (ray[4] > 0 && squaredDistanceToSegment(ray, 0, ends[at], ends[at + 1]) < ray[4] * ray[4]) return false;
    }
    return true;
  }
}
