import { rectangle } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';

type Corners = Parameters<typeof rectangle>;

export const feature = (type: string, coordinates: unknown, properties: object = {}): object => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

export const collection = (features: object[]): string =>
  JSON.stringify({ type: 'FeatureCollection', features }, null, 1);

/** Two levels of corridor and shops, with stairs and a lift. Only the bakery's door is mapped. */
export function arcade(place: (point: Point) => Point = (point) => point): string {
  const space = (corners: Corners, tags: object): object =>
    feature('Polygon', [[...rectangle(...corners), corners.slice(0, 2) as Point].map(place)], tags);
  return collection([
    space([0, 0, 40, 6], { indoor: 'corridor', level: '0;1' }),
    space([0, 6, 10, 14], {
      indoor: 'room',
      level: '0',
      shop: 'bakery',
      name: 'Crêpe',
      opening_hours: 'Mo-Sa 07:00-18:00',
    }),
    space([10, 6, 20, 14], { indoor: 'room', level: 1, amenity: 'cafe', name: 'Upstairs' }),
    space([40, 0, 43, 3], { indoor: 'room', level: '0-1', room: 'elevator' }),
    feature('Point', place([41.5, 1.5]), { highway: 'elevator', level: '0;1' }),
    feature('LineString', [place([24, 1.5]), place([31, 1.5])], { highway: 'steps', level: '0;1', incline: 'down' }),
    feature('Point', place([2, 6]), { door: 'hinged', level: '0', width: '1.5' }),
  ]);
}
