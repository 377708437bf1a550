/** Which parts of a site's ground hang together, for somebody of a body's width. */

import { counted } from '../../common/words.ts';
import { offset, polygonsOf, regionOf } from '../../ground/region.ts';
import { CLEARANCE_METRES } from '../../ground/routing/free-space.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Stop } from '../../scenario/map.ts';
import { nameOf } from '../../scenario/things.ts';
import { groupsOf } from './groups.ts';
import type { Job } from './job.ts';
import { PolygonIndex } from './segment-index.ts';
import type { SiteBuilder } from './site-builder.ts';

/** Tells whether there is a way from any of the starts to a spot. */
export function reachedFrom(site: SiteBuilder, starts: Stop[]): (spot: Stop) => boolean {
  const cores = new Map<string | undefined, Polygon[]>(
    site.map.floors.map(({ id }) => [
      id,
      polygonsOf(offset(site.pieces(id).flatMap(regionOf), -CLEARANCE_METRES - 0.01)),
    ]),
  );
  const indexes = new Map([...cores].map(([floor, pieces]) => [floor, new PolygonIndex(pieces)]));
  const piecesAt = ({ floor, at }: Stop): Polygon[] => indexes.get(floor)?.holding(at) ?? [];
  const first = new Set(starts.flatMap(piecesAt));
  const links = site.map.connectors.map(({ stops }) => stops.flatMap(piecesAt));
  const groups = groupsOf([...cores.values()].flat(), links);
  const reached = new Set(groups.filter((group) => group.some((piece) => first.has(piece))).flat());
  return (spot) => piecesAt(spot).some((piece) => reached.has(piece));
}

/** Such rooms stay on the map for the designer to connect. Their weight keeps people from starting there. */
export function emptyCutOffRooms(site: SiteBuilder, isReached: (spot: Stop) => boolean, { notes, choices }: Job): void {
  const rooms = site.places.filter((place) => place.type === 'room' && !isReached(place));
  for (const room of rooms) {
    room.weight = 0;
    notes.leftOut.addOne('people in rooms that have no way out', nameOf(room));
  }
  if (rooms.length > 0)
    choices.warnings = [
      `No door or stairs lead to ${counted(rooms.length, 'room')}, such as ${nameOf(rooms[0])}. Nobody starts there.`,
    ];
}
