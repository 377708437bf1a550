import { Clipper, FillRule } from 'clipper2-ts';
import { polygonsOf, type Region, regionOf } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Ring } from '../../scenario/map.ts';

/** A ring inside another is a hole in it, a ring inside that an island, and so on. */
export function regionOfNested(rings: Ring[]): Region {
  const paths = rings.flatMap((outline) => regionOf({ outline }));
  return Clipper.union(paths, FillRule.EvenOdd);
}

export const polygonsOfNested = (rings: Ring[]): Polygon[] => polygonsOf(regionOfNested(rings));
