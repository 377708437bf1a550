/** Footfall as counts: the routes that cross lines drawn from front to front along each street, and doors and counters. */

import { cachedBy } from '../common/cached.ts';
import { distanceBetween, pointBetween } from '../common/geometry.ts';
import { groupedBy } from '../common/grouping.ts';
import { sumOf } from '../common/numbers.ts';
import { fittingTitle } from '../ground/passages/names.ts';
import {
  floorIdOf,
  floorIndexOf,
  floorsOf,
  type Named,
  type OnFloor,
  type Point,
  type ScenarioMap,
  type Street,
} from '../scenario/map.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { nameOf } from '../scenario/things.ts';
import { type HourChange, hourChanges, hoursOfDay, inWholePeople } from './by-hour.ts';
import { countCrossings } from './crossings.ts';
import { mostOf } from './statistics.ts';
import { type Line, lineAcrossStreet } from './street-section.ts';
import type { TimedLeg } from './timed-legs.ts';

export interface Stretch {
  /** Along a street, or across a door or counter. */
  path: [Point, Point];
  /** The line on which it is counted. */
  across: Line;
  /** The id of the street, door or counter. */
  thing: string;
  floor: number;
  people: number;
  /** By the hour since midnight. */
  hours: number[];
}

export interface StreetFootfall {
  kind: 'street' | 'door' | 'counter';
  /** Streets that share a name count as one, under that name. */
  id: string;
  name: string;
  /** People passing, both ways: the mean along the street, and at its busiest stretch. */
  people: number;
  busiest: number;
  /** The mean along the street, by the hour since midnight. */
  hours: number[];
  stretches: Stretch[];
}

export interface FootfallChange extends Pick<StreetFootfall, 'kind' | 'id' | 'name'> {
  before: number;
  after: number;
  hours: HourChange[];
}

type Section = Omit<Stretch, 'people' | 'hours'> & Pick<StreetFootfall, 'kind' | 'id' | 'name'>;

type Floors = readonly { contains(x: number, y: number): boolean }[];

const LONGEST_STRETCH_METRES = 40;

function streetSections(map: ScenarioMap, street: Street, floor: number, ground: Floors[number]): Section[] {
  const name = nameOf(street);
  return street.path.slice(1).flatMap((to, index) => {
    const from = street.path[index];
    const length = Math.min(1000, Math.ceil(distanceBetween(from, to) / LONGEST_STRETCH_METRES));
    return Array.from({ length }, (_, part): Section => {
      const path: [Point, Point] = [pointBetween(from, to, part / length), pointBetween(from, to, (part + 1) / length)];
      const across = lineAcrossStreet(map, floor, ground, pointBetween(...path), path);
      return { kind: 'street', id: name, thing: street.id, name, floor, path, across };
    });
  });
}

/** The ground follows from the map, so that closing a street or changing the people finds no line again. */
const keptSections = cachedBy<ScenarioMap, { streets?: Section[] }>(() => ({}));

function sectionsOf(scenario: Scenario, floors: Floors): Section[] {
  const { map } = scenario;
  const lines = (kind: 'door' | 'counter', list: ScenarioMap['counters']): Section[] =>
    list.map((line) => {
      const path: [Point, Point] = [line.from, line.to];
      const name = fittingTitle(scenario, kind, line);
      return { kind, id: line.id, thing: line.id, name, floor: floorIndexOf(map, line), path, across: path };
    });
  const kept = keptSections(map);
  kept.streets ??= map.streets.flatMap((street) => {
    const floor = floorIndexOf(map, street);
    return streetSections(map, street, floor, floors[floor]);
  });
  return [...kept.streets, ...lines('door', map.doors), ...lines('counter', map.counters)];
}

/** `own` with only those doors, counters and streets of `other` that it lacks, under the names that they have there. */
export function linesOnlyIn(other: Scenario, own: Scenario): Scenario {
  const floors = new Set(floorsOf(own.map).map(({ id }) => id));
  function lacking<Line extends Named & OnFloor>(theirs: Line[], ours: Line[], keyOf: (line: Line) => string): Line[] {
    const known = new Set(ours.map(keyOf));
    const missing = theirs.filter((line) => !known.has(keyOf(line)));
    return missing
      .map((line) => ({ ...line, floor: floorIdOf(other.map, line) }))
      .filter(({ floor }) => floors.has(floor));
  }
  const [doors, counters] = (['door', 'counter'] as const).map((kind) =>
    lacking(other.map[`${kind}s`], own.map[`${kind}s`], ({ id }) => id).map((line) => ({
      ...line,
      name: fittingTitle(other, kind, line),
    })),
  );
  return { ...own, map: { ...own.map, doors, counters, streets: lacking(other.map.streets, own.map.streets, nameOf) } };
}

const keyOf = ({ kind, id }: Pick<StreetFootfall, 'kind' | 'id'>): string => `${kind} ${id}`;

/** By the hour, each stretch weighing as much as it is long. */
export function meanAlong(stretches: readonly Stretch[]): number[] {
  const lengths = stretches.map(({ path }) => distanceBetween(...path));
  const length = sumOf(lengths) || 1;
  return inWholePeople(
    stretches[0].hours.map((_, hour) => sumOf(stretches.map(({ hours }, at) => hours[hour] * lengths[at])) / length),
  );
}

/** The busiest first. */
export function streetFootfall(scenario: Scenario, floors: Floors, legs: readonly TimedLeg[]): StreetFootfall[] {
  const sections = sectionsOf(scenario, floors);
  const tallies = sections.map(({ floor, across }) => ({ floor, lines: [across] }));
  const counts = countCrossings(tallies, legs, hoursOfDay(scenario));
  return [...groupedBy([...sections.keys()], (at) => keyOf(sections[at])).values()]
    .map((parts): StreetFootfall => {
      const stretches = parts.map((at): Stretch => {
        const [{ path, across, thing, floor }, hours] = [sections[at], inWholePeople(counts[at])];
        return { path, across, thing, floor, hours, people: sumOf(hours) };
      });
      const [{ kind, id, name }, hours] = [sections[parts[0]], meanAlong(stretches)];
      const busiest = mostOf(stretches.map(({ people }) => people));
      return { kind, id, name, people: sumOf(hours), busiest, hours, stretches };
    })
    .sort((a, b) => b.people - a.people);
}

/** Every line of either. */
export function footfallSideBySide(a: readonly StreetFootfall[], b: readonly StreetFootfall[]): FootfallChange[] {
  const [before, after] = [a, b].map((rows) => new Map(rows.map((row) => [keyOf(row), row])));
  return [...new Map([...before, ...after])].map(([key, { kind, id, name }]) => ({
    kind,
    id,
    name,
    before: before.get(key)?.people ?? 0,
    after: after.get(key)?.people ?? 0,
    hours: hourChanges(before.get(key)?.hours, after.get(key)?.hours),
  }));
}

/** Where the count differs, the largest change first. */
export function footfallChanges(a: readonly StreetFootfall[], b: readonly StreetFootfall[]): FootfallChange[] {
  const size = (change: FootfallChange): number => Math.abs(change.after - change.before);
  return footfallSideBySide(a, b)
    .filter((change) => size(change) > 0)
    .sort((first, second) => size(second) - size(first));
}
