/** From an OpenStreetMap extract to a site. */

import { InputError } from '../../../common/input-error.ts';
import type { Building, Connector, Floor, OnFloor, Point, ScenarioMap, Street } from '../../../scenario/map.ts';
import { emptyMap } from '../../../scenario/scenario.ts';
import { originAmong, projectionAround } from '../../projection.ts';
import { indoorSite, isOneBuilding } from '../geo/indoor.ts';
import type { Job, Site } from '../job.ts';
import { floorAtLevel, groundFirst, STOREY_METRES, shapeOf } from '../site-builder.ts';
import type { Extract } from './extract.ts';
import { Features, type ShapeFeature } from './features.ts';
import { withoutLockedGates } from './gates.ts';
import { geoFeaturesOf, type Interiors, interiorsOf } from './indoors.ts';
import { settleLevels } from './levels.ts';
import { joinLevels, pathOf, type Way, waysOf } from './network.ts';
import { countryAmong } from './place-tags.ts';
import { type TownGround, townGround } from './town-ground.ts';
import { townPlaces } from './town-places.ts';
import { isSet, standsOnTheGround } from './way-tags.ts';

export const OSM_CREDIT = '© OpenStreetMap contributors';

function floorOf(level: number): Floor {
  if (level === 0) return { id: 'ground', name: 'Streets', elevation: 0 };
  const [id, name] = level > 0 ? ['above', 'Bridges'] : ['below', 'Tunnels'];
  const depth = Math.abs(level);
  return {
    id: `${id}-${depth}`,
    name: depth === 1 ? name : `${name}, level ${level}`,
    elevation: level * STOREY_METRES,
  };
}

const onLevel = (level: number): { floor?: string } => (level === 0 ? {} : { floor: floorOf(level).id });

function groundMapOf({ pieces, joints }: TownGround): Pick<ScenarioMap, 'floors' | 'areas' | 'connectors'> {
  return {
    floors: groundFirst(pieces.map(({ level }) => level)).map(floorOf),
    areas: pieces.map(({ level, outline, holes }, index) => ({
      id: `streets-${index + 1}`,
      name: floorOf(level).name,
      ...onLevel(level),
      outline,
      holes,
    })),
    connectors: joints.map(
      ({ kind, widthMetres, stops }, index): Connector => ({
        id: `${kind}-${index + 1}`,
        kind,
        width: widthMetres,
        stops: stops.map(({ level, at }) => ({ floor: floorOf(level).id, at })),
      }),
    ),
  };
}

function buildingsOf({ id, tags, shapes }: ShapeFeature): Building[] {
  const name = tags.get('name');
  return shapes.map((shape, part) => ({
    id: part === 0 ? id : `${id}-${part + 1}`,
    ...(name && { name }),
    ...shapeOf(shape),
  }));
}

const streetsOf = (ways: Way[]): Street[] =>
  ways.flatMap((way) =>
    way.name && !way.shapes
      ? [{ id: way.id, name: way.name, path: pathOf(way), ...(way.traffic && { traffic: way.traffic }) }]
      : [],
  );

function withInteriors(map: ScenarioMap, levels: number[], inside: Interiors): Pick<Site, 'map' | 'places'> {
  const all = groundFirst([...levels, ...inside.levels]);
  const ids = new Map<string | undefined, string>(all.map((level) => [floorAtLevel(level).id, floorOf(level).id]));
  const housed = <Thing extends OnFloor>(thing: Thing): Thing => ({ ...thing, floor: ids.get(thing.floor) });
  const nameOf = (level: number): Partial<Floor> =>
    level !== 0 && inside.levels.includes(level) ? { name: floorAtLevel(level).name } : {};
  return {
    map: {
      ...map,
      floors: all.map((level) => ({ ...floorOf(level), ...nameOf(level) })),
      areas: [...map.areas, ...inside.areas.map(housed)],
      obstacles: inside.obstacles.map(housed),
      walls: inside.walls.map(housed),
      doors: inside.doors.map(housed),
      connectors: [...map.connectors, ...inside.connectors.map((each) => ({ ...each, stops: each.stops.map(housed) }))],
    },
    places: inside.places.map(housed),
  };
}

export function siteOfExtract(extract: Extract, job: Job): Site {
  const { options, notes, progress } = job;
  extract.settleCentres();
  if (extract.longitudes.length === 0) throw new InputError('it holds no nodes with a position');
  notes.leftOut.add('nodes with no position on Earth', extract.nodesOffTheEarth);
  const positions = (): Point[] => extract.longitudes.map((longitude, index) => [longitude, extract.latitudes[index]]);
  const origin = options.into?.scenario.map.origin ?? originAmong(positions());
  const features = new Features(extract, projectionAround(origin), notes);
  const objects = [...extract.ways.values(), ...extract.multipolygons.values()];
  if (isOneBuilding(objects.map(({ tags }) => tags))) {
    const site = indoorSite(
      geoFeaturesOf(features, (tags) => tags.size > 0),
      job,
    );
    return { ...site, map: { ...site.map, origin, credit: OSM_CREDIT } };
  }
  const buildings = features.shapes((tags) => isSet(tags, 'building') && standsOnTheGround(tags));
  const footprints = buildings.flatMap(({ shapes }) => shapes);
  const ways = waysOf(features, notes);
  const settled = settleLevels(withoutLockedGates(ways, features, notes), footprints);
  const isLift = (node: number): boolean => features.tagsOfNode(node)?.get('highway') === 'elevator';
  const ground = townGround(joinLevels(settled, isLift), footprints, notes, progress);
  const streets = ground.pieces.filter(({ level }) => level === 0);
  if (streets.length === 0) throw new InputError('it holds no streets, footways or squares that people may walk on');
  notes.read.add('bridges and tunnels', ground.pieces.length - streets.length);
  notes.read.add('buildings', buildings.length);

  progress(0.8, 'Finding the doors');
  const country = countryAmong([...extract.taggedNodes.values(), ...extract.ways.values()]);
  const inside = interiorsOf(features, { pieces: ground.pieces, ways: settled, country }, job);
  const places = townPlaces({ features, buildings, streets, country, placed: inside?.placed }, notes);
  const drawn = { buildings: buildings.flatMap(buildingsOf), streets: streetsOf(ways), origin, credit: OSM_CREDIT };
  const map = { ...emptyMap(), ...groundMapOf(ground), ...drawn };
  if (!inside) return { map, places, country };
  const whole = withInteriors(
    map,
    ground.pieces.map(({ level }) => level),
    inside,
  );
  return { map: whole.map, places: [...places, ...whole.places], country };
}
