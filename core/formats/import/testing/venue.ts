import { strToU8, zipSync } from 'fflate';
import { rectangle } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import { projectionAround } from '../../projection.ts';
import { collection } from './arcade.ts';

const { toDegrees } = projectionAround({ longitude: 139.7, latitude: 35.7 });

const shape = (...corners: Parameters<typeof rectangle>): object => ({
  type: 'Polygon',
  coordinates: [rectangle(...corners).map(toDegrees)],
});
const line = (...points: Point[]): object => ({ type: 'LineString', coordinates: points.map(toDegrees) });
const point = (at: Point): object => ({ type: 'Point', coordinates: toDegrees(at) });

/** IMDF of two levels: a hall with a bakery and an office, an escalator down, and a lift. By the name of each file. */
export function venueFiles(): Record<string, string> {
  const units = ['up', 'down'].flatMap((level): [string, object, object][] => [
    [`hall-${level}`, shape(0, 0, 30, 6), { category: 'walkway', level_id: level }],
    [`escalator-${level}`, shape(30, 0, 38, 2), { category: 'escalator', level_id: level }],
    [`lift-${level}`, shape(30, 3, 33, 6), { category: 'elevator', level_id: level }],
    [`room-${level}`, shape(0, 6, 10, 14), { category: 'room', level_id: level, name: { ja: '部屋', en: 'Room' } }],
  ]);
  const features: Record<string, [id: string, geometry: object | null, properties: object][]> = {
    level: [
      ['up', shape(0, 0, 38, 14), { ordinal: 1, name: { en: 'Gallery' } }],
      ['down', shape(0, 0, 38, 14), { ordinal: 0, name: { fr: 'Rez' } }],
    ],
    unit: [...units, ['void', shape(10, 6, 20, 14), { category: 'opentobelow', level_id: 'up' }]],
    opening: [
      ['front', line([0, 1], [0, 4]), { category: 'pedestrian.principal', level_id: 'down' }],
      ['shop-door', line([1, 6], [2.5, 6]), { category: 'pedestrian', level_id: 'down' }],
    ],
    fixture: [['bench', shape(14, 2, 16, 3), { category: 'furniture', level_id: 'down' }]],
    anchor: [['anchor', point([5, 10]), { unit_id: 'room-down' }]],
    occupant: [
      ['crumb', null, { category: 'bakeries', name: { en: 'Crumb' }, anchor_id: 'anchor', hours: '07:00-15:00' }],
    ],
    relationship: [
      [
        'ride',
        null,
        {
          category: 'escalator',
          direction: 'directed',
          origin: { id: 'escalator-up' },
          destination: { id: 'escalator-down' },
        },
      ],
    ],
  };
  return Object.fromEntries(
    Object.entries(features).map(([type, list]) => [
      `${type}.geojson`,
      collection(
        list.map(([id, geometry, properties]) => ({ type: 'Feature', feature_type: type, id, geometry, properties })),
      ),
    ]),
  );
}

/** Stored and not packed, so that a changed byte reaches the reader. */
export function zipOf(files: Record<string, string | Uint8Array>, level: 0 | 9 = 0): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries), { level, mtime: '2026-01-01' });
}
