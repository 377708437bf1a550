/** A health centre on one floor: a hall with its reception and waiting area, and a row of rooms behind it. */
import { rectangle } from '../../../core/common/geometry.ts';
import type { Area, Door, Point, ScenarioMap } from '../../../core/scenario/map.ts';
import { emptyMap, type Place } from '../../../core/scenario/scenario.ts';

const HALL = { width: 32, depth: 13 };
const ROOM_DEPTH = 5;
const WALL_METRES = 0.2;

export const DOCTORS = [1, 2, 3, 4];

interface Room {
  id: string;
  name: string;
  type: string;
  west: number;
  east: number;
  capacity: number;
  queue?: string;
}

const ROOMS: Room[] = [
  { id: 'blood-tests', name: 'Blood tests', type: 'laboratory', west: 0, east: 8, capacity: 2 },
  ...DOCTORS.map((number) => ({
    id: `room-${number}`,
    name: `Room ${number}`,
    type: 'consulting-room',
    west: 2 + 6 * number,
    east: 8 + 6 * number,
    capacity: 1,
    queue: 'waiting-area',
  })),
];

const roomOf = ({ id, west, east }: Room): Area => ({
  id,
  outline: rectangle(west, HALL.depth, east, HALL.depth + ROOM_DEPTH),
  wallThickness: WALL_METRES,
});

const doorOf = ({ id, name, east }: Room): Door => ({
  id: `${id}-door`,
  name: `${name}, door`,
  from: [east - 2, HALL.depth],
  to: [east - 0.9, HALL.depth],
});

const SERPENTINE: Point[] = [
  [4.4, 7.4],
  [4.4, 3.4],
  [5.6, 3.4],
  [5.6, 7.4],
  [6.8, 7.4],
  [6.8, 3.4],
];

export function clinicMap(): ScenarioMap {
  return {
    ...emptyMap(),
    areas: [
      { id: 'forecourt', outline: rectangle(4, -5, 20, 0) },
      { id: 'hall', outline: rectangle(0, 0, HALL.width, HALL.depth), wallThickness: WALL_METRES },
      ...ROOMS.map(roomOf),
    ],
    obstacles: [
      { id: 'reception-counter', name: 'Reception counter', outline: rectangle(0, 4.5, 2, 10) },
      { id: 'pharmacy-counter', name: 'Pharmacy counter', outline: rectangle(29.5, 0, HALL.width, 4) },
    ],
    doors: [{ id: 'main-door', name: 'Main door', from: [11, 0], to: [13, 0] }, ...ROOMS.map(doorOf)],
    queues: [
      { id: 'reception-queue', name: 'Reception queue', path: SERPENTINE.map(([x, y]) => [x, y]) },
      { id: 'waiting-area', name: 'Waiting area', outline: rectangle(16, 5.5, 26, 10) },
    ],
  };
}

export function clinicPlaces(): Place[] {
  const desks = [6.6, 8.6].map(
    (y, at): Place => ({
      id: `desk-${at + 1}`,
      name: `Desk ${at + 1}`,
      type: 'reception',
      at: [2.3, y],
      capacity: 1,
      queue: 'reception-queue',
    }),
  );
  const rooms = ROOMS.map(
    ({ west, east, ...place }): Place => ({
      ...place,
      at: [(west + east) / 2, HALL.depth + ROOM_DEPTH / 2],
      area: rectangle(west + 0.5, HALL.depth + 0.5, east - 0.5, HALL.depth + ROOM_DEPTH - 0.5),
    }),
  );
  return [
    { id: 'street', name: 'Street', type: 'entrance', at: [12, -4.5] },
    ...desks,
    ...rooms,
    { id: 'pharmacy', name: 'Pharmacy', type: 'pharmacy', at: [29.2, 2], capacity: 1 },
  ];
}
