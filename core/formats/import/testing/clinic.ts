/** A plan with what architects draw besides walls, on layers that a test names. */
import type { Point } from '../../../scenario/map.ts';
import { arc, box, circle, line, type Pairs, polyline, text } from './dxf-writer.ts';

export type Pens = Record<'wall' | 'door' | 'window' | 'furniture' | 'stairs', string>;

export const NAMED: Pens = { wall: 'A-WALL', door: 'A-DOOR', window: 'A-GLAZ', furniture: 'A-FURN', stairs: 'Stairs' };

interface ClinicOptions {
  pens?: Pens;
  /** Where its south west corner lies. */
  at?: Point;
  /** A window takes the place of its entrance. */
  isUpstairs?: boolean;
  /** Where the wall between its two rooms stands. */
  partition?: number;
}

/**
 * 18 m by 10 m. A hall runs along the south, with the entrance at x = 2 to 3 and stairs at its east end. North of it
 * lie a waiting room, whose door at x = 3 swings, and a surgery, whose doorway at x = 12 has no symbol.
 */
export function clinic({ pens = NAMED, at = [0, 0], isUpstairs = false, partition = 7 }: ClinicOptions = {}): Pairs[] {
  const moved = (x: number, y: number): Point => [x + at[0], y + at[1]];
  const drawn = (layer: string, x0: number, y0: number, x1: number, y1: number): Pairs =>
    box(layer, ...moved(x0, y0), ...moved(x1, y1));
  const wall = (...corners: [number, number, number, number]): Pairs => drawn(pens.wall, ...corners);
  const door = (x: number, y: number): Pairs[] => [
    arc(pens.door, moved(x, y), 1, 0, 90),
    line(pens.door, moved(x, y), moved(x, y + 1)),
  ];
  const panes = (x0: number, x1: number, y: number): Pairs[] =>
    [0, 0.15, 0.3].map((inset) => line(pens.window, moved(x0, y + inset), moved(x1, y + inset)));
  const chair = (x: number): Pairs =>
    polyline(pens.furniture, [moved(x, 8), moved(x + 0.45, 8), [...moved(x + 0.45, 8.4), 0.4], moved(x, 8.4)]);
  return [
    ...[wall(0, 0, 2, 0.3), wall(3, 0, 18, 0.3), wall(0, 0.3, 0.3, 10), wall(17.7, 0.3, 18, 10)],
    ...[wall(0.3, 9.7, 2, 10), wall(4, 9.7, 11, 10), wall(13.5, 9.7, 17.7, 10)],
    ...[
      wall(0.3, 3, 3, 3.15),
      wall(4, 3, 12, 3.15),
      wall(13.1, 3, 17.7, 3.15),
      wall(partition, 3.15, partition + 0.15, 9.7),
    ],
    ...(isUpstairs ? panes(2, 3, 0) : door(2, 0.3)),
    ...[...door(3, 3.15), ...panes(2, 4, 9.7), ...panes(11, 13.5, 9.7)],
    ...[drawn(pens.furniture, 11, 5, 14, 6.2), ...[1, 1.6, 2.2, 2.8].map(chair)],
    ...Array.from({ length: 8 }, (_, step) =>
      line(pens.stairs, moved(14.5 + 0.28 * step, 0.3), moved(14.5 + 0.28 * step, 1.5)),
    ),
    ...[text('Text', moved(2, 6), 'Waiting'), text('Text', moved(15, 8), 'Surgery')],
  ];
}

/** Furnished offices of 4 m by 5 m along corridors, which a hall joins, all on one layer. */
export function officeBlock(layer: string, roomsARow: number, rows: number): Pairs[] {
  const [east, north] = [4 * roomsARow, 7 * rows];
  const wall = (...corners: [number, number, number, number]): Pairs => box(layer, ...corners);
  const office = (x: number, y: number): Pairs[] => [
    ...[
      wall(x, y, x + 0.12, y + 5),
      wall(x, y, x + 1, y + 0.12),
      wall(x + 1.9, y, x + 4, y + 0.12),
      wall(x, y + 4.88, x + 4, y + 5),
    ],
    ...[arc(layer, [x + 1, y + 0.12], 0.9, 0, 90), line(layer, [x + 1, y + 0.12], [x + 1, y + 1.02])],
    ...[box(layer, x + 1.2, y + 2.4, x + 2.8, y + 3.2), circle(layer, [x + 2, y + 3.6], 0.25)],
  ];
  return [
    ...[wall(-3.3, -0.3, -2, 0), wall(-0.5, -0.3, east + 0.3, 0), wall(-3.3, north, east + 0.3, north + 0.3)],
    ...[wall(-3.3, 0, -3, north), wall(east, 0, east + 0.3, north)],
    ...Array.from({ length: roomsARow * rows }, (_, room) =>
      office(4 * (room % roomsARow), 2 + 7 * Math.floor(room / roomsARow)),
    ).flat(),
  ];
}
