/** Cuts a drawing's figures to a boundary. It works in any units. */
import { boundsOf, pointBetween } from '../../../common/geometry.ts';
import { intersect, polygonsOf, regionOf } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { PolygonIndex } from '../segment-index.ts';
import { sizeOf } from '../units.ts';
import { type Figure, pathOf } from './drawing.ts';

/** Areas are cut as if they and the boundary were this large, so that rounding to millimetres loses nothing. */
const WORKING_METRES = 10_000;

export class Crop<Kind extends Figure = Figure> {
  private readonly boundary: Ring;
  private readonly edges: PolygonIndex<Polygon>;
  private readonly isArea: (figure: Kind) => boolean;

  /** An area that the boundary crosses stays closed, and any other outline is cut into lines. */
  constructor(boundary: Ring, isArea = (figure: Kind): boolean => figure.isFilled === true) {
    this.boundary = boundary;
    this.edges = new PolygonIndex([{ outline: boundary, holes: [] }]);
    this.isArea = isArea;
  }

  holds(point: Point): boolean {
    return this.edges.holding(point).length > 0;
  }

  partsOf(figure: Kind): Kind[] {
    const path = pathOf(figure);
    const cuts = path.slice(1).map((to, index) => this.edges.crossings(path[index], to).map(({ share }) => share));
    const isCut = cuts.some((shares) => shares.length > 0);
    if (!isCut && this.holds(path[0])) return [figure];
    if (figure.isClosed && this.isArea(figure)) return this.areasOf(figure);
    const lines: Point[][] = [];
    let isOpen = false;
    for (const [index, shares] of isCut ? cuts.entries() : []) {
      const stops = [0, ...shares, 1].map((share) => pointBetween(path[index], path[index + 1], share));
      for (const [before, to] of stops.slice(1).entries()) {
        const isShown = this.holds(pointBetween(stops[before], to));
        if (isShown && isOpen) lines[lines.length - 1].push(to);
        else if (isShown) lines.push([stops[before], to]);
        isOpen = isShown;
      }
    }
    return lines.map((points) => ({
      ...figure,
      points,
      isClosed: false,
      holes: undefined,
      swings: undefined,
      arcs: undefined,
    }));
  }

  private areasOf(figure: Kind): Kind[] {
    const bounds = boundsOf([...figure.points, ...this.boundary]);
    const scale = WORKING_METRES / sizeOf(bounds);
    if (!(scale > 0 && Number.isFinite(scale))) return [];
    const there = (ring: Ring): Ring => ring.map(([x, y]) => [(x - bounds.minX) * scale, (y - bounds.minY) * scale]);
    const back = (ring: Ring): Ring => ring.map(([x, y]) => [x / scale + bounds.minX, y / scale + bounds.minY]);
    const whole = regionOf({ outline: there(figure.points), holes: figure.holes?.map(there) });
    return polygonsOf(intersect(whole, regionOf({ outline: there(this.boundary) }))).map(({ outline, holes }) => ({
      ...figure,
      points: back(outline),
      holes: holes.map(back),
    }));
  }
}
