/** In longitude and latitude if the map has an origin on Earth, else in its own metres. */

import { hourInWords, hoursOfDays } from '../../analysis/by-hour.ts';
import { eachStretch, type Leg } from '../../analysis/maps/footfall-map.ts';
import type { StreetFootfall } from '../../analysis/street-footfall.ts';
import { clockOf } from '../../common/clock.ts';
import type { Route } from '../../ground/types.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { floorsOf, type Point, type ScenarioMap } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { projectionAround } from '../projection.ts';

export interface LineFeature {
  points: Point[];
  properties: Record<string, string | number | null>;
}

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

/** Returns how many features there were. */
export function writeGeoJson(
  map: ScenarioMap,
  features: Iterable<LineFeature>,
  append: (text: string) => void,
): number {
  const projection = map.origin && projectionAround(map.origin);
  const position = (point: Point): number[] =>
    projection ? projection.toDegrees(point).map((part) => rounded(part, 7)) : point.map((part) => rounded(part, 2));
  const head = { type: 'FeatureCollection', units: projection ? 'degrees' : 'metres', attribution: map.credit };
  append(`${JSON.stringify(head).slice(0, -1)},"features":[`);
  let count = 0;
  for (const { points, properties } of features) {
    const geometry = { type: 'LineString', coordinates: points.map(position) };
    append(`${count++ > 0 ? ',' : ''}\n${JSON.stringify({ type: 'Feature', properties, geometry })}`);
  }
  append('\n]}\n');
  return count;
}

/** One line for each leg of each schedule. */
export function* routeFeatures(
  map: ScenarioMap,
  schedules: readonly Schedule[],
  routesOf: (schedule: Schedule) => (Route | undefined)[],
): Generator<LineFeature> {
  const floors = floorsOf(map);
  for (const schedule of schedules) {
    for (const [leg, route] of routesOf(schedule).entries()) {
      if (!route) continue;
      const [before, visit] = [schedule.visits[leg - 1], schedule.visits[leg]];
      yield {
        points: Array.from(route.floors, (_, at): Point => [route.points[2 * at], route.points[2 * at + 1]]),
        properties: {
          person: schedule.id,
          population: schedule.population,
          leg: leg + 1,
          from: before?.place ?? schedule.from,
          to: visit.place,
          task: visit.task,
          pace: visit.pace,
          depart: clockOf(before?.finish ?? schedule.leave),
          arrive: clockOf(visit.arrive),
          metres: rounded(visit.distance, 1),
          floors: [...new Set(route.floors)].map((floor) => floors[floor].id).join(', '),
        },
      };
    }
  }
}

/** Each straight piece of any route, with the people who walk it either way. */
function pathFeatures(map: ScenarioMap, legs: readonly Leg[]): LineFeature[] {
  const floors = floorsOf(map);
  const pieces = new Map<string, LineFeature>();
  for (const { route, people } of legs) {
    eachStretch(route, (floor, fromX, fromY, toX, toY) => {
      const ends: Point[] = [
        [fromX, fromY],
        [toX, toY],
      ];
      const points = ends.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      const key = `${floor} ${points}`;
      const sum = people + Number(pieces.get(key)?.properties.people ?? 0);
      pieces.set(key, {
        points,
        properties: { kind: 'path', name: null, floor: floors[floor].id, people: rounded(sum, 3) },
      });
    });
  }
  return [...pieces.values()];
}

/** One line for each stretch of a street, each door and each counter; and the paths, if no street is named. */
export function footfallFeatures(
  scenario: Scenario,
  streets: readonly StreetFootfall[],
  legs: readonly Leg[],
): LineFeature[] {
  const { map } = scenario;
  const [floors, day] = [floorsOf(map), hoursOfDays([scenario])];
  const byHour = (hours: number[]): object => Object.fromEntries(day.map((hour) => [hourInWords(hour), hours[hour]]));
  const counted = streets.flatMap(({ kind, id, name, stretches }) =>
    stretches.map(({ path, floor, people, hours }) => ({
      points: path,
      properties: { kind, name, floor: floors[floor].id, people, id, ...byHour(hours) },
    })),
  );
  return map.streets.length > 0 ? counted : [...counted, ...pathFeatures(map, legs)];
}
