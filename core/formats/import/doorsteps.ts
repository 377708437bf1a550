import { distanceBetween, pointBetween } from '../../common/geometry.ts';
import { clamp } from '../../common/numbers.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Point } from '../../scenario/map.ts';
import { type Nearest, PolygonIndex } from './segment-index.ts';

/** So far from a wall, somebody can stand on the very point. */
export const DOOR_CLEARANCE_METRES = 0.3;
/** Allows for rounding, and for walls that are not quite straight. */
const CLEARANCE_SHARE = 0.9;

export interface Doorstep {
  at: Point;
  /** From the point that was asked for. */
  metres: number;
}

/** Finds where on the ground a place's door can be. The ground must lie on the left of its rings. */
export class Doorsteps {
  private readonly edges: PolygonIndex<Polygon>;

  constructor(ground: Polygon[]) {
    this.edges = new PolygonIndex(ground);
  }

  /** The point itself, if it is on the ground and clear of walls. */
  nearest(point: Point, reachMetres: number, clearanceMetres = DOOR_CLEARANCE_METRES): Doorstep | undefined {
    const isFree = this.isClear(point, clearanceMetres) && this.edges.holding(point).length > 0;
    return isFree ? { at: point, metres: 0 } : this.alongEdge(point, reachMetres, clearanceMetres);
  }

  /** The spot by the ground's edge that is nearest to any of the points. */
  nearestTo(points: Point[], reachMetres: number): Doorstep | undefined {
    let best: Doorstep | undefined;
    for (const point of points) {
      const found = this.alongEdge(point, best?.metres ?? reachMetres, DOOR_CLEARANCE_METRES);
      if (found && found.metres < (best?.metres ?? Number.POSITIVE_INFINITY)) best = found;
    }
    return best;
  }

  private isClear(point: Point, clearanceMetres: number): boolean {
    return this.edges.within(point, CLEARANCE_SHARE * clearanceMetres).length === 0;
  }

  /** In front of the edge: as near to its nearest point as corners allow, or else at its middle. */
  private inFrontOf({ from, to, at }: Nearest<Polygon>, clearanceMetres: number): Point | undefined {
    const length = distanceBetween(from, to);
    const along = distanceBetween(from, at) / length;
    const inwards = [((from[1] - to[1]) * clearanceMetres) / length, ((to[0] - from[0]) * clearanceMetres) / length];
    return [1, 3, Number.POSITIVE_INFINITY]
      .map((clearances) => Math.min(0.5, (clearances * clearanceMetres) / length))
      .map((margin) => clamp(along, margin, 1 - margin))
      .map(
        (share) =>
          pointBetween(from, to, share).map(
            (metres, axis) => Math.round((metres + inwards[axis]) * 100) / 100 + 0,
          ) as Point,
      )
      .find((spot) => this.isClear(spot, clearanceMetres));
  }

  private alongEdge(point: Point, reachMetres: number, clearanceMetres: number): Doorstep | undefined {
    for (let reach = Math.min(2, reachMetres); ; reach = Math.min(2 * reach, reachMetres)) {
      for (const edge of this.edges.within(point, reach)) {
        const at = this.inFrontOf(edge, clearanceMetres);
        if (at) return { at, metres: distanceBetween(at, point) };
      }
      if (reach >= reachMetres) return undefined;
    }
  }
}
