/** The inside of a building, from features with OpenStreetMap's indoor tags. */

import { groupedBy } from '../../../common/grouping.ts';
import { InputError } from '../../../common/input-error.ts';
import { intersect, polygonsOf, regionOf, squareMetresOf, stroke, unite } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Stop } from '../../../scenario/map.ts';
import { checkedHours } from '../checked-hours.ts';
import { Doorsteps } from '../doorsteps.ts';
import { innerPointOf } from '../inner-point.ts';
import type { Job, Site } from '../job.ts';
import type { Tags } from '../osm/extract.ts';
import { countryAmong, placeTypeOf } from '../osm/place-tags.ts';
import { isOpenToWalkers, isSet, isStreet, isWay, standsOnTheGround, widthOf } from '../osm/way-tags.ts';
import { apronAround } from '../plan/building.ts';
import { positionInWords } from '../plan/outlines.ts';
import { emptyCutOffRooms, reachedFrom } from '../reach.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex, SegmentIndex } from '../segment-index.ts';
import { floorAtLevel, groundFirst, SiteBuilder, shapeOf } from '../site-builder.ts';
import { type GeoFeature, levelsOf } from './feature.ts';
import { addIndoorConnectors, isRoom, isStairs } from './indoor-connectors.ts';
import { addDoors, DOOR_REACH_METRES } from './indoor-doors.ts';
import { openUp, WALL_METRES } from './open-up.ts';

const MOST_FLOORS = 100;
const FEWEST_TOWN_BUILDINGS = 10;
const APRON_METRES = 5;
const FARTHEST_PLACE_METRES = 15;

const isDoor = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'point' && (tags.has('door') || isSet(tags, 'entrance') || tags.get('indoor') === 'door');
const isSolid = (tags: Tags): boolean =>
  ['wall', 'column'].includes(tags.get('indoor') ?? '') || ['wall', 'fence'].includes(tags.get('barrier') ?? '');
const isBuilding = ({ kind, tags }: GeoFeature): boolean => kind === 'polygon' && isSet(tags, 'building');
const isFloorSpace = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'polygon' &&
  !isSolid(tags) &&
  (isSet(tags, 'indoor') || isWay(tags) || (tags.has('level') && tags.has('amenity')));
export const hasIndoorTag = (tags: Tags): boolean =>
  isSet(tags, 'indoor') && !(isWay(tags) && tags.get('indoor') === 'yes');
export const isIndoorSpace = (feature: GeoFeature): boolean => isFloorSpace(feature) && feature.outline.length > 2;

/** Of the tags of a file's lines and outlines. A town has streets or many buildings, and few rooms for its size. */
export function isOneBuilding(all: Tags[]): boolean {
  const count = (test: (tags: Tags) => boolean): number => all.filter(test).length;
  const spaces = count((tags) => hasIndoorTag(tags) && !isSolid(tags));
  const buildings = count((tags) => isSet(tags, 'building'));
  const isTown =
    (all.some(isStreet) || buildings >= FEWEST_TOWN_BUILDINGS) && spaces < FEWEST_TOWN_BUILDINGS + 2 * buildings;
  return spaces > 0 && !(isTown && count(isWay) > spaces);
}

const nameOf = (tags: Tags): { name?: string } => (tags.get('name') ? { name: tags.get('name') } : {});

const isPath = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'line' && isWay(tags) && isOpenToWalkers(tags) && !isStairs(tags);

/** Exports cut an outline that leaves their box into a line. */
const withRoomsClosed = (feature: GeoFeature): GeoFeature =>
  feature.kind === 'line' &&
  feature.outline.length > 3 &&
  ['room', 'corridor', 'area'].includes(feature.tags.get('indoor') ?? '')
    ? { ...feature, kind: 'polygon' }
    : feature;

function addSpaces(site: SiteBuilder, floor: string, features: GeoFeature[]): void {
  for (const feature of features) {
    const { kind, tags, outline } = feature;
    const walled = isRoom(feature) ? { wallThickness: WALL_METRES } : {};
    if (isFloorSpace(feature)) site.add('area', { ...nameOf(tags), floor, ...shapeOf(feature), ...walled });
    else if (isSolid(tags) && kind === 'line') site.add('wall', { floor, path: outline, thickness: WALL_METRES });
    else if (isSolid(tags) && kind === 'polygon') site.add('obstacle', { floor, ...shapeOf(feature) });
  }
  const ways = features.filter(isPath);
  const bands = unite(ways.map(({ outline, tags }) => stroke([outline], widthOf(tags), { ends: 'square' })));
  for (const band of polygonsOf(bands)) site.add('area', { floor, ...shapeOf(band) });
}

