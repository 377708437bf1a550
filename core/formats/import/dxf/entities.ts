/** The figures that each kind of entity draws, in its own coordinates. */
import { distanceBetween, ringContains, signedArea } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Figure } from '../plan/drawing.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { bulgePoints, curveThrough, ellipsePoints, FULL_TURN, splinePoints, sweepBetween } from './curves.ts';
import type { DxfRecord } from './records.ts';

export type Shape = Omit<Figure, 'layer'>;

export interface Entity {
  record: DxfRecord;
  /** Of an old-style polyline. */
  vertices: DxfRecord[];
}

const RADIANS = Math.PI / 180;
const POLYLINE_FLAGS = { closed: 1, spatial: 8, mesh: 16 | 64 };
const SPLINE_FRAME_VERTEX = 16;
const HATCH_POLYLINE = 2;

/** A list that ends where it began is closed, whatever its flags say. */
function shapeOf(points: Point[], isClosed: boolean, extra: Partial<Shape> = {}): Shape[] {
  if (points.length === 0) return [];
  const returns =
    points.length > 3 && distanceBetween(points[0], points[points.length - 1]) <= 1e-9 * (1 + Math.hypot(...points[0]));
  return [
    { points: returns ? points.slice(0, -1) : points, isClosed: (isClosed || returns) && points.length > 2, ...extra },
  ];
}

function bulgedPath(vertices: DxfRecord[], isClosed: boolean): Point[] {
  const points: Point[] = [];
  for (const [index, vertex] of vertices.entries()) {
    const next = vertices[index + 1] ?? (isClosed ? vertices[0] : vertex);
    refuseVertices(points.push(vertex.point(10), ...bulgePoints(vertex.point(10), next.point(10), vertex.number(42))));
  }
  return points;
}

function polyline(record: DxfRecord, vertices: DxfRecord[]): Shape[] {
  const isClosed = (record.number(70) & POLYLINE_FLAGS.closed) > 0;
  const points = bulgedPath(vertices, isClosed);
  const width = record.number(43) || record.number(40);
  return shapeOf(points, isClosed, { isCurved: points.length > vertices.length, ...(width > 0 && { width }) });
}

function arcPoints(record: DxfRecord): Point[] {
  const [from, to] = [record.number(50) * RADIANS, record.number(51) * RADIANS];
  return ellipsePoints(record.point(10), [record.number(40), 0], 1, from, sweepBetween(from, to));
}

function ellipse(record: DxfRecord): Shape[] {
  const [from, to] = [record.number(41), record.number(42, FULL_TURN)];
  const ratio = record.number(40, 1) * (record.number(230, 1) < 0 ? -1 : 1);
  const sweep = sweepBetween(from, to);
  const points = ellipsePoints(record.point(10), record.point(11), ratio, from, sweep);
  return shapeOf(points, sweep > FULL_TURN - 1e-4, { isCurved: true, centre: record.point(10) });
}

function spline(record: DxfRecord): Shape[] {
  const [controls, isClosed] = [record.points(10), (record.number(70) & 1) > 0];
  const curve = { degree: record.number(71, 3), knots: record.numbers(40), controls, weights: record.numbers(41) };
  return shapeOf(controls.length > 0 ? splinePoints(curve) : curveThrough(record.points(11), isClosed), isClosed, {
    isCurved: true,
  });
}

/** A clockwise edge gives its angles as if seen in a mirror. */
function hatchEdge(edge: DxfRecord): Point[] {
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

function hatch(record: DxfRecord): Shape[] {
  let count = 0;
  const counted = (points: Point[]): Point[] => {
    count += points.length;
    refuseVertices(count);
    return points;
  };
  const rings = record.parts(92).map((loop) =>
    // The hatch's seed points follow its last loop under the same codes.
    loop.number(92) & HATCH_POLYLINE
      ? counted(bulgedPath(loop.parts(10).slice(0, loop.number(93)), true))
      : loop.parts(72).flatMap((edge) => counted(hatchEdge(edge))),
  );
  const [outline, ...others] = rings
    .filter((ring) => ring.length > 2)
    .sort((a, b) => Math.abs(signedArea(b)) - Math.abs(signedArea(a)));
  if (!outline) return [];
  const holes = new Set(others.filter((ring) => ringContains(outline, ring[0])));
  const apart = others.flatMap((ring) => (holes.has(ring) ? [] : shapeOf(ring, true, { isFilled: true })));
  return [...shapeOf(outline, true, { isFilled: true, holes: [...holes] }), ...apart];
}

const corners = (record: DxfRecord, codes: number[]): Point[] =>
  codes.flatMap((code) => (record.codes.includes(code) ? [record.point(code)] : []));

const SHAPES = new Map<string, (entity: Entity) => Shape[]>(
  Object.entries({
    POINT: ({ record }) => shapeOf([record.point(10)], false),
    LINE: ({ record }) => shapeOf([record.point(10), record.point(11)], false),
    LWPOLYLINE: ({ record }) => polyline(record, record.parts(10)),
    POLYLINE: ({ record, vertices }) =>
      polyline(
        record,
        vertices.filter((vertex) => !(vertex.number(70) & SPLINE_FRAME_VERTEX)),
      ),
    CIRCLE: ({ record }) => shapeOf(arcPoints(record), true, { isCurved: true }),
    ARC: ({ record }) => shapeOf(arcPoints(record), false, { isCurved: true, centre: record.point(10) }),
    ELLIPSE: ({ record }) => ellipse(record),
    SPLINE: ({ record }) => spline(record),
    HATCH: ({ record }) => hatch(record),
    SOLID: ({ record }) => shapeOf(corners(record, [10, 11, 13, 12]), true, { isFilled: true }),
    '3DFACE': ({ record }) => shapeOf(corners(record, [10, 11, 12, 13]), true),
  } satisfies Record<string, (entity: Entity) => Shape[]>),
);

/** Undefined for a kind of entity that is no part of a plan. */
export function shapesOf(entity: Entity): Shape[] | undefined {
  const isMesh = entity.record.type === 'POLYLINE' && entity.record.number(70) & POLYLINE_FLAGS.mesh;
  return isMesh ? undefined : SHAPES.get(entity.record.type)?.(entity);
}

/** Most entities give their points in a plane of their own, which is a mirror image if it faces down. */
export function isMirrored({ record }: Entity): boolean {
  const isSpatial = record.type === 'POLYLINE' && record.number(70) & POLYLINE_FLAGS.spatial;
  const usesWorld = isSpatial || ['POINT', 'LINE', 'ELLIPSE', 'SPLINE', '3DFACE', 'MTEXT'].includes(record.type);
  return !usesWorld && record.number(230, 1) < 0;
}
