/** An extract's indoor tags: a building on its own, or the insides of some in a town. */
import { boundsOf, rectangle } from '../../../common/geometry.ts';
import { intersect, offset, polygonsOf, regionOf } from '../../../ground/region.ts';
import type { Area, OnFloor, Point, ScenarioMap, Stop } from '../../../scenario/map.ts';
import type { Place } from '../../../scenario/scenario.ts';
import { featuresOf, type GeoFeature, levelsOf } from '../geo/feature.ts';
import { addInterior, addPlaces, isIndoorSpace } from '../geo/indoor.ts';
import { openUp } from '../geo/open-up.ts';
import { innerPointOf } from '../inner-point.ts';
import type { Job } from '../job.ts';
import { uniteMany } from '../mesh/faces.ts';
import { reachedFrom } from '../reach.ts';
import { PolygonIndex } from '../segment-index.ts';
import { floorAtLevel, groundFirst, SiteBuilder, shapeOf } from '../site-builder.ts';
import type { Tags } from './extract.ts';
import type { Features } from './features.ts';
import { pathOf, type Way } from './network.ts';
import type { Piece } from './town-ground.ts';
import { isSet, isSquare, isWay } from './way-tags.ts';

const AROUND_METRES = 10;
const AREA_KEYS = ['building', 'shop', 'amenity', 'room'];

/** A closed way is an area, unless it is a wall or a path that comes round. */
function isArea(tags: Tags, isRelation: boolean): boolean {
  if (isRelation || tags.get('area') === 'yes' || isSquare(tags, false)) return true;
  const indoor = tags.get('indoor') ?? 'no';
  if (!['no', 'yes', 'wall'].includes(indoor)) return true;
  return !isWay(tags) && indoor !== 'wall' && (indoor === 'yes' || AREA_KEYS.some((key) => isSet(tags, key)));
}

/** The wanted objects, in metres. */
export function geoFeaturesOf(features: Features, isWanted: (tags: Tags) => boolean): GeoFeature[] {
  return [
    ...features.points(isWanted).flatMap(({ at, tags }) => featuresOf('point', [[at]], tags)),
    ...features
      .lines((tags, isRing) => isWanted(tags) && !(isRing && isArea(tags, false)))
      .flatMap(({ vertices, tags }) => featuresOf('line', [vertices.map(({ at }) => at)], tags)),
    ...features
      .shapes((tags, isRelation) => isWanted(tags) && isArea(tags, isRelation))
      .flatMap(({ shapes, tags }) => shapes.map((shape): GeoFeature => ({ kind: 'polygon', ...shape, tags }))),
  ];
}

export interface Interiors extends Pick<ScenarioMap, 'areas' | 'obstacles' | 'walls' | 'doors' | 'connectors'> {
  levels: number[];
  places: Place[];
  /** The objects that became places here. */
  placed: Set<Tags>;
}

/** The doors, walls, shops, stairs and upper footways that belong to the spaces. The town has those at street level. */
function detailsOf(features: Features, spaces: GeoFeature[]): GeoFeature[] {
  const [index, own] = [new PolygonIndex(spaces), new Set(spaces.map(({ tags }) => tags))];
  const isOffTheStreet = (tags: Tags): boolean => isWay(tags) && levelsOf(tags).some((level) => level !== 0);
  const isBeside = ({ outline, tags }: GeoFeature): boolean =>
    outline.some((at) =>
      [...index.holding(at), ...index.within(at, isWay(tags) ? AROUND_METRES : 0.5).map(({ owner }) => owner)].some(
        (space) => levelsOf(space.tags).some((level) => levelsOf(tags).includes(level)),
      ),
    );
  const points = features.points((tags) => ['level', 'door', 'entrance'].some((key) => tags.has(key)));
  return [
    ...points.flatMap(({ at, tags }) => featuresOf('point', [[at]], tags)),
    ...geoFeaturesOf(
      features,
      (tags) => !own.has(tags) && (isOffTheStreet(tags) || /^(wall|column)$/.test(tags.get('indoor') ?? '')),
    ).filter(({ kind }) => kind !== 'point'),
  ].filter(isBeside);
}

