/** Puts a building's walls, doors and ground on the map. */
import { roundedPoint } from '../../../common/geometry.ts';
import { offset, polygonsOf, type Region, regionOf, simplify, subtract, unite } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import { type SiteBuilder, shapeOf } from '../site-builder.ts';
import { SHUT_METRES, shuttingPath, shutWith } from './cells.ts';
import type { Shell } from './doorways.ts';
import { withoutHoles } from './outlines.ts';

const APRON_METRES = 2.5;
const PILASTER_METRES = 0.5;
/** The apron bridges bays and gaps up to twice this wide. */
const APRON_BRIDGE_METRES = 6;

/** The ground in and around things. */
export function apronAround(region: Region, metres = APRON_METRES): Polygon[] {
  // Growing by a little first takes away the detail, which is slow to grow by a lot.
  const rough = simplify(withoutHoles(offset(withoutHoles(region), 0.5)), 0.02);
  const grown = withoutHoles(offset(rough, metres - 0.5 + APRON_BRIDGE_METRES));
  return polygonsOf(simplify(offset(grown, -APRON_BRIDGE_METRES), 0.05));
}

export const barriersOf = ({ walls, columns, doors, windows }: Shell): Region =>
  shutWith(unite([walls.flatMap(regionOf), columns]), [...doors, ...windows]);

/** The ground within the outer faces. */
export const insideOf = (shell: Shell): Polygon[] => polygonsOf(withoutHoles(barriersOf(shell)));

/** The same and an apron, whose edge does not follow each pilaster. */
export function groundAround(shell: Shell): Polygon[] {
  const whole = withoutHoles(barriersOf(shell));
  const body = offset(offset(whole, -PILASTER_METRES), PILASTER_METRES);
  return apronAround(unite([body, subtract(whole, offset(body, PILASTER_METRES))]));
}

/** Each door gets a short wall of its own between the solid ones, so that it can be moved or shut like any other. */
export function addShell(site: SiteBuilder, floor: string, { walls, doors, windows }: Shell): void {
  for (const wall of walls) site.add('obstacle', { name: 'Wall', floor, ...shapeOf(wall) });
  for (const span of windows)
    site.add('wall', { name: 'Window', floor, path: shuttingPath(span), thickness: SHUT_METRES });
  for (const span of doors) {
    site.add('wall', { name: 'Doorway', floor, path: shuttingPath(span), thickness: SHUT_METRES });
    site.add('door', { floor, from: roundedPoint(span.from), to: roundedPoint(span.to) });
  }
}
