import type { Floor, Point } from '../scenario/map.ts';
import { type FloorPlan, walkableRegion } from './floor-plan.ts';
import { Locator } from './mesh/locator.ts';
import type { Mesh } from './mesh/mesh.ts';
import { triangulate } from './mesh/triangulate.ts';
import { polygonsOf, type Region, squareMetresOf } from './region.ts';
import type { Polygon } from './types.ts';

/** The walkable ground of one floor, with every gate open. Each part is computed on first use. */
export class FloorGround {
  readonly id: string;
  readonly elevation: number;
  readonly plan: FloorPlan;
  private readonly made: { region?: Region; polygons?: Polygon[]; locator?: Locator } = {};

  constructor({ id, elevation }: Floor, plan: FloorPlan) {
    this.id = id;
    this.elevation = elevation;
    this.plan = plan;
  }

  get region(): Region {
    this.made.region ??= walkableRegion(this.plan);
    return this.made.region;
  }

  get squareMetres(): number {
    return squareMetresOf(this.region);
  }

  get polygons(): Polygon[] {
    this.made.polygons ??= polygonsOf(this.region);
    return this.made.polygons;
  }

  get locator(): Locator {
    this.made.locator ??= new Locator(triangulate(this.region));
    return this.made.locator;
  }

  get mesh(): Mesh {
    return this.locator.mesh;
  }

  /** x1, y1, x2, y2 of each piece of the ground's edge, with the ground on its left. */
  get walls(): Float64Array {
    return this.locator.wallEnds;
  }

  contains(x: number, y: number): boolean {
    return this.locator.spotAt(x, y) !== undefined;
  }

  /** Undefined only if the floor has no ground. */
  nearestPoint(x: number, y: number): Point | undefined {
    const spot = this.locator.nearestSpot(x, y);
    return spot && [spot.x, spot.y];
  }
}
