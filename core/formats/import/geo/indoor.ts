/** The inside of a building, from features with OpenStreetMap's indoor tags. */

import { distanceBetween, pointBetween, roundedPoint } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { intersect, polygonsOf, regionOf, squareMetresOf, stroke, unite } from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { checkedHours } from '../checked-hours.ts';
import { Doorsteps } from '../doorsteps.ts';
import { innerPointOf } from '../inner-point.ts';
import type { Job, Site } from '../job.ts';
import type { Tags } from '../osm/extract.ts';
import { countryAmong, placeTypeOf } from '../osm/place-tags.ts';
import { isSet, isWay, standsOnTheGround, widthOf } from '../osm/way-tags.ts';
import { apronAround } from '../plan/building.ts';
import { positionInWords } from '../plan/outlines.ts';
import { PolygonIndex, SegmentIndex, segmentsOf } from '../segment-index.ts';
import { floorAtLevel, groundFirst, SiteBuilder, shapeOf } from '../site-builder.ts';
import { type GeoFeature, levelsOf } from './feature.ts';
import { addIndoorConnectors, isLift, isStairs } from './indoor-connectors.ts';
import { openUp, WALL_METRES } from './open-up.ts';

const MOST_FLOORS = 100;
const APRON_METRES = 5;
const DOOR_REACH_METRES = 0.5;
const DOOR_METRES = { entrance: 2.4, inner: 1 };
const FARTHEST_PLACE_METRES = 15;

const isRoom = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'polygon' && tags.get('indoor') === 'room' && !isLift(tags) && !isStairs(tags);
const isDoor = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'point' && (tags.has('door') || isSet(tags, 'entrance') || tags.get('indoor') === 'door');
const isSolid = (tags: Tags): boolean =>
  ['wall', 'column'].includes(tags.get('indoor') ?? '') || ['wall', 'fence'].includes(tags.get('barrier') ?? '');
const isBuilding = ({ kind, tags }: GeoFeature): boolean => kind === 'polygon' && isSet(tags, 'building');
const isFloorSpace = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'polygon' &&
  !isSolid(tags) &&
  (isSet(tags, 'indoor') || isWay(tags) || (tags.has('level') && tags.has('amenity')));
const nameOf = (tags: Tags): { name?: string } => (tags.get('name') ? { name: tags.get('name') } : {});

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
  const ways = features.filter(({ kind, tags }) => kind === 'line' && isWay(tags) && !isStairs(tags));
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

function addDoors(site: SiteBuilder, floor: string, doors: GeoFeature[]): void {
  const rooms = site.map.areas.filter((area) => area.floor === floor && area.wallThickness);
  const paths = [
    ...rooms.map(({ outline }) => [...outline, outline[0]]),
    ...site.map.walls.filter((wall) => wall.floor === floor).map(({ path }) => path),
  ];
  const walls = new SegmentIndex(
    paths.flatMap((path) => segmentsOf(path, path)).filter(({ from, to }) => distanceBetween(from, to) > 0),
  );
  for (const { outline, tags } of doors) {
    const wall = walls.nearest(outline[0], DOOR_REACH_METRES);
    if (!wall) continue;
    const stated = Number.parseFloat(tags.get('width') ?? '');
    const width = stated >= 0.6 && stated <= 20 ? stated : DOOR_METRES[isSet(tags, 'entrance') ? 'entrance' : 'inner'];
    const length = distanceBetween(wall.from, wall.to);
    const [from, to] = [-0.5, 0.5].map((side) =>
      roundedPoint(pointBetween(wall.from, wall.to, (distanceBetween(wall.from, wall.at) + side * width) / length)),
    );
    site.add('door', { ...nameOf(tags), floor, from, to });
  }
}

function addPlaces(site: SiteBuilder, floor: string, features: GeoFeature[], { notes }: Job): void {
  const [doorsteps, cells] = [new Doorsteps(site.pieces(floor)), new PolygonIndex(site.pieces(floor, 'shut'))];
  for (const feature of features) {
    const { kind, tags, outline } = feature;
    const type = placeTypeOf(tags) ?? (isDoor(feature) && isSet(tags, 'entrance') ? 'entrance' : undefined);
    // A mall is the building itself.
    if (!type || type === 'mall' || kind === 'line') continue;
    const wanted: Point = kind === 'point' ? outline[0] : innerPointOf(feature);
    const [at, label] = [
      doorsteps.nearest(wanted, FARTHEST_PLACE_METRES)?.at,
      tags.get('name') ?? positionInWords(wanted),
    ];
    const area = at && isRoom(feature) ? cells.holding(at)[0]?.outline : undefined;
    if (!at) notes.leftOut.addOne('places far from the ground', label);
    else
      site.addPlace({
        ...nameOf(tags),
        type,
        floor,
        at,
        ...(area && { area }),
        ...checkedHours(tags.get('opening_hours'), label, notes, site.country),
      });
  }
}

export function indoorSite(given: GeoFeature[], job: Job): Site {
  const features = given.map(withRoomsClosed).filter(({ kind, outline }) => kind !== 'polygon' || outline.length > 2);
  const levels = groundFirst(features.filter(isFloorSpace).flatMap(({ tags }) => levelsOf(tags)));
  if (levels.length === 0) throw new InputError('it has indoor tags, but no room, corridor or area');
  if (levels.length > MOST_FLOORS) throw new InputError(`it has more levels than the limit of ${MOST_FLOORS}`);
  const site = new SiteBuilder();
  site.country = countryAmong(features);
  site.map.floors = levels.map((level) => floorAtLevel(level));
  for (const level of levels) {
    const [floor, here] = [floorAtLevel(level).id, features.filter(({ tags }) => levelsOf(tags).includes(level))];
    if (level === 0 && here.some((feature) => isBuilding(feature) || isSet(feature.tags, 'entrance')))
      addOutdoors(site, floor, here);
    addSpaces(site, floor, here);
    addDoors(site, floor, here.filter(isDoor));
  }
  addIndoorConnectors(site, features, job.notes);
  job.progress(0.7, 'Opening the rooms');
  const corridors = features.filter((feature) => isFloorSpace(feature) && !isRoom(feature));
  openUp(site, corridors, features.filter(isRoom), job.notes);
  // A shop on several levels is entered on the one nearest to the street.
  const mainLevel = ({ tags }: GeoFeature): number => levelsOf(tags).sort((a, b) => Math.abs(a) - Math.abs(b))[0];
  for (const level of levels)
    addPlaces(
      site,
      floorAtLevel(level).id,
      features.filter((feature) => mainLevel(feature) === level),
      job,
    );
  site.noteContents(job.notes);
  return site;
}
