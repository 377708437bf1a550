/** The spaces that walls and shut openings enclose, and the outside round them. */
import { areaOf, boundsOf, pointBetween, rectangle, roundedPoint } from '../../../common/geometry.ts';
import { offset, polygonsOf, type Region, regionOf, ringOf, stroke, subtract, unite } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { largestOf } from '../inner-point.ts';
import { PolygonIndex } from '../segment-index.ts';
import { beside, lengthOf, type Span } from './span.ts';

export const SHUT_METRES = 0.1;
/** A cell stops this short of its walls, so that no slit between them joins it to the next. */
const INSET_METRES = 0.2;
const MARGIN_METRES = 1;
const PROBE_METRES = [0.3, 0.5];

/** The line of the thin wall that shuts an opening. It reaches a little into the walls at its ends. */
export function shuttingPath(span: Span): Point[] {
  const overlap = SHUT_METRES / 2 / lengthOf(span);
  return [-overlap, 1 + overlap].map((share) => roundedPoint(pointBetween(span.from, span.to, share)));
}

export const shutWith = (solid: Region, spans: Span[]): Region =>
  unite([solid, ...spans.map((span) => stroke([shuttingPath(span)], SHUT_METRES))]);

/** A cell up to its walls. */
export const wholeOf = (cell: Polygon): Polygon =>
  largestOf(polygonsOf(offset(regionOf(cell), INSET_METRES - 0.01))) ?? cell;

export class Cells {
  readonly inside: Polygon[];
  readonly outside: Polygon | undefined;
  private readonly index: PolygonIndex<Polygon>;

  constructor(exact: Region) {
    const barriers = offset(exact, INSET_METRES, { join: 'square' });
    const { minX, minY, maxX, maxY } = boundsOf(barriers.flatMap(ringOf));
    const frame = rectangle(minX - MARGIN_METRES, minY - MARGIN_METRES, maxX + MARGIN_METRES, maxY + MARGIN_METRES);
    const all = barriers.length > 0 ? polygonsOf(subtract(regionOf({ outline: frame }), barriers)) : [];
    this.index = new PolygonIndex(all);
    this.outside = this.at([minX - MARGIN_METRES / 2, minY - MARGIN_METRES / 2]);
    this.inside = all.filter((cell) => cell !== this.outside && areaOf(cell) > 0.05);
  }

  at(point: Point): Polygon | undefined {
    return this.index.holding(point)[0];
  }

  /** To the left of a shut opening, and to its right. */
  sidesOf(span: Span): (Polygon | undefined)[] {
    return [1, -1].map((sign) =>
      PROBE_METRES.map((metres) => this.at(beside(span, sign * metres))).find((cell) => cell),
    );
  }
}
