/** What nobody can get to: roofs and footings are dropped, and rooms are kept for the designer to connect. */
import { areaOf, ringContains } from '../../../common/geometry.ts';
import { intersect, offset, polygonsOf, regionOf, subtract } from '../../../ground/region.ts';
import type { OnFloor } from '../../../scenario/map.ts';
import { nameOf } from '../../../scenario/things.ts';
import { innerPointOf } from '../inner-point.ts';
import { opened } from '../mesh/faces.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex } from '../segment-index.ts';
import type { SiteBuilder } from '../site-builder.ts';
import type { BuildingModel } from './elements.ts';
import type { Flights } from './flights.ts';
import { regionOfAll, type StoreyPlan } from './storey-plan.ts';

const ROOF_NAME = /\b(roof|dach|toiture|dak|cubierta)\b/i;
/** Without spaces, a parapet encloses a room too. */
const FEWEST_ROOMS = 3;

/** Without the ground under the open sky that no door or stairs lead to: flat roofs and canopies. */
export function withoutRoofs(
  plan: StoreyPlan,
  building: BuildingModel,
  { flights }: Flights,
  notes: Notes,
): StoreyPlan {
  const { level, doorways, rooms } = plan;
  const over = [...building.slabs, ...building.roofs].filter(({ top }) => top > level.height + 2);
  const ends = flights.flatMap(({ ends }) => ends.filter((end) => end.level === level));
  const used = [
    ...doorways.map(({ middle }) => middle),
    ...ends.map(({ at }) => at),
    ...building.lifts.flatMap(({ hull }) => hull),
  ];
  const spaces = regionOfAll(rooms.filter(({ element }) => !ROOF_NAME.test(element.name)));
  const roofs = polygonsOf(opened(subtract(plan.ground, [...plan.obstacles.values()].flat()), 0.05)).filter((piece) => {
    const [edges, middle] = [new PolygonIndex([piece]), innerPointOf(piece)];
    const isUsed = used.some((at) => edges.holding(at).length > 0 || edges.nearest(at, 0.5));
    const isCovered = level.spaces.length === 0 && over.some(({ hull }) => ringContains(hull, middle));
    return !isUsed && !isCovered && intersect(regionOf(piece), spaces).length === 0;
  });
  for (const roof of roofs.filter((piece) => areaOf(piece) >= 4))
    notes.leftOut.addOne(
      'slabs that nothing leads to, such as flat roofs',
      `${Math.round(areaOf(roof))} m², ${level.height.toFixed(1)} m up`,
    );
  return { ...plan, ground: subtract(plan.ground, offset(roofs.flatMap(regionOf), 0.06)) };
}

/** `hasSpaces` tells of a floor whether the model gave it rooms. */
export function dropEmptyFloors(site: SiteBuilder, hasSpaces: (floor: string) => boolean, notes: Notes): void {
  const { map } = site;
  const stops = map.connectors.flatMap((connector) => connector.stops);
  for (const floor of map.floors.slice(1)) {
    const isHere = (thing: OnFloor): boolean => thing.floor === floor.id;
    const hasRooms = site.places.filter(isHere).length >= (hasSpaces(floor.id) ? 1 : FEWEST_ROOMS);
    if (map.doors.some(isHere) || stops.some(isHere) || hasRooms) continue;
    notes.leftOut.addOne('levels with no rooms, doors or stairs', nameOf(floor));
    const elsewhere = <Thing extends OnFloor>(things: Thing[]): Thing[] => things.filter((thing) => !isHere(thing));
    map.floors = map.floors.filter((other) => other !== floor);
    map.areas = elsewhere(map.areas);
    map.obstacles = elsewhere(map.obstacles);
    site.places.splice(0, site.places.length, ...elsewhere(site.places));
  }
}
