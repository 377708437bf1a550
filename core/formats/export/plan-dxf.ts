/** DXF release 12, which every CAD program reads, in metres and with JuPedSim's layer names. */

import { boundsOf, rectangle, ringContains } from '../../common/geometry.ts';
import { intersect, polygonsOf, regionOf, subtract } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import { floorIndexOf, type OnFloor, type Point, type Ring } from '../../scenario/map.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Plan } from './svg/plan-svg.ts';

/** Each with its colour in AutoCAD's index. */
const LAYERS = {
  'jps-walkablearea': 7,
  'jps-obstacles': 1,
  buildings: 8,
  doors: 30,
  counters: 6,
  connectors: 4,
  places: 3,
};
type Layer = keyof typeof LAYERS;
type Group = [code: number, value: string | number];

const pointGroups = ([x, y]: Point): Group[] => [
  [10, x.toFixed(3)],
  [20, y.toFixed(3)],
  [30, 0],
];

// biome-ignore format: the groups of an entity stand together
function polyline(layer: Layer, points: Point[], closed: boolean): Group[] {
  return [
    [0, 'POLYLINE'], [8, layer], [66, 1], ...pointGroups([0, 0]), [70, Number(closed)],
    ...points.flatMap((point): Group[] => [[0, 'VERTEX'], [8, layer], ...pointGroups(point)]),
    [0, 'SEQEND'], [8, layer],
  ];
}

/** A line break would end the value, and `%%`, `^` and `\` begin control codes. */
function plainText(text: string): string {
  const escaped = (character: string): string =>
    `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text
    .slice(0, 36)
    .replaceAll(/\p{Cc}/gu, ' ')
    .replaceAll(/[^ -~]|[%^\\]/g, escaped);
}

// biome-ignore format: the groups of an entity stand together
function label(at: Point, text: string): Group[] {
  return [
    [0, 'POINT'], [8, 'places'], ...pointGroups(at),
    [0, 'TEXT'], [8, 'places'], ...pointGroups([at[0] + 0.3, at[1] + 0.3]), [40, 0.6], [1, plainText(text)],
  ];
}

/** Cuts a polygon through its holes until no piece has one. */
function withoutHoles(polygon: Polygon): Ring[] {
  if (polygon.holes.length === 0) return [polygon.outline];
  const [all, hole] = [boundsOf(polygon.outline), boundsOf(polygon.holes[0])];
  if (hole.maxX - hole.minX < 0.01) return withoutHoles({ ...polygon, holes: polygon.holes.slice(1) });
  const west = regionOf({ outline: rectangle(all.minX - 1, all.minY - 1, (hole.minX + hole.maxX) / 2, all.maxY + 1) });
  const region = regionOf(polygon);
  return [intersect(region, west), subtract(region, west)].flatMap(polygonsOf).flatMap(withoutHoles);
}

/** Obstacles are cut from all the ground, so that one which surrounds more ground must leave that out. */
function obstacleRings(polygons: readonly Polygon[]): Ring[] {
  return polygons.flatMap((polygon) =>
    polygon.holes.flatMap((hole) => {
      const islands = polygons.filter((other) => other !== polygon && ringContains(hole, other.outline[0]));
      if (islands.length === 0) return [hole];
      return polygonsOf(regionOf({ outline: hole, holes: islands.map(({ outline }) => outline) })).flatMap(
        withoutHoles,
      );
    }),
  );
}

// biome-ignore format: the groups of an entry stand together
function preamble(): Group[] {
  return [
    [0, 'SECTION'], [2, 'HEADER'], [9, '$ACADVER'], [1, 'AC1009'], [9, '$INSUNITS'], [70, 6], [0, 'ENDSEC'],
    [0, 'SECTION'], [2, 'TABLES'], [0, 'TABLE'], [2, 'LTYPE'], [70, 1],
    [0, 'LTYPE'], [2, 'CONTINUOUS'], [70, 0], [3, 'Solid line'], [72, 65], [73, 0], [40, 0], [0, 'ENDTAB'],
    [0, 'TABLE'], [2, 'LAYER'], [70, Object.keys(LAYERS).length],
    ...Object.entries(LAYERS).flatMap(([name, colour]): Group[] => [
      [0, 'LAYER'], [2, name], [70, 0], [62, colour], [6, 'CONTINUOUS'],
    ]),
    [0, 'ENDTAB'], [0, 'ENDSEC'], [0, 'SECTION'], [2, 'ENTITIES'],
  ];
}

export function planDxf({ scenario, floors }: Plan, floor: number): string {
  const { map } = scenario;
  const isHere = (thing: OnFloor): boolean => floorIndexOf(map, thing) === floor;
  const { polygons } = floors[floor];
  const flights = map.connectors.filter(({ kind, stops }) => kind !== 'lift' && stops.some(isHere));
  const groups: Group[] = [
    ...preamble(),
    ...polygons.flatMap(({ outline }) => polyline('jps-walkablearea', outline, true)),
    ...obstacleRings(polygons).flatMap((ring) => polyline('jps-obstacles', ring, true)),
    ...map.buildings.filter(isHere).flatMap(({ outline }) => polyline('buildings', outline, true)),
    ...map.doors.filter(isHere).flatMap(({ from, to }) => polyline('doors', [from, to], false)),
    ...map.counters.filter(isHere).flatMap(({ from, to }) => polyline('counters', [from, to], false)),
    ...flights.flatMap(({ stops }) =>
      polyline(
        'connectors',
        stops.map(({ at }) => at),
        false,
      ),
    ),
    ...scenario.places.filter(isHere).flatMap((place) => label(place.at, nameOf(place))),
    [0, 'ENDSEC'],
    [0, 'EOF'],
  ];
  return groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');
}
