/** How many people are in each place and each named area, and what the whole crowd is doing. */

import Flatbush from 'flatbush';
import { boundsOf, ringContains } from '../../common/geometry.ts';
import { groupedBy } from '../../common/grouping.ts';
import { DOING, type Frame } from '../../crowd/frames/frame.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import { intersect, regionOf, squareMetresOf } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import { floorIndexOf, type Named, type OnFloor, type Ring } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import { mostOf } from '../statistics.ts';
import { highestLevels, type TimeSteps, zeroes } from './time-steps.ts';

export interface Occupancy {
  kind: 'place' | 'area';
  id: string;
  name: string;
  /** On the ground: at the start of each time step. Indoors: the most at once during it. */
  people: number[];
  peak: number;
  /** The walkable part; null for a place whose visitors are indoors. */
  squareMetres: number | null;
}

interface Zone extends Pick<Occupancy, 'kind' | 'id' | 'name' | 'people'> {
  floor: number;
  outline: Ring;
  holes?: Ring[];
}

function zonesOf({ places, map }: Scenario, steps: TimeSteps): Zone[] {
  // An imported room is an area and a place at once.
  const keysOf = (thing: Named & OnFloor, ring: Ring): string[] =>
    [nameOf(thing), JSON.stringify(boundsOf(ring))].map((key) => `${floorIndexOf(map, thing)} ${key}`);
  const ofPlaces = new Set(places.flatMap((place) => (place.area ? keysOf(place, place.area) : [])));
  const rooms = map.areas.filter((area) => area.name && !keysOf(area, area.outline).some((key) => ofPlaces.has(key)));
  const shapes = [
    ...places.flatMap((place) =>
      place.area ? [{ ...place, kind: 'place' as const, outline: place.area, holes: [] }] : [],
    ),
    ...rooms.map((area) => ({ ...area, kind: 'area' as const })),
  ];
  return shapes
    .filter(({ outline }) => outline.length > 2)
    .map((shape) => {
      const { kind, id, outline, holes } = shape;
      return { kind, id, outline, holes, name: nameOf(shape), floor: floorIndexOf(map, shape), people: zeroes(steps) };
    });
}

export class ZoneCounter {
  private readonly zones: Zone[];
  private readonly index: Flatbush | undefined;

  constructor(scenario: Scenario, steps: TimeSteps) {
    this.zones = zonesOf(scenario, steps);
    this.index = this.zones.length > 0 ? new Flatbush(this.zones.length) : undefined;
    for (const { minX, minY, maxX, maxY } of this.zones.map((zone) => boundsOf(zone.outline))) {
      this.index?.add(minX, minY, maxX, maxY);
    }
    this.index?.finish();
  }

  count(frame: Frame, step: number): void {
    for (let row = 0; row < frame.count; row++) {
      if (frame.doing[row] === DOING.riding) continue;
      const [x, y] = [frame.x[row], frame.y[row]];
      for (const near of this.index?.search(x, y, x, y) ?? []) {
        const { floor, outline, holes, people } = this.zones[near];
        const isInside = floor === frame.floor[row] && ringContains(outline, [x, y]);
        if (isInside && !holes?.some((hole) => ringContains(hole, [x, y]))) people[step]++;
      }
    }
  }

  /** The zones that someone entered. */
  occupancies(floors: readonly { polygons: readonly Polygon[] }[]): Occupancy[] {
    const walkable = floors.map(({ polygons }) => polygons.flatMap(regionOf));
    return this.zones
      .filter((zone) => mostOf(zone.people) > 0)
      .map((zone) => {
        const { kind, id, name, people } = zone;
        const squareMetres = squareMetresOf(intersect(regionOf(zone), walkable[zone.floor]));
        return { kind, id, name, people, peak: mostOf(people), squareMetres };
      });
  }
}

/** People indoors are in no frame, so that they are counted from their visits. */
export function indoorOccupancies({ scenario, record }: StoredRun, steps: TimeSteps): Occupancy[] {
  const visitsAt = groupedBy(
    record.agents.flatMap((agent) => agent.visits),
    (visit) => visit.place,
  );
  return scenario.places.flatMap((place): Occupancy[] => {
    const changes = (place.area ? [] : (visitsAt.get(place.id) ?? []))
      .flatMap(({ start, finish }) =>
        start === null || start === finish
          ? []
          : [
              [start, 1],
              [finish ?? Infinity, -1],
            ],
      )
      .filter(([time]) => Number.isFinite(time))
      .sort((a, b) => a[0] - b[0]);
    if (changes.length === 0) return [];
    let inside = 0;
    const levels = changes.map(([, change]) => {
      inside += change;
      return inside;
    });
    const people = highestLevels(
      steps,
      changes.map(([time]) => time),
      levels,
    );
    return [{ kind: 'place', id: place.id, name: nameOf(place), people, peak: mostOf(people), squareMetres: null }];
  });
}
