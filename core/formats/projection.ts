import type { GeoOrigin, Point } from '../scenario/map.ts';

const EQUATOR_RADIUS_METRES = 6_378_137;
const ECCENTRICITY_SQUARED = 0.006_694_38;
const RADIANS = Math.PI / 180;

/** Lengths are true at the origin, and within 0.2% of true 5 km from it, up to latitude 65°. */
export interface Projection {
  toMetres(longitude: number, latitude: number): Point;
  toDegrees(point: Point): [longitude: number, latitude: number];
}

const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

export function projectionAround(origin: GeoOrigin): Projection {
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(origin.latitude * RADIANS) ** 2;
  const east = (RADIANS * EQUATOR_RADIUS_METRES * Math.cos(origin.latitude * RADIANS)) / Math.sqrt(flattening);
  const north = (RADIANS * EQUATOR_RADIUS_METRES * (1 - ECCENTRICITY_SQUARED)) / flattening ** 1.5;
  return {
    toMetres: (longitude, latitude) => [
      wrapped(longitude - origin.longitude) * east,
      (latitude - origin.latitude) * north,
    ],
    toDegrees: ([x, y]) => [wrapped(origin.longitude + x / east), origin.latitude + y / north],
  };
}

/** The median of longitudes and of latitudes, which a stray point does not move. */
export function originAmong(positions: readonly Point[]): GeoOrigin {
  const [longitude, latitude] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(positions, (position) => position[axis]).sort();
    return Math.round(sorted[sorted.length >> 1] * 1e5) / 1e5;
  });
  return { longitude, latitude };
}
