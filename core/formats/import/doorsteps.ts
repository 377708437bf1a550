import { offset, polygonsOf, regionOf, unite } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Point } from '../../scenario/map.ts';
import { PolygonIndex } from './segment-index.ts';

/** So far from a wall, somebody can stand on the very point. */
const CLEARANCE_METRES = 0.3;

export interface Doorstep {
  at: Point;
  /** From the point that was asked for. */
  metres: number;
}

/** Finds where on the ground a place's door can be. */
export class Doorsteps {
  private readonly index: PolygonIndex<Polygon>;

  constructor(ground: Polygon[], clearanceMetres = CLEARANCE_METRES) {
    this.index = new PolygonIndex(polygonsOf(offset(unite(ground.map(regionOf)), -clearanceMetres)));
  }

  nearest(point: Point, reachMetres: number): Doorstep | undefined {
    return this.index.holding(point).length > 0 ? { at: point, metres: 0 } : this.nearestTo([point], reachMetres);
  }

  /** The point on the ground's edge that is nearest to any of the points. */
  nearestTo(points: Point[], reachMetres: number): Doorstep | undefined {
    let best: Doorstep | undefined;
    for (const point of points) best = this.index.nearest(point, best?.metres ?? reachMetres) ?? best;
    return best && { at: best.at.map((metres) => Math.round(metres * 100) / 100 + 0) as Point, metres: best.metres };
  }
}
