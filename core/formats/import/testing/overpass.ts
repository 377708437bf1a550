/** A street with a side street, a square made of two ways, and a bakery: as Overpass writes it with `out geom`. */
const at = (lon: number, lat: number): { lat: number; lon: number } => ({ lat: 50 + lat / 1e4, lon: 8 + lon / 1e4 });

export const OVERPASS_ELEMENTS = [
  {
    type: 'way',
    id: 1,
    nodes: [1, 2, 3],
    geometry: [at(0, 0), at(10, 0), at(20, 0)],
    tags: { highway: 'residential' },
  },
  { type: 'way', id: 2, nodes: [2, 4], geometry: [at(10, 0), at(10, 10)], tags: { highway: 'residential' } },
  {
    type: 'relation',
    id: 3,
    members: [
      { type: 'way', ref: 8, geometry: [at(20, -2), at(26, -2), at(26, 2)] },
      { type: 'way', ref: 9, geometry: [at(26, 2), at(20, 2), at(20, -2)] },
    ],
    tags: { type: 'multipolygon', highway: 'pedestrian' },
  },
  { type: 'way', id: 5, nodes: [11, 12, 13, 11], center: at(5, 1), tags: { shop: 'bakery', name: 'Bäckerei' } },
];

export const overpassJson = (): string => JSON.stringify({ version: 0.6, elements: OVERPASS_ELEMENTS }, null, 1);
