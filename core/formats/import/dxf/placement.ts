/** Where the points of an entity or a block lie in the model. */
import type { Point } from '../../../scenario/map.ts';
import { RADIANS } from './curves.ts';
import type { DxfRecord } from './records.ts';

type Vector = [x: number, y: number, z: number];

/** The images, in the plan, of the three axes and of the origin. */
export interface Placement {
  x: Point;
  y: Point;
  z: Point;
  origin: Point;
}

export const AS_DRAWN: Placement = { x: [1, 0], y: [0, 1], z: [0, 0], origin: [0, 0] };
/** A normal this near to the z axis takes its x axis from the world's y, by DXF's arbitrary axis rule. */
const NEARLY_UP = 1 / 64;

const turned = ({ x, y, z }: Placement, [a, b, c]: Vector): Point => [
  a * x[0] + b * y[0] + c * z[0],
  a * x[1] + b * y[1] + c * z[1],
];

export function placed(placement: Placement, point: Point, height = 0): Point {
  const [x, y] = turned(placement, [point[0], point[1], height]);
  return [x + placement.origin[0], y + placement.origin[1]];
}

function within(outer: Placement, [x, y, z]: Vector[], [east, north, up]: Vector): Placement {
  return { x: turned(outer, x), y: turned(outer, y), z: turned(outer, z), origin: placed(outer, [east, north], up) };
}

const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d];
const unit = (vector: Vector): Vector => vector.map((part) => part / Math.hypot(...vector)) as Vector;

export function ownPlane(outer: Placement, record: DxfRecord): Placement {
  const stated: Vector = [record.number(210), record.number(220), record.number(230, 1)];
  if (stated[0] === 0 && stated[1] === 0 && stated[2] >= 0) return outer;
  const normal = unit(stated);
  const isLevel = Math.abs(normal[0]) < NEARLY_UP && Math.abs(normal[1]) < NEARLY_UP;
  const x = unit(cross(isLevel ? [0, 1, 0] : [0, 0, 1], normal));
  return within(outer, [x, cross(normal, x), normal], [0, 0, 0]);
}

/** Of one copy of a block, in an insertion's columns and rows. */
export function inserted(
  outer: Placement,
  insert: DxfRecord,
  block: DxfRecord,
  column: number,
  row: number,
): Placement {
  const angle = insert.number(50) * RADIANS;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const axes = (x: number, y: number, z: number): Vector[] => [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
  ];
  const turn: Vector[] = [
    [cos, sin, 0],
    [-sin, cos, 0],
    [0, 0, 1],
  ];
  const rotated = within(outer, turn, [...insert.point(10), insert.number(30)]);
  const scales = axes(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1));
  const scaled = within(rotated, scales, [column * insert.number(44), row * insert.number(45), 0]);
  return within(scaled, axes(1, 1, 1), [-block.number(10), -block.number(20), -block.number(30)]);
}