/** Files map rooms, and seldom the street that leads to them. A building with nothing mapped inside is solid. */
function addOutdoors(site: SiteBuilder, floor: string, features: GeoFeature[]): void {
  const [inside, buildings] = [unite(features.filter(isFloorSpace).map(regionOf)), features.filter(isBuilding)];
  const doors = new SegmentIndex(features.filter(isDoor).map(({ outline: [at] }) => ({ owner: at, from: at, to: at })));
  for (const apron of apronAround(unite([inside, ...buildings.map(regionOf)]), APRON_METRES))
    site.add('area', { name: 'Outside', floor, ...shapeOf(apron) });
  for (const building of buildings.filter(({ tags }) => standsOnTheGround(tags))) {
    const { outline, tags } = building;
    if (squareMetresOf(intersect(regionOf(building), inside)) < 1)
      site.add('obstacle', { ...nameOf(tags), floor, ...shapeOf(building) });
    else if (outline.some((at) => doors.nearest(at, DOOR_REACH_METRES)))
      site.add('wall', { floor, path: [...outline, outline[0]], thickness: WALL_METRES });
  }
}

const onLevel = (features: GeoFeature[], level: number): GeoFeature[] =>
  features.filter(({ tags }) => levelsOf(tags).includes(level));

function typeOf(feature: GeoFeature): string | undefined {
  const type = placeTypeOf(feature.tags);
  // A mall is the building itself.
  if (type === 'mall' || feature.kind === 'line') return undefined;
  return (
    type ?? (isDoor(feature) && isSet(feature.tags, 'entrance') ? 'entrance' : feature.isPlace ? 'room' : undefined)
  );
}

/** Gives the tags of the features that became places. A shop on several levels is entered nearest to the street. */
export function addPlaces(
  site: SiteBuilder,
  levels: number[],
  features: GeoFeature[],
  notes: Notes,
  isReached?: (spot: Stop) => boolean,
): Set<Tags> {
  const placed = new Set<Tags>();
  const byLevel = groupedBy(features, ({ tags }) => levelsOf(tags).sort((a, b) => Math.abs(a) - Math.abs(b))[0]);
  for (const [level, here] of byLevel) {
    const floor = floorAtLevel(level).id;
    const piecesOf = (doors: 'open' | 'shut'): Polygon[] => (levels.includes(level) ? site.pieces(floor, doors) : []);
    const [doorsteps, cells] = [new Doorsteps(piecesOf('open')), new PolygonIndex(piecesOf('shut'))];
    for (const feature of here) {
      const { kind, tags, outline } = feature;
      const type = typeOf(feature);
      if (!type) continue;
      const wanted: Point = kind === 'point' ? outline[0] : innerPointOf(feature);
      const at = doorsteps.nearest(wanted, FARTHEST_PLACE_METRES)?.at;
      const label = tags.get('name') ?? positionInWords(wanted);
      // In a town, what cannot be reached indoors gets a door on the street.
      if (isReached && !(at && isReached({ floor, at }))) continue;
      if (!at) {
        notes.leftOut.addOne('places far from the ground', label);
        continue;
      }
      const area = isRoom(feature) ? cells.holding(at)[0]?.outline : undefined;
      const hours = checkedHours(tags.get('opening_hours'), label, notes, site.country);
      site[type === 'room' ? 'addNumberedPlace' : 'addPlace']({
        ...nameOf(tags),
        type,
        floor,
        at,
        ...(area && { area }),
        ...hours,
      });
      placed.add(tags);
    }
  }
  return placed;
}

/** `pathsOn` gives the lines that people are known to walk along. */
export function addInterior(
  site: SiteBuilder,
  levels: number[],
  features: GeoFeature[],
  pathsOn: (level: number) => Point[][],
  notes: Notes,
): void {
  for (const level of levels) {
    const [floor, here] = [floorAtLevel(level).id, onLevel(features, level)];
    addSpaces(site, floor, here);
    addDoors(site, floor, here.filter(isDoor), pathsOn(level), notes);
  }
  addIndoorConnectors(site, features, notes);
}

export function indoorSite(given: GeoFeature[], job: Job, names = new Map<number, string>()): Site {
  const { notes } = job;
  const features = given.map(withRoomsClosed).filter(({ kind, outline }) => kind !== 'polygon' || outline.length > 2);
  const levels = groundFirst(
    features.filter((each) => isFloorSpace(each) || isPath(each)).flatMap(({ tags }) => levelsOf(tags)),
  );
  if (!features.some(isFloorSpace)) throw new InputError('it has indoor tags, but no room, corridor or area');
  if (levels.length > MOST_FLOORS) throw new InputError(`it has more levels than the limit of ${MOST_FLOORS}`);
  const site = new SiteBuilder();
  site.country = countryAmong(features);
  site.map.floors = levels.map((level) => ({
    ...floorAtLevel(level),
    ...(names.has(level) && { name: names.get(level) }),
  }));
  const street = levels.includes(0) ? onLevel(features, 0) : [];
  if (street.some((feature) => isBuilding(feature) || isSet(feature.tags, 'entrance')))
    addOutdoors(site, floorAtLevel(0).id, street);
  const pathsOn = (level: number): Point[][] =>
    features.filter((each) => isPath(each) && `${levelsOf(each.tags)}` === `${level}`).map(({ outline }) => outline);
  addInterior(site, levels, features, pathsOn, notes);
  job.progress(0.7, 'Opening the rooms');
  const starts = openUp(site, features.filter(isFloorSpace), notes);
  addPlaces(site, levels, features, notes);
  if (starts.length > 0 && site.places.some(({ type }) => type === 'room'))
    emptyCutOffRooms(site, reachedFrom(site, starts), job);
  site.noteContents(notes);
  return site;
}
