import type { Polygon } from '../../ground/types.ts';
import type { Ring } from '../../scenario/map.ts';

const ringText = (ring: Ring): string => `(${[...ring, ring[0]].map((point) => point.join(' ')).join(', ')})`;
const polygonText = ({ outline, holes }: Polygon): string => `(${[outline, ...holes].map(ringText).join(', ')})`;

/** In metres. A `POLYGON` if the ground is in one piece, which is what PedPy and JuPedSim ask for. */
export function planWkt(polygons: readonly Polygon[]): string {
  if (polygons.length === 0) return 'POLYGON EMPTY';
  if (polygons.length === 1) return `POLYGON ${polygonText(polygons[0])}`;
  return `MULTIPOLYGON (${polygons.map(polygonText).join(', ')})`;
}
