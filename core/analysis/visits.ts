/** Counts of visits, from schedules or from what happened in a run, in real people. */

import { secondsOf } from '../common/clock.ts';
import { groupedBy } from '../common/grouping.ts';
import { sumOf } from '../common/numbers.ts';
import type { RunRecord } from '../crowd/stored-run.ts';
import type { Place, Scenario } from '../scenario/scenario.ts';
import { indexById, nameOf } from '../scenario/things.ts';
import { inWholePeople } from './by-hour.ts';
import { realPeopleOf } from './real-people.ts';

/** A schedule is one. */
export interface Journey {
  population?: string;
  from: string;
  visits: { place: string; start: number }[];
}

export interface PlaceVisits {
  id: string;
  name: string;
  type: string;
  total: number;
  /** By the time at which the task starts. */
  counts: number[];
}

export interface VisitTable {
  /** The start of each column. */
  seconds: number[];
  stepSeconds: number;
  /** Every place that offers a task, the busiest first. */
  places: PlaceVisits[];
}

export interface KindFlow {
  /** Names of place types. */
  from: string;
  to: string;
  trips: number;
}

export function journeysIn(record: RunRecord): Journey[] {
  return record.agents.map(({ population, from, visits }) => ({
    population,
    from,
    visits: visits.flatMap(({ place, start }) => (start === null ? [] : [{ place, start }])),
  }));
}

export function visitTable(scenario: Scenario, journeys: readonly Journey[], stepSeconds = 3600): VisitTable {
  const first = Math.floor(secondsOf(scenario.day.start) / stepSeconds);
  const columns = Math.max(1, Math.ceil(secondsOf(scenario.day.end) / stepSeconds) - first);
  const visitedTypes = new Set(scenario.placeTypes.filter((type) => type.tasks?.length).map((type) => type.id));
  const places = scenario.places.map(
    (place): PlaceVisits => ({
      id: place.id,
      name: nameOf(place),
      type: place.type,
      total: 0,
      counts: new Array(columns).fill(0),
    }),
  );
  const indexOf = indexById(places);
  for (const journey of journeys) {
    const people = realPeopleOf(scenario, journey);
    for (const { place, start } of journey.visits) {
      const row = places[indexOf.get(place) ?? -1];
      row.counts[Math.max(0, Math.min(columns - 1, Math.floor(start / stepSeconds) - first))] += people;
    }
  }
  for (const row of places) {
    row.counts = inWholePeople(row.counts);
    row.total = sumOf(row.counts);
  }
  return {
    seconds: Array.from({ length: columns }, (_, column) => (first + column) * stepSeconds),
    stepSeconds,
    places: places.filter((row) => row.total > 0 || visitedTypes.has(row.type)).sort((a, b) => b.total - a.total),
  };
}

/** Types such as homes, of which each person has their own: there are hundreds, and they compete for nobody. */
export function privateTypes(scenario: Scenario): Set<string> {
  const owned = new Set(scenario.archetypes.flatMap(({ own }) => Object.values(own ?? {}).flatMap(Object.keys)));
  const places = groupedBy(scenario.places, (place) => place.type);
  return new Set([...owned].filter((type) => (places.get(type)?.length ?? 0) > 20));
}

export interface VisitChange {
  id: string;
  name: string;
  before: number;
  after: number;
}

/** The places whose number of visits differs, the largest change first. */
export function visitChanges(a: VisitTable, b: VisitTable, exceptTypes: ReadonlySet<string>): VisitChange[] {
  const [before, after] = [a, b].map(({ places }) => places.filter(({ type }) => !exceptTypes.has(type)));
  const rows = new Map(before.map(({ id, name, total }) => [id, { id, name, before: total, after: 0 }]));
  for (const { id, name, total } of after) rows.set(id, { id, name, before: rows.get(id)?.before ?? 0, after: total });
  const size = (row: VisitChange): number => Math.abs(row.after - row.before);
  return [...rows.values()].filter((row) => size(row) > 0).sort((first, second) => size(second) - size(first));
}

/** Trips from one type of place to another, the commonest first. */
export function kindFlows(scenario: Scenario, journeys: readonly Journey[]): KindFlow[] {
  const typeIndex = indexById(scenario.placeTypes);
  const typeOf = new Map(scenario.places.map((place) => [place.id, typeIndex.get(place.type) ?? 0]));
  const types = scenario.placeTypes.length;
  const trips = new Map<number, number>();
  for (const journey of journeys) {
    let last = journey.from;
    for (const { place } of journey.visits) {
      const pair = (typeOf.get(last) ?? 0) * types + (typeOf.get(place) ?? 0);
      if (place !== last) trips.set(pair, (trips.get(pair) ?? 0) + realPeopleOf(scenario, journey));
      last = place;
    }
  }
  const nameAt = (type: number): string => nameOf(scenario.placeTypes[type]);
  return [...trips]
    .map(([pair, count]) => ({
      from: nameAt(Math.floor(pair / types)),
      to: nameAt(pair % types),
      trips: Math.round(count),
    }))
    .sort((a, b) => b.trips - a.trips);
}

/** The places that people choose between. */
export function publicPlaces(scenario: Scenario): Place[] {
  const homes = privateTypes(scenario);
  const offering = new Set(scenario.placeTypes.filter((type) => type.tasks?.length).map((type) => type.id));
  return scenario.places.filter(({ type }) => offering.has(type) && !homes.has(type));
}
