/** Where on the map a table's sites are, from degrees or from the map's own metres. */
import { roundedPoint } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import type { GeoOrigin, Point } from '../../scenario/map.ts';
import { projectionAround } from '../projection.ts';

const NEAR_DEGREES = 0.5;

/** Map programs call degrees `x` and `y` too, and people swap the two: the map's origin tells. */
export function placer(written: Point[], saysDegrees: boolean, origin?: GeoOrigin): (point: Point) => Point {
  if (!origin) {
    if (!saysDegrees) return roundedPoint;
    throw new InputError('the sites are in degrees, but the map is not tied to the Earth. Give "x" and "y" in metres');
  }
  const near = (longitude: 0 | 1): number =>
    written.filter(
      (point) => Math.hypot(point[longitude] - origin.longitude, point[1 - longitude] - origin.latitude) < NEAR_DEGREES,
    ).length;
  if (!saysDegrees && 2 * Math.max(near(0), near(1)) <= written.length) return roundedPoint;
  const [longitude, { toMetres }] = [near(1) > near(0) ? 1 : 0, projectionAround(origin)];
  return (point) => roundedPoint(toMetres(point[longitude], point[1 - longitude]));
}
