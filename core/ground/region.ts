/** Polygon operations. They take and give metres, and work in whole millimetres. */
import {
  Clipper,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  type Path64,
  type Point64,
  type PolyPath64,
  PolyTree64,
} from 'clipper2-ts';
import type { Point, Ring } from '../scenario/map.ts';
import { lengthOf, turn } from './mesh/plane.ts';
import type { Polygon } from './types.ts';

/** A part of the plane, as rings in millimetres with the inside on their left. */
export type Region = Path64[];

export const MILLIMETRES_PER_METRE = 1000;

/** A mitre may stick out this many times the offset: a right angle keeps its point, and sharper corners are cut. */
const MITRE_LIMIT = 1.5;
const JOINS = { mitre: JoinType.Miter, round: JoinType.Round, square: JoinType.Square };
const ENDS = { butt: EndType.Butt, round: EndType.Round, square: EndType.Square, closed: EndType.Joined };

interface OffsetStyle {
  join?: keyof typeof JOINS;
  /** How far a round join or end may stray from the true arc. */
  arcToleranceMetres?: number;
}

interface StrokeStyle extends OffsetStyle {
  ends?: keyof typeof ENDS;
}

// Adding 0 turns -0 into 0.
const millimetresOf = (metres: number): number => Math.round(metres * MILLIMETRES_PER_METRE) + 0;
const pathOf = (points: readonly Point[]): Path64 =>
  points.map(([x, y]) => ({ x: millimetresOf(x), y: millimetresOf(y) }));
export const ringOf = (path: Path64): Ring =>
  path.map(({ x, y }) => [x / MILLIMETRES_PER_METRE, y / MILLIMETRES_PER_METRE]);

const isNeedless = (before: Point64, point: Point64, after: Point64): boolean =>
  (Math.abs(point.x - before.x) < 2 && Math.abs(point.y - before.y) < 2) ||
  turn(before.x, before.y, point.x, point.y, after.x, after.y) === 0;

/** Clipper can lose a whole corner of a ring that doubles back on itself, as a point that is drawn twice makes it do. */
function withoutSpikes(ring: Path64): Path64 {
  const kept: Path64 = [];
  for (const point of ring) {
    while (kept.length > 1 && isNeedless(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    kept.push(point);
  }
  while (kept.length > 2) {
    const last = kept.length - 1;
    if (isNeedless(kept[last - 1], kept[last], kept[0])) kept.pop();
    else if (isNeedless(kept[last], kept[0], kept[1])) kept.shift();
    else break;
  }
  return kept;
}

const tidy = (region: Region): Region => region.map(withoutSpikes).filter((ring) => ring.length > 2);
const insideOf = (ring: Ring): Region => Clipper.union(tidy([pathOf(ring)]), FillRule.NonZero);

/** The inside of an outline less its holes. Rings may wind either way, touch and cross. */
export function regionOf(shape: { outline: Ring; holes?: Ring[] }): Region {
  return subtract(insideOf(shape.outline), (shape.holes ?? []).flatMap(insideOf));
}

export function unite(regions: readonly Region[]): Region {
  const filled = regions.filter((region) => region.length > 0);
  return filled.length > 1 ? Clipper.union(tidy(filled.flat()), FillRule.NonZero) : (filled[0] ?? []);
}

/** `cut` may be several regions in one list, overlapping or not. */
export function subtract(region: Region, cut: Region): Region {
  return region.length > 0 && cut.length > 0 ? Clipper.difference(tidy(region), tidy(cut), FillRule.NonZero) : region;
}

export function intersect(first: Region, second: Region): Region {
  return first.length > 0 && second.length > 0 ? Clipper.intersect(tidy(first), tidy(second), FillRule.NonZero) : [];
}

function inflate(paths: Path64[], metres: number, ends: EndType, style: OffsetStyle): Region {
  if (paths.length === 0) return [];
  const { join = 'mitre', arcToleranceMetres = 0.05 } = style;
  const [delta, tolerance] = [metres * MILLIMETRES_PER_METRE, arcToleranceMetres * MILLIMETRES_PER_METRE];
  return Clipper.inflatePaths(paths, delta, JOINS[join], ends, MITRE_LIMIT, tolerance);
}

/** The ground that lines of this width cover. */
export function stroke(lines: readonly (readonly Point[])[], widthMetres: number, style: StrokeStyle = {}): Region {
  const paths = lines.filter((line) => line.length > 0).map(pathOf);
  return millimetresOf(widthMetres) > 0 ? inflate(paths, widthMetres / 2, ENDS[style.ends ?? 'butt'], style) : [];
}

/** Under a millimetre wide on average: left by rounding, and not drawn. */
function isHairline(ring: Path64): boolean {
  const sideAfter = ({ x, y }: Point64, i: number): number =>
    lengthOf(ring[(i + 1) % ring.length].x - x, ring[(i + 1) % ring.length].y - y);
  return 2 * Math.abs(Clipper.area(ring)) < ring.reduce((perimeter, point, i) => perimeter + sideAfter(point, i), 0);
}

/** Dilates, or erodes if `metres` is negative. */
export function offset(region: Region, metres: number, style: OffsetStyle = {}): Region {
  const rings = tidy(region).filter((ring) => !isHairline(ring));
  if (rings.length === 0) return [];
  // Clipper takes the northmost ring for an outline, which a hole that touches it is not. So it gets one, out of reach.
  const { left: x, bottom: north } = Clipper.getBoundsPaths(rings);
  const reach = 2 * Math.abs(millimetresOf(metres)) + 100;
  const y = north + 2 * reach;
  const marker = [
    { x, y },
    { x: x + 10, y },
    { x, y: y + 10 },
  ];
  return inflate([...rings, marker], metres, EndType.Polygon, style).filter((ring) => ring[0].y < north + reach);
}

/** Drops the points that stand out by less than the tolerance. */
export function simplify(region: Region, toleranceMetres: number): Region {
  return Clipper.union(
    tidy(Clipper.simplifyPaths(region, toleranceMetres * MILLIMETRES_PER_METRE, true)),
    FillRule.Positive,
  );
}

export function squareMetresOf(region: Region): number {
  return Clipper.areaPaths(region) / MILLIMETRES_PER_METRE ** 2;
}

/** Each connected piece with its holes. */
export function polygonsOf(region: Region): Polygon[] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(ClipType.Union, tidy(region), null, tree, FillRule.NonZero);
  const childrenOf = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, i) => node.child(i));
  const piecesIn = (node: PolyPath64): Polygon[] =>
    childrenOf(node).flatMap((piece) => {
      const holes = childrenOf(piece);
      const polygon = { outline: ringOf(piece.poly ?? []), holes: holes.map((hole) => ringOf(hole.poly ?? [])) };
      return [polygon, ...holes.flatMap(piecesIn)];
    });
  return piecesIn(tree);
}
