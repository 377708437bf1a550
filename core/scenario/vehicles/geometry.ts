import { distanceBetween, type Point, pointBetween, type Ring, roundedPoint } from '../../common/geometry.ts';
import { sumBy } from '../../common/numbers.ts';
import { direction, dot, leftOf, minus, plus, type Segment, times } from '../edits/map-geometry.ts';
import type { PlatformPlace } from './calls.ts';
import type { Vehicle } from './vehicle.ts';

/** Metres along a platform's edge from its start, and in from it. The vehicle stands at negative depths. */
export class EdgeFrame {
  readonly lengthMetres: number;
  private readonly origin: Point;
  private readonly along: Point;
  private readonly inwards: Point;

  /** The platform lies on the side of the edge that holds most of `inside`. */
  constructor([from, to]: Segment, inside: readonly Point[]) {
    this.origin = from;
    this.lengthMetres = distanceBetween(from, to);
    this.along = direction(from, to);
    const left = leftOf(this.along);
    this.inwards = times(left, sumBy(inside, (point) => dot(minus(point, from), left)) < 0 ? -1 : 1);
  }

  pointAt(alongMetres: number, depthMetres: number): Point {
    return plus(this.origin, plus(times(this.along, alongMetres), times(this.inwards, depthMetres)));
  }

  alongOf(x: number, y: number): number {
    return (x - this.origin[0]) * this.along[0] + (y - this.origin[1]) * this.along[1];
  }

  depthOf(x: number, y: number): number {
    return (x - this.origin[0]) * this.inwards[0] + (y - this.origin[1]) * this.inwards[1];
  }

  /** The whole length of the edge, between two depths. */
  strip(nearMetres: number, farMetres: number): Ring {
    const { lengthMetres } = this;
    const corners = [
      [0, nearMetres],
      [lengthMetres, nearMetres],
      [lengthMetres, farMetres],
      [0, farMetres],
    ];
    return corners.map(([along, depth]) => roundedPoint(this.pointAt(along, depth)));
  }
}

export const frameOf = ({ vehicle, area, at }: PlatformPlace): EdgeFrame => new EdgeFrame(vehicle.edge, area ?? [at]);

export const MOST_DOORS = 200;
/** Where someone stands who has just stepped off, or is about to step on. */
export const DOORSTEP_METRES = 0.4;

/** The middle of each door, on the edge. */
export function doorsOf({ edge, doors }: Vehicle): Point[] {
  const length = Math.max(0, Math.min(MOST_DOORS, Math.floor(doors)));
  return Array.from({ length }, (_, door) => pointBetween(...edge, (door + 0.5) / length));
}

export function doorstepsOf(place: PlatformPlace): Point[] {
  const frame = frameOf(place);
  return doorsOf(place.vehicle).map((door) => frame.pointAt(frame.alongOf(...door), DOORSTEP_METRES));
}
