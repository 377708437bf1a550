import { rectangle } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';

/** A code, its value, the next code, and so on. */
export type Pairs = (string | number)[];

export const UNIT_CODES = { none: 0, in: 1, mm: 4, m: 6 };

export const entity = (type: string, layer: string, ...pairs: Pairs): Pairs => [0, type, 8, layer, ...pairs];
export const line = (layer: string, [ax, ay]: Point, [bx, by]: Point): Pairs =>
  entity('LINE', layer, 10, ax, 20, ay, 11, bx, 21, by);
export const circle = (layer: string, [x, y]: Point, radius: number): Pairs =>
  entity('CIRCLE', layer, 10, x, 20, y, 40, radius);
export const arc = (layer: string, [x, y]: Point, radius: number, from: number, to: number): Pairs =>
  entity('ARC', layer, 10, x, 20, y, 40, radius, 50, from, 51, to);
export const text = (layer: string, [x, y]: Point, content: string): Pairs =>
  entity('TEXT', layer, 10, x, 20, y, 40, 0.2, 1, content);
export const insert = (layer: string, name: string, [x, y]: Point, ...pairs: Pairs): Pairs =>
  entity('INSERT', layer, 2, name, 10, x, 20, y, ...pairs);
export const block = (name: string, entities: Pairs[]): Pairs => [
  0,
  'BLOCK',
  2,
  name,
  10,
  0,
  20,
  0,
  ...entities.flat(),
  0,
  'ENDBLK',
];

/** A third number is the bulge of the side that follows. */
export const polyline = (layer: string, points: number[][], isClosed = true): Pairs =>
  entity(
    'LWPOLYLINE',
    layer,
    70,
    Number(isClosed),
    ...points.flatMap(([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge]),
  );
export const box = (layer: string, ...corners: Parameters<typeof rectangle>): Pairs =>
  polyline(layer, rectangle(...corners));

export function dxfPairs(
  entities: Pairs[],
  {
    blocks = [] as Pairs[],
    tables = [] as Pairs[],
    objects = [] as Pairs[],
    units = UNIT_CODES.m,
    codePage = 'ANSI_1252',
  } = {},
): Pairs {
  const section = (name: string, pairs: Pairs): Pairs => [0, 'SECTION', 2, name, ...pairs, 0, 'ENDSEC'];
  const header = section('HEADER', [9, '$DWGCODEPAGE', 3, codePage, 9, '$INSUNITS', 70, units]);
  const body = Object.entries({ TABLES: tables, BLOCKS: blocks, ENTITIES: entities, OBJECTS: objects });
  const filled = body.filter(([name, records]) => records.length > 0 || name === 'ENTITIES');
  return [...header, ...filled.flatMap(([name, records]) => section(name, records.flat())), 0, 'EOF'];
}

export const dxf = (...parts: Parameters<typeof dxfPairs>): string => [...dxfPairs(...parts), ''].join('\n');

/** Release 12 writes each code as one byte, and later releases as two. */
export function binaryDxf(pairs: Pairs, codeBytes: 1 | 2 = 2): Uint8Array {
  const integer = (value: number, bytes: number): Buffer => Buffer.from(new Int32Array([value]).buffer, 0, bytes);
  const packed = (code: number, value: string | number): Buffer => {
    if (typeof value === 'string') return Buffer.from(`${value}\0`);
    return code >= 60 && code < 100 ? integer(value, code < 90 ? 2 : 4) : Buffer.from(new Float64Array([value]).buffer);
  };
  const chunks = pairs.map((item, index) =>
    index % 2 === 0 ? integer(Number(item), codeBytes) : packed(Number(pairs[index - 1]), item),
  );
  return Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...chunks]);
}

/**
 * Two rooms, 10 m by 6 m outside, in walls of two faces. A swing door in the south wall leads into the west room and
 * another on into the east room, which has a window. `scale` is the drawing's units to a metre.
 */
export function cottage(scale = 1): Pairs[] {
  const at = (x: number, y: number): Point => [x * scale, y * scale];
  const wall = (x0: number, y0: number, x1: number, y1: number): Pairs => box('A-WALL', ...at(x0, y0), ...at(x1, y1));
  return [
    ...[wall(0, 0, 2, 0.2), wall(3, 0, 10, 0.2), wall(0, 0.2, 0.2, 6), wall(9.8, 0.2, 10, 6)],
    ...[wall(0.2, 5.8, 7, 6), wall(8.5, 5.8, 9.8, 6), wall(4.9, 0.2, 5.1, 2), wall(4.9, 2.9, 5.1, 5.8)],
    ...[arc('A-DOOR', at(2, 0.2), scale, 0, 90), line('A-DOOR', at(2, 0.2), at(2, 1.2))],
    ...[arc('A-DOOR', at(5.1, 2), 0.9 * scale, 0, 90), line('A-DOOR', at(5.1, 2), at(6, 2))],
    line('A-GLAZ', at(7, 5.9), at(8.5, 5.9)),
    ...[text('A-ANNO', at(2, 4), 'Küche'), text('A-ANNO', at(7, 4), '%%uStudy'), line('A-DIMS', at(0, -1), at(10, -1))],
  ];
}
