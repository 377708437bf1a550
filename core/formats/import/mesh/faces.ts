/** Flat pictures of faces in space: what they cover from above, and where a level plane cuts them. */
import { signedArea } from '../../../common/geometry.ts';
import { MILLIMETRES_PER_METRE, offset, type Region, stroke, unite } from '../../../ground/region.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { regionOfNested } from '../nested-rings.ts';
import type { Vector } from './model.ts';

/** Rounding leaves cracks between triangles. */
const CRACK_METRES = 0.004;
/** Clipping slows down with the number of edges that lie side by side, so a heap is united a handful at a time. */
const HANDFUL = 24;

export const flat = ([x, y]: Vector): Point => [x, y];

/** The part of a face where `excess` is positive. */
export function clipped(face: Vector[], excess: (corner: Vector) => number): Vector[] {
  return face.flatMap((from, index) => {
    const to = face[(index + 1) % face.length];
    const [before, after] = [excess(from), excess(to)];
    const crossing = (): Vector =>
      from.map((value, axis) => value + ((to[axis] - value) * before) / (before - after)) as Vector;
    return [...(before > 0 ? [from] : []), ...(before > 0 !== after > 0 ? [crossing()] : [])];
  });
}

export const between = (face: Vector[], low: number, high: number): Vector[] =>
  clipped(
    clipped(face, ([, , z]) => z - low),
    ([, , z]) => high - z,
  );

/** Fills what is narrower than twice the reach. */
export const closed = (region: Region, reachMetres: number): Region =>
  offset(offset(region, reachMetres), -reachMetres);

/** Removes what is narrower than twice the reach. */
export const opened = (region: Region, reachMetres: number): Region => closed(region, -reachMetres);

/** Quick for thousands of overlapping regions: it halves them by place, and unites the halves. */
export function uniteMany(regions: Region[], axis: 'x' | 'y' = 'x'): Region {
  const filled = regions.filter((region) => region.length > 0);
  if (filled.length <= HANDFUL) return unite(filled);
  filled.sort((a, b) => a[0][0][axis] - b[0][0][axis]);
  const halves = [filled.slice(0, filled.length >> 1), filled.slice(filled.length >> 1)];
  return unite(halves.map((half) => uniteMany(half, axis === 'x' ? 'y' : 'x')));
}

export function regionOfConvex(ring: Ring): Region {
  const area = signedArea(ring);
  if (Math.abs(area) < 1e-6) return [];
  const corners = ring.map(([x, y]) => ({
    x: Math.round(x * MILLIMETRES_PER_METRE),
    y: Math.round(y * MILLIMETRES_PER_METRE),
  }));
  return [area > 0 ? corners : corners.reverse()];
}

/** What convex faces cover, seen from above. */
export const coveredBy = (faces: Vector[][]): Region =>
  closed(uniteMany(faces.map((face) => regionOfConvex(face.map(flat)))), CRACK_METRES);

type Edge = [Point, Point];

const keyOf = ([x, y]: Point): string => `${Math.round(x * 500)} ${Math.round(y * 500)}`;

/** Joins edges end to end, as far as they go. */
function chainsOf(edges: Edge[]): Point[][] {
  const byEnd = new Map<string, Edge[]>();
  for (const edge of edges) for (const key of edge.map(keyOf)) byEnd.set(key, [...(byEnd.get(key) ?? []), edge]);
  const unused = new Set(edges);
  const extended = (chain: Point[]): Point[] => {
    for (let key = keyOf(chain[chain.length - 1]); key !== keyOf(chain[0]); key = keyOf(chain[chain.length - 1])) {
      const next = byEnd.get(key)?.find((edge) => unused.has(edge));
      if (!next) break;
      unused.delete(next);
      chain.push(next[keyOf(next[0]) === key ? 1 : 0]);
    }
    return chain;
  };
  const chains: Point[][] = [];
  for (const edge of unused) {
    unused.delete(edge);
    chains.push(extended(extended([...edge]).reverse()));
  }
  return chains;
}

/** The inside of one solid at a height. A shell that does not close gives lines, and what lies close between them. */
export function sectionOf(faces: Vector[][], height: number): Region {
  const edges = faces.flatMap((face): Edge[] => {
    const ends = face.flatMap((from, index) => {
      const to = face[(index + 1) % face.length];
      const share = (height - from[2]) / (to[2] - from[2]);
      const at: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      return from[2] > height !== to[2] > height ? [at] : [];
    });
    return ends.length === 2 && keyOf(ends[0]) !== keyOf(ends[1]) ? [ends as Edge] : [];
  });
  const chains = chainsOf(edges);
  const isRing = (chain: Point[]): boolean => chain.length > 3 && keyOf(chain[0]) === keyOf(chain[chain.length - 1]);
  const lines = chains.filter((chain) => !isRing(chain));
  const inside = regionOfNested(chains.filter(isRing));
  return lines.length > 0 ? unite([inside, closed(stroke(lines, 0.02), 0.25)]) : inside;
}
