/** The scenario without some things, and with every reference to them mended. */
import { floorIdOf, type MapEvent, type Named, type OnFloor, type ScenarioMap } from '../map.ts';
import type { Activity, ActivityNode, Archetype, Place, Population, Scenario } from '../scenario.ts';
import { THING_KINDS, type ThingKind, type ThingRef } from '../things.ts';
import { newParent, reviseNodes } from './activity-tree.ts';
import { kept, revised, revisedRecord, withFields } from './immutable.ts';

type Gone = Record<ThingKind, Set<string>>;

const isOnGoneFloor = (map: ScenarioMap, gone: Gone, thing: OnFloor): boolean => gone.floor.has(floorIdOf(map, thing));

/** What `refs` name, and the doors, nodes and places that cannot exist without them. */
function goneWith(scenario: Scenario, refs: readonly ThingRef[]): Gone {
  const { map } = scenario;
  const gone = Object.fromEntries(THING_KINDS.map((kind) => [kind, new Set<string>()])) as Gone;
  for (const ref of refs) gone[ref.kind].add(ref.id);
  for (const door of map.doors) if (isOnGoneFloor(map, gone, door)) gone.door.add(door.id);
  for (const queue of map.queues ?? []) if (isOnGoneFloor(map, gone, queue)) gone.queue.add(queue.id);
  for (const node of map.roadmap?.nodes ?? []) if (isOnGoneFloor(map, gone, node)) gone.roadmapNode.add(node.id);
  for (const place of scenario.places)
    if (gone.placeType.has(place.type) || isOnGoneFloor(map, gone, place)) gone.place.add(place.id);
  return gone;
}

function mendEach<Thing extends Named>(list: Thing[], ids: Set<string>, mend: (thing: Thing) => Thing | undefined) {
  return revised(list, (thing) => (ids.has(thing.id) ? undefined : mend(thing)));
}

function mendMap(map: ScenarioMap, gone: Gone): ScenarioMap {
  const left = <Thing extends Named & OnFloor>(list: Thing[], ids: Set<string>): Thing[] =>
    kept(list, (thing) => !ids.has(thing.id) && !isOnGoneFloor(map, gone, thing));
  return withFields(map, {
    floors: kept(map.floors, (floor) => !gone.floor.has(floor.id)),
    areas: left(map.areas, gone.area),
    obstacles: left(map.obstacles, gone.obstacle),
    walls: left(map.walls, gone.wall),
    doors: left(map.doors, gone.door),
    counters: left(map.counters, gone.counter),
    queues: map.queues && left(map.queues, gone.queue),
    buildings: left(map.buildings, gone.building),
    streets: left(map.streets, gone.street),
    underlays: left(map.underlays, gone.underlay),
    connectors: mendEach(map.connectors, gone.connector, (connector) => {
      const stops = kept(connector.stops, (stop) => !isOnGoneFloor(map, gone, stop));
      return stops !== connector.stops && stops.length < 2 ? undefined : withFields(connector, { stops });
    }),
    roadmap:
      map.roadmap &&
      withFields(map.roadmap, {
        nodes: left(map.roadmap.nodes, gone.roadmapNode),
        edges: kept(map.roadmap.edges, (edge) => !gone.roadmapNode.has(edge.from) && !gone.roadmapNode.has(edge.to)),
      }),
  });
}

const mendPins = (own: Place['own'], gone: Gone): Place['own'] =>
  revisedRecord(own, (_role, place) => (gone.place.has(place) ? undefined : place));

function mendStep(node: ActivityNode, gone: Gone): ActivityNode | undefined {
  if (node.kind === 'use') return gone.activity.has(node.activity) ? undefined : node;
  if (node.kind !== 'task') return node;
  if (gone.task.has(node.task)) return undefined;
  return node.at && 'place' in node.at && gone.place.has(node.at.place) ? withFields(node, { at: undefined }) : node;
}

