/** The figures that each kind of entity draws, in its own coordinates. */
import type { Point } from '../../../scenario/map.ts';
import { curveThrough, ellipsePoints, FULL_TURN, RADIANS, splinePoints, sweepBetween } from './curves.ts';
import { hatchShapes } from './hatch.ts';
import type { DxfRecord } from './records.ts';
import { bulgedPath, type Shape, shapeOf } from './shape.ts';

export interface Entity {
  record: DxfRecord;
  /** Of an old-style polyline. */
  vertices: DxfRecord[];
}

const POLYLINE_FLAGS = { closed: 1, spatial: 8, mesh: 16 | 64 };
const SPLINE_FRAME_VERTEX = 16;
const MULTILINE_CLOSED = 2;

const isSpatial = (record: DxfRecord): boolean =>
  record.type === 'POLYLINE' && (record.number(70) & POLYLINE_FLAGS.spatial) > 0;

function polyline(record: DxfRecord, vertices: DxfRecord[]): Shape[] {
  const isClosed = (record.number(70) & POLYLINE_FLAGS.closed) > 0;
  const points = bulgedPath(vertices, isClosed);
  const widths = vertices.slice(0, isClosed ? undefined : -1).flatMap((at) => [at.number(40), at.number(41)]);
  // A width that changes along the line draws an arrow.
  const isEven = widths.every((each) => each === widths[0]);
  const width = record.number(43) || (isEven ? widths[0] || record.number(40) : 0);
  const heights = isSpatial(record) ? vertices.map((vertex) => vertex.number(30)) : undefined;
  return shapeOf(points, isClosed, { isCurved: points.length > vertices.length, heights, ...(width > 0 && { width }) });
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

/** Each line of a multiline lies so far along the mitre from each vertex. Its ends are drawn shut, as a wall's are. */
function multiline(record: DxfRecord): Shape[] {
  const isClosed = (record.number(71) & MULTILINE_CLOSED) > 0;
  const vertices = record.parts(11).map((vertex) => {
    const [[x, y], [alongX, alongY]] = [vertex.point(11), vertex.point(13)];
    const offsets = vertex.parts(74).map((element) => element.number(41));
    const at = (offset: number): Point => [x + alongX * offset, y + alongY * offset];
    return [Math.min, Math.max].map((pick) => at(offsets.reduce((a, b) => pick(a, b), offsets[0] ?? 0)));
  });
  const [left, right] = [0, 1].map((side) => vertices.map((ends) => ends[side]));
  return isClosed ? [...shapeOf(left, true), ...shapeOf(right, true)] : shapeOf([...left, ...right.reverse()], true);
}

const corners = (record: DxfRecord, codes: number[]): Point[] =>
  codes.flatMap((code) => (record.codes.includes(code) ? [record.point(code)] : []));

const SHAPES = new Map<string, (entity: Entity) => Shape[]>(
  Object.entries({
    POINT: ({ record }) => shapeOf([record.point(10)], false),
    LINE: ({ record }) =>
      shapeOf([record.point(10), record.point(11)], false, { heights: [30, 31].map((code) => record.number(code)) }),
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
    HATCH: ({ record }) => hatchShapes(record),
    MLINE: ({ record }) => multiline(record),
    TRACE: ({ record }) => shapeOf(corners(record, [10, 11, 13, 12]), true, { isFilled: true }),
    SOLID: ({ record }) => shapeOf(corners(record, [10, 11, 13, 12]), true, { isFilled: true }),
    '3DFACE': ({ record }) =>
      shapeOf(corners(record, [10, 11, 12, 13]), true, {
        heights: [30, 31, 32, 33].map((code) => record.number(code)),
      }),
  } satisfies Record<string, (entity: Entity) => Shape[]>),
);

/** Undefined for a kind of entity that is no part of a plan. */
export function shapesOf(entity: Entity): Shape[] | undefined {
  const isMesh = entity.record.type === 'POLYLINE' && entity.record.number(70) & POLYLINE_FLAGS.mesh;
  return isMesh ? undefined : SHAPES.get(entity.record.type)?.(entity);
}

const IN_WORLD = new Set(['POINT', 'LINE', 'ELLIPSE', 'SPLINE', '3DFACE', 'MTEXT', 'MLINE']);

/** Most entities give their points in a plane of their own, which may face down or stand upright. */
export const hasOwnPlane = (record: DxfRecord): boolean => !IN_WORLD.has(record.type) && !isSpatial(record);

export const elevationOf = (record: DxfRecord): number => record.number(38) || record.number(30);
