/** Footfall as counts: the routes that cross lines drawn from wall to wall along each street, and doors and counters. */

import Flatbush from 'flatbush';
import { boundsOf, distanceBetween, pointBetween } from '../common/geometry.ts';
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
import { crosses } from './maps/cell-walls.ts';
import { eachStretch, type Leg } from './maps/footfall-map.ts';
import { mostOf } from './statistics.ts';

export interface Stretch {
  /** Along a street, or across a door or counter. */
  path: [Point, Point];
  floor: number;
  people: number;
}

export interface StreetFootfall {
  kind: 'street' | 'door' | 'counter';
  /** Streets that share a name count as one, under that name. */
  id: string;
  name: string;
  /** People passing, both ways: the mean along the street, and at its busiest stretch. */
  people: number;
  busiest: number;
  stretches: Stretch[];
}

export interface FootfallChange extends Pick<StreetFootfall, 'kind' | 'id' | 'name'> {
  before: number;
  after: number;
}

interface Section extends Stretch, Pick<StreetFootfall, 'kind' | 'id' | 'name'> {
  across: [Point, Point];
}

type Floors = readonly { contains(x: number, y: number): boolean }[];

const LONGEST_STRETCH_METRES = 40;
const WIDEST_SIDE_METRES = 15;
const PROBE_METRES = 0.5;

function acrossStreet([from, to]: [Point, Point], ground: Floors[number]): [Point, Point] {
  const [middle, length] = [pointBetween(from, to), distanceBetween(from, to)];
  const edge = (side: number): Point => {
    for (let metres = PROBE_METRES; ; metres += PROBE_METRES) {
      const scale = (side * metres) / length;
      const point: Point = [middle[0] - (to[1] - from[1]) * scale, middle[1] + (to[0] - from[0]) * scale];
      if (metres >= WIDEST_SIDE_METRES || !ground.contains(...point)) return point;
    }
  };
  return [edge(1), edge(-1)];
}

function streetSections(street: Street, floor: number, ground: Floors[number]): Section[] {
  const name = nameOf(street);
  return street.path.slice(1).flatMap((to, index) => {
    const from = street.path[index];
    const length = Math.min(1000, Math.ceil(distanceBetween(from, to) / LONGEST_STRETCH_METRES));
    return Array.from({ length }, (_, part): Section => {
      const path: [Point, Point] = [pointBetween(from, to, part / length), pointBetween(from, to, (part + 1) / length)];
      return { kind: 'street', id: name, name, floor, path, across: acrossStreet(path, ground), people: 0 };
    });
  });
}

function sectionsOf(scenario: Scenario, floors: Floors): Section[] {
  const { map } = scenario;
  const lines = (kind: 'door' | 'counter', list: ScenarioMap['counters']): Section[] =>
    list.map((line) => {
      const path: [Point, Point] = [line.from, line.to];
      const name = fittingTitle(scenario, kind, line);
      return { kind, id: line.id, name, floor: floorIndexOf(map, line), path, across: path, people: 0 };
    });
  const streets = map.streets.flatMap((street) => {
    const floor = floorIndexOf(map, street);
    return streetSections(street, floor, floors[floor]);
  });
  return [...streets, ...lines('door', map.doors), ...lines('counter', map.counters)];
}

function countCrossings(sections: Section[], legs: readonly Leg[]): void {
  if (sections.length === 0) return;
  const index = new Flatbush(sections.length);
  for (const { minX, minY, maxX, maxY } of sections.map(({ across }) => boundsOf(across)))
    index.add(minX, minY, maxX, maxY);
  index.finish();
  const lines = sections.map(({ across }) => across.flat());
  // A leg counts once on a line, however somebody is jostled to and fro across it.
  const lastLeg = new Int32Array(sections.length).fill(-1);
  for (const [leg, { route, people }] of legs.entries()) {
    eachStretch(route, (floor, ax, ay, bx, by) => {
      for (const near of index.search(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by))) {
        const section = sections[near];
        if (lastLeg[near] === leg || section.floor !== floor || !crosses(lines[near], ax, ay, bx, by)) continue;
        section.people += people;
        lastLeg[near] = leg;
      }
    });
  }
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

/** The busiest first. */
export function streetFootfall(scenario: Scenario, floors: Floors, legs: readonly Leg[]): StreetFootfall[] {
  const sections = sectionsOf(scenario, floors);
  countCrossings(sections, legs);
  return [...groupedBy(sections, keyOf).values()]
    .map((parts): StreetFootfall => {
      const lengths = parts.map(({ path }) => distanceBetween(...path));
      const people = sumOf(parts.map((part, at) => part.people * lengths[at])) / (sumOf(lengths) || 1);
      return {
        kind: parts[0].kind,
        id: parts[0].id,
        name: parts[0].name,
        people: Math.round(people),
        busiest: mostOf(parts.map((part) => part.people)),
        stretches: parts.map(({ path, floor, people }) => ({ path, floor, people })),
      };
    })
    .sort((a, b) => b.people - a.people);
}

/** Where the count differs, the largest change first. */
export function footfallChanges(a: readonly StreetFootfall[], b: readonly StreetFootfall[]): FootfallChange[] {
  const [before, after] = [a, b].map((rows) => new Map(rows.map((row) => [keyOf(row), row])));
  const size = (change: FootfallChange): number => Math.abs(change.after - change.before);
  return [...new Map([...before, ...after])]
    .map(([key, { kind, id, name }]) => ({
      kind,
      id,
      name,
      before: before.get(key)?.people ?? 0,
      after: after.get(key)?.people ?? 0,
    }))
    .filter((change) => size(change) > 0)
    .sort((first, second) => size(second) - size(first));
}