function mendActivity(activity: Activity, gone: Gone): Activity {
  const root = reviseNodes(activity.root, (node) => mendStep(node, gone));
  return withFields(activity, { root: root ?? newParent('sequence') });
}

function mendArchetype(archetype: Archetype, gone: Gone, isGoneSite: (id: string) => boolean): Archetype {
  return withFields(archetype, {
    tasks: revisedRecord(archetype.tasks, (task, liking) => (gone.task.has(task) ? undefined : liking)),
    placeEffort: revisedRecord(archetype.placeEffort, (site, effort) => (isGoneSite(site) ? undefined : effort)),
    own: revisedRecord(archetype.own, (_role, weights) =>
      revisedRecord(weights, (type, weight) => (gone.placeType.has(type) ? undefined : weight)),
    ),
    unknownPlaces: archetype.unknownPlaces && kept(archetype.unknownPlaces, (site) => !isGoneSite(site)),
  });
}

/** A population whose starting place goes is kept as it is: its problem asks the designer for another. */
function mendPopulation(population: Population, gone: Gone): Population | undefined {
  const { joins } = population;
  if (joins && (gone.population.has(joins.population) || gone.task.has(joins.task))) return undefined;
  const mix = population.activityMix && kept(population.activityMix, ([activity]) => !gone.activity.has(activity));
  const mixIsLost = mix?.length === 0 && mix !== population.activityMix;
  const activity = gone.activity.has(population.activity) ? mix?.[0]?.[0] : population.activity;
  if (gone.archetype.has(population.archetype) || activity === undefined) return undefined;
  let { leave } = population;
  if (typeof leave === 'object' && 'timetable' in leave) {
    const timetable = revised(leave.timetable, (burst) =>
      burst.place !== undefined && gone.place.has(burst.place) ? withFields(burst, { place: undefined }) : burst,
    );
    leave = withFields(leave, { timetable });
  }
  const own = mendPins(population.own, gone);
  return withFields(population, { activity, activityMix: mixIsLost ? undefined : mix, leave, own });
}

function hasGoneTarget({ target }: MapEvent, map: ScenarioMap, gone: Gone): boolean {
  if ('door' in target) return gone.door.has(target.door);
  return 'place' in target ? gone.place.has(target.place) : isOnGoneFloor(map, gone, target.street);
}

export function withoutThings(scenario: Scenario, refs: readonly ThingRef[]): Scenario {
  const gone = goneWith(scenario, refs);
  const placeTypes = mendEach(scenario.placeTypes, gone.placeType, (type) =>
    withFields(type, { tasks: type.tasks && kept(type.tasks, (task) => !gone.task.has(task)) }),
  );
  const places = mendEach(scenario.places, gone.place, (place) => {
    const node = place.node !== undefined && gone.roadmapNode.has(place.node) ? undefined : place.node;
    const queue = place.queue !== undefined && gone.queue.has(place.queue) ? undefined : place.queue;
    return withFields(place, { node, queue, own: mendPins(place.own, gone) });
  });
  // A place and a type may share an id; a preference for it stays while either does.
  const isGoneSite = (id: string): boolean =>
    (gone.place.has(id) || gone.placeType.has(id)) && ![...placeTypes, ...places].some((site) => site.id === id);
  return withFields(scenario, {
    map: mendMap(scenario.map, gone),
    tasks: kept(scenario.tasks, (task) => !gone.task.has(task.id)),
    placeTypes,
    places,
    activities: mendEach(scenario.activities, gone.activity, (activity) => mendActivity(activity, gone)),
    archetypes: mendEach(scenario.archetypes, gone.archetype, (type) => mendArchetype(type, gone, isGoneSite)),
    populations: mendEach(scenario.populations, gone.population, (population) => mendPopulation(population, gone)),
    events: kept(scenario.events, (event) => !gone.event.has(event.id) && !hasGoneTarget(event, scenario.map, gone)),
  });
}
