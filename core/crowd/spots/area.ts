import { type Bounds, boundsOf, ringContains } from '../../common/geometry.ts';
import type { FloorGround } from '../../ground/floor-ground.ts';
import { lengthOf, nearestShare } from '../../ground/mesh/plane.ts';
import type { Position } from '../../ground/types.ts';
import type { Ring } from '../../scenario/map.ts';
import type { Person } from '../person.ts';
import type { Walls } from '../stepper/walls.ts';

/** Enough to hit a thin diagonal strip, or the little ground in an area that is mostly off it. */
const TRIES = 400;

/** The walkable part of a place's `area`. */
export class PlaceArea {
  private readonly ring: Ring;
  private readonly bounds: Bounds;
  private readonly floor: number;
  private readonly ground: FloorGround;
  private readonly walls: Walls;
  private readonly point = new Float64Array(2);

  constructor(ring: Ring, floor: number, ground: FloorGround, walls: Walls) {
    this.ring = ring;
    this.bounds = boundsOf(ring);
    this.floor = floor;
    this.ground = ground;
    this.walls = walls;
  }

  contains(floor: number, x: number, y: number): boolean {
    this.point[0] = x;
    this.point[1] = y;
    return this.holds(floor, this.point);
  }

  /** The same for x and y in an array, which passes to a call without allocating. */
  holds(floor: number, point: Float64Array): boolean {
    const { minX, minY, maxX, maxY } = this.bounds;
    const isInBounds = point[0] >= minX && point[0] <= maxX && point[1] >= minY && point[1] <= maxY;
    return floor === this.floor && isInBounds && ringContains(this.ring, point);
  }

  leastMetresFrom(floor: number, x: number, y: number): number {
    if (floor !== this.floor) return Infinity;
    const { minX, minY, maxX, maxY } = this.bounds;
    return lengthOf(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));
  }

  /** Writes the outline's point that is nearest to `from`. Each is x and y. */
  nearestEdge(from: Float64Array, into: Float64Array): void {
    const { ring } = this;
    let least = Infinity;
    for (let corner = 0, before = ring.length - 1; corner < ring.length; before = corner++) {
      const start = ring[before];
      const end = ring[corner];
      const share = nearestShare(start[0], start[1], end[0], end[1], from[0], from[1]);
      const x = start[0] + share * (end[0] - start[0]);
      const y = start[1] + share * (end[1] - start[1]);
      const metres = lengthOf(x - from[0], y - from[1]);
      if (metres >= least) continue;
      least = metres;
      into[0] = x;
      into[1] = y;
    }
  }

  /** Evenly drawn from where the person's body fits between the walls. */
  randomPoint(person: Person): Position | undefined {
    const { minX, minY, maxX, maxY } = this.bounds;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const x = minX + person.random() * (maxX - minX);
      const y = minY + person.random() * (maxY - minY);
      if (!ringContains(this.ring, [x, y]) || !this.ground.contains(x, y)) continue;
      if (this.walls.clearanceAt(this.floor, x, y) >= person.radius + 0.03) return { x, y, floor: this.floor };
    }
    return undefined;
  }
}