/** The streets round the buildings stand in for the town, so that the work does not grow with it. */
function addSurroundings(site: SiteBuilder, spaces: GeoFeature[], pieces: Piece[]): Stop[] {
  const boxes = spaces.map(({ outline }) => {
    const { minX, minY, maxX, maxY } = boundsOf(outline);
    return regionOf({
      outline: rectangle(minX - AROUND_METRES, minY - AROUND_METRES, maxX + AROUND_METRES, maxY + AROUND_METRES),
    });
  });
  const window = uniteMany(boxes);
  return pieces.flatMap((piece) =>
    polygonsOf(intersect(regionOf(piece), window)).map((part) => {
      const floor = floorAtLevel(piece.level).id;
      site.add('area', { floor, ...shapeOf(part) });
      return { floor, at: innerPointOf(part) };
    }),
  );
}

/** Only what can be reached from the streets is kept. Its floors are those of `floorAtLevel`. */
export function interiorsOf(
  features: Features,
  town: { pieces: Piece[]; ways: Way[]; country?: string },
  job: Job,
): Interiors | undefined {
  const spaces = geoFeaturesOf(features, (tags) =>
    ['room', 'corridor', 'area'].includes(tags.get('indoor') ?? ''),
  ).filter(isIndoorSpace);
  if (spaces.length === 0) return undefined;
  const details = detailsOf(features, spaces);
  const site = new SiteBuilder();
  const own = spaces.flatMap(({ tags }) => levelsOf(tags));
  const levels = groundFirst([0, ...own]);
  site.map.floors = levels.map((level) => floorAtLevel(level));
  site.country = town.country;
  const streets = addSurroundings(
    site,
    spaces,
    town.pieces.filter(({ level }) => levels.includes(level)),
  );
  const crossing = (level: number): Point[][] =>
    town.ways.filter((way) => way.level === level && !way.shapes).map(pathOf);
  addInterior(site, levels, [...spaces, ...details], crossing, job.notes);
  openUp(site, spaces, job.notes, streets);

  const isReached = reachedFrom(site, streets);
  const placed = addPlaces(
    site,
    levels,
    [...spaces, ...details].filter(({ tags }) => !tags.has('entrance')),
    job.notes,
    isReached,
  );
  const isWalked = ({ floor, outline, holes = [] }: Area): boolean =>
    [
      innerPointOf({ outline, holes }),
      ...polygonsOf(offset(regionOf({ outline, holes }), -0.5)).flatMap((core) => core.outline),
    ].some((at) => isReached({ floor, at }));
  const areas = site.map.areas.slice(streets.length).filter(isWalked);
  const kept = new PolygonIndex(areas.map((area) => ({ holes: [], ...area })));
  const isByKept = ({ floor }: OnFloor, at: Point): boolean =>
    [...kept.holding(at), ...kept.within(at, 1).map(({ owner }) => owner)].some((area) => area.floor === floor);
  const paved = new PolygonIndex(site.map.areas.slice(0, streets.length).map((area) => ({ holes: [], ...area })));
  // Stairs between the town's own levels are there already.
  const isOnStreet = ({ floor, at }: Stop): boolean => paved.holding(at).some((area) => area.floor === floor);
  job.notes.read.add('indoor rooms and corridors', areas.length);
  return {
    levels: levels.filter((level) => areas.some(({ floor }) => floor === floorAtLevel(level).id)),
    areas,
    obstacles: site.map.obstacles.filter((obstacle) => isByKept(obstacle, obstacle.outline[0])),
    walls: site.map.walls.filter((wall) => isByKept(wall, wall.path[0])),
    doors: site.map.doors.filter((door) => isByKept(door, door.from)),
    connectors: site.map.connectors
      .filter(({ stops }) => !stops.every(isOnStreet))
      .map((connector) => ({ ...connector, stops: connector.stops.filter(isReached) }))
      .filter(({ stops }) => stops.length > 1),
    places: site.places,
    placed,
  };
}
