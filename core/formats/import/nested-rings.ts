import { Clipper, FillRule } from 'clipper2-ts';
import { polygonsOf, regionOf } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Ring } from '../../scenario/map.ts';

/** A ring inside another is a hole in it, a ring inside that an island, and so on. */
export function polygonsOfNested(rings: Ring[]): Polygon[] {
  const paths = rings.flatMap((outline) => regionOf({ outline }));
  return polygonsOf(Clipper.union(paths, FillRule.EvenOdd));
}
