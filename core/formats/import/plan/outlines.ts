/** Makes outlines of lines and arcs that were drawn end to end, or nearly so. */

import { distanceBetween, pathLength } from '../../../common/geometry.ts';
import { offset, polygonsOf, type Region, regionOf, squareMetresOf, stroke, unite } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';

import type { Notes } from '../report.ts';
import { PolygonIndex, SegmentIndex } from '../segment-index.ts';
import type { Figure } from './drawing.ts';

export interface Outline extends Polygon {
  figure?: Figure;
}

const JOIN_METRES = 0.05;
const EXACT_METRES = 0.002;
const SMALLEST_SQUARE_METRES = 1e-4;

const lastOf = (path: Point[]): Point => path[path.length - 1];
const gapOf = (path: Point[]): number => distanceBetween(path[0], lastOf(path));
export const positionInWords = ([x, y]: Point): string => `at ${x.toFixed(1)}, ${y.toFixed(1)}`;

export const withoutHoles = (region: Region): Region =>
  unite(polygonsOf(region).map(({ outline }) => regionOf({ outline })));

/** Joins paths where just two ends meet; where more do, no one way on is right. */
export function chained(paths: Point[][], reachMetres: number): Point[][] {
  const ends = new SegmentIndex(
    paths.flatMap((path) => [path[0], lastOf(path)].map((at) => ({ owner: path, from: at, to: at }))),
  );
  const unused = new Set(paths);
  const extend = (chain: Point[]): Point[] => {
    for (;;) {
      const meeting = ends.within(lastOf(chain), reachMetres);
      const next = meeting.length === 2 ? meeting.find(({ owner }) => unused.has(owner)) : undefined;
      if (!next) return chain;
      unused.delete(next.owner);
      const onward = next.owner[0] === next.from ? next.owner : [...next.owner].reverse();
      for (const point of onward.slice(1)) chain.push(point);
    }
  };
  const chains: Point[][] = [];
  for (const path of unused) {
    unused.delete(path);
    chains.push(extend(extend([...path]).reverse()));
  }
  return chains;
}

/** What lines enclose that cross, or that end on one another's middles. */
function enclosedBy(paths: Point[][]): Polygon[] {
  const solid = withoutHoles(stroke(paths, JOIN_METRES, { ends: 'square' }));
  return polygonsOf(offset(offset(solid, -JOIN_METRES), JOIN_METRES / 2));
}

const withoutRepeats = (paths: Point[][]): Point[][] => [
  ...new Map(paths.map((path) => [[`${path}`, `${[...path].reverse()}`].sort()[0], path])).values(),
];

/** `lines` are what closes no outline. */
export function outlinesOf(figures: Figure[], notes: Notes): { outlines: Outline[]; lines: Point[][] } {
  const outlines: Outline[] = figures.flatMap((figure) =>
    figure.isClosed ? [{ outline: figure.points, holes: figure.holes ?? [], figure }] : [],
  );
  const close = (path: Point[]): void => {
    const gap = gapOf(path);
    outlines.push({ outline: gap > JOIN_METRES ? path : path.slice(1), holes: [] });
    if (gap > EXACT_METRES)
      notes.repaired.addOne('open outlines, closed', `a gap of ${gap.toFixed(2)} m ${positionInWords(path[0])}`);
  };
  const closing = (paths: Point[][], isRing: (path: Point[]) => boolean): Point[][] => {
    for (const path of paths.filter(isRing)) close(path);
    return paths.filter((path) => !isRing(path));
  };
  let open = withoutRepeats(figures.flatMap(({ points, isClosed }) => (isClosed || points.length < 2 ? [] : [points])));
  for (const reach of [EXACT_METRES, JOIN_METRES]) {
    const isRing = (path: Point[]): boolean => path.length > 3 && gapOf(path) <= reach;
    const loose = closing(open, isRing);
    const chains = chained(loose, reach);
    if (reach > EXACT_METRES) notes.repaired.add('small gaps between lines, joined', loose.length - chains.length);
    open = closing(chains, isRing);
  }
  const enclosed = enclosedBy(open);
  const edges = new PolygonIndex(enclosed);
  const isUsed = (at: Point): boolean => edges.within(at, JOIN_METRES).length + edges.holding(at).length > 0;
  const unused = open.filter((path) => !path.every(isUsed));
  const lines = closing(unused, (path) => path.length > 3 && gapOf(path) < 0.9 * pathLength(path));
  const sound = [...outlines, ...enclosed].filter(
    (outline) => squareMetresOf(regionOf(outline)) > SMALLEST_SQUARE_METRES,
  );
  notes.leftOut.add('outlines with no area', outlines.length + enclosed.length - sound.length);
  return { outlines: sound, lines };
}
