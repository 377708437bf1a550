import type { Named, Queue } from './map.ts';
import type { Scenario } from './scenario.ts';

/** One list for all maps without any, since lists are cached by their identity. */
const NO_QUEUES: Queue[] = [];

const LISTS = {
  floor: (scenario: Scenario) => scenario.map.floors,
  area: (scenario: Scenario) => scenario.map.areas,
  obstacle: (scenario: Scenario) => scenario.map.obstacles,
  wall: (scenario: Scenario) => scenario.map.walls,
  door: (scenario: Scenario) => scenario.map.doors,
  counter: (scenario: Scenario) => scenario.map.counters,
  queue: (scenario: Scenario) => scenario.map.queues ?? NO_QUEUES,
  connector: (scenario: Scenario) => scenario.map.connectors,
  building: (scenario: Scenario) => scenario.map.buildings,
  street: (scenario: Scenario) => scenario.map.streets,
  underlay: (scenario: Scenario) => scenario.map.underlays,
  roadmapNode: (scenario: Scenario) => scenario.map.roadmap?.nodes ?? [],
  task: (scenario: Scenario) => scenario.tasks,
  placeType: (scenario: Scenario) => scenario.placeTypes,
  place: (scenario: Scenario) => scenario.places,
  activity: (scenario: Scenario) => scenario.activities,
  archetype: (scenario: Scenario) => scenario.archetypes,
  population: (scenario: Scenario) => scenario.populations,
  event: (scenario: Scenario) => scenario.events,
};

/** The kinds of thing that have an id. */
export type ThingKind = keyof typeof LISTS;
export type ThingOf<Kind extends ThingKind> = ReturnType<(typeof LISTS)[Kind]>[number];
export const THING_KINDS = Object.keys(LISTS) as ThingKind[];

export const KIND_WORDS: Record<ThingKind, string> = {
  ...(Object.fromEntries(THING_KINDS.map((kind) => [kind, kind])) as Record<ThingKind, string>),
  roadmapNode: 'roadmap node',
  placeType: 'place type',
};

/** The keys that lead from the scenario to a kind's list, as in a patch. */
export function pathOfList(kind: ThingKind): string[] {
  if (kind === 'roadmapNode') return ['map', 'roadmap', 'nodes'];
  if (kind === 'activity') return ['activities'];
  const outsideMap = ['task', 'placeType', 'place', 'archetype', 'population', 'event'].includes(kind);
  return outsideMap ? [`${kind}s`] : ['map', `${kind}s`];
}

export interface ThingRef {
  kind: ThingKind;
  id: string;
}

export function listOf<Kind extends ThingKind>(scenario: Scenario, kind: Kind): ThingOf<Kind>[] {
  return LISTS[kind](scenario) as ThingOf<Kind>[];
}

export function findThing<Kind extends ThingKind>(
  scenario: Scenario,
  kind: Kind,
  id: string,
): ThingOf<Kind> | undefined {
  return listOf(scenario, kind).find((thing) => thing.id === id);
}

export function indexById(list: readonly Named[]): Map<string, number> {
  return new Map(list.map((thing, index) => [thing.id, index]));
}

export function nameOf(thing: Named): string {
  return thing.name?.trim() || thing.id;
}

/** `stem-1`, `stem-2`, …: the first that `list` does not hold. */
export function freshId(list: readonly Named[], stem: string): string {
  const taken = new Set(list.map((thing) => thing.id));
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}
