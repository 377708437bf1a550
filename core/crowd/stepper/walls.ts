import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Bodies } from './bodies.ts';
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
  private readonly ray = new Float64Array(4);

  constructor(layers: readonly WallLayer[], gates: readonly GateLine[] = []) {
    const segments = layers.map((layer) => Array.from(layer.walls));
    const places = gates.map((gate) => segments[gate.floor].push(...gate.from, ...gate.to) / 4 - 1);
    this.grid = new SegmentGrid(segments, WALL_REACH_METRES);
    this.segmentOfGate = gates.map((gate, index) => this.grid.firstSegmentOf(gate.floor) + places[index]);
    this.isOpen = new Uint8Array(this.grid.ends.length / 4);
    this.closeOnly([]);
  }

  closeOnly(gates: readonly number[]): void {
    for (const segment of this.segmentOfGate) this.isOpen[segment] = 1;
    for (const gate of gates) this.isOpen[this.segmentOfGate[gate]] = 0;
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

  clearanceOf({ layer, x, y, wallLeeway }: Bodies, slot: number): number {
    return wallLeeway[slot] > WALL_REACH_METRES / 2
      ? WALL_REACH_METRES
      : this.clearanceAt(layer[slot], x[slot], y[slot]);
  }

  /** Whether the first steps from one point towards another cross no wall, and pass no corner within `margin`. */
  beginsClear(layer: number, x: number, y: number, toX: number, toY: number, margin: number): boolean {
    const list = this.grid.listAt(layer, x, y);
    if (list === 0) return true;
    const { ray } = this;
    const { lists, ends } = this.grid;
    const share = Math.min(1, (2 * WALL_REACH_METRES) / (lengthOf(toX - x, toY - y) + 1e-9));
    ray[0] = x;
    ray[1] = y;
    ray[2] = x + (toX - x) * share;
    ray[3] = y + (toY - y) * share;
    for (let entry = list + lists[list]; entry > list; entry--) {
      if (this.isOpen[lists[entry]]) continue;
      const at = 4 * lists[entry];
      if (crossingOf(ends, at, ray) !== 0) return false;
      if (margin > 0 && squaredDistanceToSegment(ray, 0, ends[at], ends[at + 1]) < margin * margin) return false;
    }
    return true;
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
    const stretches = Math.ceil(lengthOf(toX - x, toY - y) / WALL_REACH_METRES);
    for (let stretch = 0; stretch < stretches; stretch++) {
      const share = stretch / stretches;
      if (!this.beginsClear(layer, x + (toX - x) * share, y + (toY - y) * share, toX, toY, 0)) return false;
    }
    return true;
  }
}
