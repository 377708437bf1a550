/** What takes the headroom over a surface. */
import { distanceBetween, pointBetween } from '../../../common/geometry.ts';
import type { Region } from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { directionFrom, hullOf, outlineOfBox } from '../hull.ts';
import { regionOfConvex, uniteMany } from './faces.ts';

/** Wider than the gap that still counts as touching, so that a wall of no thickness parts two rooms. */
export const THINNEST_WALL_METRES = 0.06;
/** Corners are snapped to a grid, on which the many faces of a handle or a baluster fall together. */
const GRID_METRES = { fine: 0.005, coarse: 0.04 };
const SMALL_FACE_METRES = 0.15;

function snapped(outline: Point[]): Point[] {
  const isSmall = outline.every((at) => distanceBetween(at, outline[0]) < SMALL_FACE_METRES);
  const grid = GRID_METRES[isSmall ? 'coarse' : 'fine'];
  const corners = outline.map((at) => at.map((metres) => Math.round(metres / grid) * grid) as Point);
  const hull = hullOf(corners);
  return hull.length > 0 ? hull : corners;
}

function thickened(outline: Point[]): Region {
  const corners = outline.flatMap((from, index) => {
    const to = outline[(index + 1) % outline.length];
    const lengthMetres = distanceBetween(from, to) + THINNEST_WALL_METRES;
    return outlineOfBox({
      middle: pointBetween(from, to),
      along: directionFrom(from, to),
      lengthMetres,
      widthMetres: THINNEST_WALL_METRES,
    });
  });
  return regionOfConvex(hullOf(corners));
}

/** Of convex outlines, which may have no area. */
export function shadowOf(outlines: Point[][]): Region {
  const distinct = new Map(outlines.map(snapped).map((outline) => [`${outline}`, outline]));
  return uniteMany([...distinct.values()].map(thickened));
}
