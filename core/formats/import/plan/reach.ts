/** Which parts of the ground hang together, for somebody with shoulders. */
import { offset, polygonsOf, regionOf } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { PolygonIndex } from '../segment-index.ts';
import type { SiteBuilder } from '../site-builder.ts';

const SHOULDER_METRES = 0.22;

/** A floor's ground less a margin along its walls, so that it parts where nobody could squeeze through. */
export class Reach {
  readonly pieces: Polygon[];
  private readonly index: PolygonIndex<Polygon>;

  constructor(site: SiteBuilder, floor: string) {
    this.pieces = polygonsOf(offset(site.pieces(floor).flatMap(regionOf), -SHOULDER_METRES));
    this.index = new PolygonIndex(this.pieces);
  }

  pieceAt(point: Point): Polygon | undefined {
    return this.index.holding(point)[0] ?? this.index.nearest(point, 2 * SHOULDER_METRES)?.owner;
  }
}
