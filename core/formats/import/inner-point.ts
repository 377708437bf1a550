import { areaOf, boundsOf, ringContains, roundedPoint } from '../../common/geometry.ts';
import { sumBy } from '../../common/numbers.ts';
import { offset, polygonsOf, regionOf, squareMetresOf } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Point } from '../../scenario/map.ts';

export const areaOfAll = (polygons: Polygon[]): number => sumBy(polygons, areaOf);

export function largestOf<Shape extends Polygon>(polygons: Shape[]): Shape | undefined {
  const areas = polygons.map(areaOf);
  return polygons[areas.reduce((best, area, index) => (area > areas[best] ? index : best), 0)];
}

export const holds = ({ outline, holes }: Polygon, point: Point): boolean =>
  ringContains(outline, point) && !holes.some((hole) => ringContains(hole, point));

export function middleOf(points: Point[]): Point {
  const { minX, minY, maxX, maxY } = boundsOf(points);
  return roundedPoint([(minX + maxX) / 2, (minY + maxY) / 2]);
}

/** A point well inside, whatever the shape. */
export function innerPointOf(polygon: Polygon): Point {
  const region = regionOf(polygon);
  for (let depth = Math.sqrt(squareMetresOf(region)) / 2.5; depth > 0.01; depth /= 1.5) {
    const core = largestOf(polygonsOf(offset(region, -depth)));
    if (core) return holds(core, middleOf(core.outline)) ? middleOf(core.outline) : core.outline[0];
  }
  return polygon.outline[0];
}
