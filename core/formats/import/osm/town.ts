/** From an OpenStreetMap extract to a scenario. */
import { knowsHolidaysOf } from '../../../scenario/hours.ts';
import { InputError } from '../../../scenario/input-error.ts';
import type { Building, Connector, Floor, GeoOrigin, ScenarioMap, Street } from '../../../scenario/map.ts';
import type { ReportProgress } from '../../../scenario/progress.ts';
import { emptyMap, emptyScenario, type Scenario } from '../../../scenario/scenario.ts';
import { projectionAround } from '../../projection.ts';
import { typesAndTasksOf } from '../place-types.ts';
import type { Notes } from '../report.ts';
import type { Extract } from './extract.ts';
import { Features, type ShapeFeature } from './features.ts';
import { settleLevels } from './levels.ts';
import { joinLevels, pathOf, type Way, waysOf } from './network.ts';
import { type TownGround, townGround } from './town-ground.ts';
import { townPlaces } from './town-places.ts';
import { isSet, standsOnTheGround } from './way-tags.ts';

export const OSM_CREDIT = '© OpenStreetMap contributors';
const LEVEL_METRES = 4;

function medianOf(values: number[]): number {
  return Math.round(Float64Array.from(values).sort()[values.length >> 1] * 1e5) / 1e5;
}

/** The median, which a stray node does not move. */
export const middleOf = (longitudes: number[], latitudes: number[]): GeoOrigin => ({
  longitude: medianOf(longitudes),
  latitude: medianOf(latitudes),
});

function countryOf(extract: Extract): string | undefined {
  const counts = new Map<string, number>();
  for (const { tags } of [...extract.taggedNodes.values(), ...extract.ways.values()]) {
    const code = tags.get('addr:country')?.toUpperCase();
    if (code && /^[A-Z]{2}$/.test(code)) counts.set(code, (counts.get(code) ?? 0) + 1);
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
  return commonest && knowsHolidaysOf(commonest) ? commonest : undefined;
}

function floorOf(level: number): Floor {
  if (level === 0) return { id: 'ground', name: 'Streets', elevation: 0 };
  const [id, name] = level > 0 ? ['above', 'Bridges'] : ['below', 'Tunnels'];
  const depth = Math.abs(level);
  return {
    id: `${id}-${depth}`,
    name: depth === 1 ? name : `${name}, level ${level}`,
    elevation: level * LEVEL_METRES,
  };
}

const onLevel = (level: number): { floor?: string } => (level === 0 ? {} : { floor: floorOf(level).id });

function groundMapOf({ pieces, joints }: TownGround): Pick<ScenarioMap, 'floors' | 'areas' | 'connectors'> {
  const others = new Set(pieces.map(({ level }) => level).filter((level) => level !== 0));
  return {
    floors: [0, ...[...others].sort((a, b) => a - b)].map(floorOf),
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
  return shapes.map(({ outline, holes }, part) => ({
    id: part === 0 ? id : `${id}-${part + 1}`,
    ...(name && { name }),
    outline,
    ...(holes.length > 0 && { holes }),
  }));
}

const streetsOf = (ways: Way[]): Street[] =>
  ways.flatMap((way) => (way.name && !way.shapes ? [{ id: way.id, name: way.name, path: pathOf(way) }] : []));

export function townOf(extract: Extract, notes: Notes, progress: ReportProgress, givenOrigin?: GeoOrigin): Scenario {
  if (extract.longitudes.length === 0) throw new InputError('it holds no nodes with a position');
  notes.leftOut.add('nodes with no position on Earth', extract.nodesOffTheEarth);
  const origin = givenOrigin ?? middleOf(extract.longitudes, extract.latitudes);
  const features = new Features(extract, projectionAround(origin), notes);
  const buildings = features.shapes((tags) => isSet(tags, 'building') && standsOnTheGround(tags));
  const footprints = buildings.flatMap(({ shapes }) => shapes);
  const ways = waysOf(features, notes);
  const isLift = (node: number): boolean => features.tagsOfNode(node)?.get('highway') === 'elevator';
  const ground = townGround(joinLevels(settleLevels(ways, footprints), isLift), footprints, notes, progress);
  const streets = ground.pieces.filter(({ level }) => level === 0);
  if (streets.length === 0) throw new InputError('it holds no streets, footways or squares that people may walk on');
  notes.read.add('bridges and tunnels on floors of their own', ground.pieces.length - streets.length);
  notes.read.add('buildings', buildings.length);

  progress(0.9, 'Finding the doors');
  const country = countryOf(extract);
  const places = townPlaces({ features, buildings, streets, country }, notes);
  const drawn = { buildings: buildings.flatMap(buildingsOf), streets: streetsOf(ways), origin, credit: OSM_CREDIT };
  const empty = emptyScenario();
  return {
    ...empty,
    day: { ...empty.day, ...(country && { country }) },
    map: { ...emptyMap(), ...groundMapOf(ground), ...drawn },
    ...typesAndTasksOf(places),
    places,
  };
}
