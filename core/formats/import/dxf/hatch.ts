/** The areas that a hatch fills. */
import { boundsOf, distanceBetween, signedArea } from '../../../common/geometry.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { chained } from '../plan/outlines.ts';
import { PolygonIndex } from '../segment-index.ts';
import { sizeOf } from '../units.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { ellipsePoints, RADIANS, splinePoints, sweepBetween } from './curves.ts';
import type { DxfRecord } from './records.ts';
import { bulgedPath, type Shape, shapeOf } from './shape.ts';

const LOOP_FLAGS = { polyline: 2, aroundText: 8, open: 32 };
/** Edges meet if they are this share of their loop's size apart. */
const JOINT_SHARE = 0.002;

/** A clockwise edge gives its angles as if seen in a mirror. */
function edgePoints(edge: DxfRecord): Point[] {
  const kind = edge.number(72);
  if (kind === 1) return [edge.point(10), edge.point(11)];
  if (kind === 4)
    return splinePoints({
      degree: edge.number(94),
      knots: edge.numbers(40),
      controls: edge.points(10),
      weights: edge.numbers(42),
    });
  const [from, to, sign] = [edge.number(50) * RADIANS, edge.number(51) * RADIANS, edge.number(73, 1) ? 1 : -1];
  const [axis, ratio]: [Point, number] = kind === 2 ? [[edge.number(40), 0], 1] : [edge.point(11), edge.number(40, 1)];
  return ellipsePoints(edge.point(10), axis, ratio, sign * from, sign * sweepBetween(from, to));
}

/** Edges are mostly in order. Those that close no ring fill nothing in CAD either. */
function ringsOfEdges(edges: Point[][]): Ring[] {
  const reach = JOINT_SHARE * sizeOf(boundsOf(edges.flat()));
  const meets = (path: Point[], next: Point[]): boolean => distanceBetween(path[path.length - 1], next[0]) <= reach;
  if (edges.every((edge, index) => meets(edge, edges[(index + 1) % edges.length]))) return [edges.flat()];
  return Number.isFinite(reach) ? chained(edges, reach).filter((path) => meets(path, path)) : [];
}

/** A loop inside another is a hole in it, and a loop inside that an island. */
function filled(rings: Ring[]): Shape[] {
  const loops = rings
    .map((outline) => ({ outline, holes: [] as Ring[], area: Math.abs(signedArea(outline)) }))
    .sort((a, b) => b.area - a.area);
  const index = loops.length > 1 ? new PolygonIndex(loops) : undefined;
  const outlines = loops.filter((loop) => {
    const around = (index?.holding(loop.outline[0]) ?? []).filter(({ area }) => area > loop.area);
    if (around.length % 2 === 0) return true;
    around.reduce((least, next) => (next.area < least.area ? next : least)).holes.push(loop.outline);
    return false;
  });
  return outlines.flatMap(({ outline, holes }) => shapeOf(outline, true, { isFilled: true, holes }));
}

export function hatchShapes(record: DxfRecord): Shape[] {
  let count = 0;
  const counted = (points: Point[]): Point[] => {
    count += points.length;
    refuseVertices(count);
    return points;
  };
  const rings = record.parts(92).flatMap((loop) => {
    const flags = loop.number(92);
    if (flags & (LOOP_FLAGS.aroundText | LOOP_FLAGS.open)) return [];
    // The hatch's seed points follow its last loop under the same codes.
    if (flags & LOOP_FLAGS.polyline) return [counted(bulgedPath(loop.parts(10).slice(0, loop.number(93)), true))];
    const edges = loop.parts(72).map((edge) => counted(edgePoints(edge)));
    return ringsOfEdges(edges.filter((edge) => edge.length > 1));
  });
  return filled(rings.filter((ring) => ring.length > 2 && ring.every(([x, y]) => Number.isFinite(x + y))));
}
