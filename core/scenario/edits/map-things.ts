/** Adding things to the map and replacing them. */

import type { Named, OnFloor, RoadmapNode, ScenarioMap } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import type { ThingOf } from '../things.ts';
import { freshId, listOf } from '../things.ts';
import { revised, withFields } from './immutable.ts';
import type { MapKind, MapRef, MapThing } from './map-shapes.ts';
import { MAP_KINDS } from './map-shapes.ts';

export interface Added {
  scenario: Scenario;
  refs: MapRef[];
}

const MAP_LISTS = {
  door: 'doors',
  counter: 'counters',
  queue: 'queues',
  connector: 'connectors',
  wall: 'walls',
  obstacle: 'obstacles',
  area: 'areas',
  building: 'buildings',
  street: 'streets',
  underlay: 'underlays',
} as const;

export function withMap(scenario: Scenario, fields: Partial<ScenarioMap>): Scenario {
  return withFields(scenario, { map: withFields(scenario.map, fields) });
}

function withList(scenario: Scenario, kind: MapKind, list: Named[]): Scenario {
  if (list === listOf(scenario, kind)) return scenario;
  if (kind === 'place' || kind === 'event') return { ...scenario, [`${kind}s`]: list };
  if (kind !== 'roadmapNode') return withMap(scenario, { [MAP_LISTS[kind]]: list });
  return withMap(scenario, { roadmap: { edges: [], ...scenario.map.roadmap, nodes: list as RoadmapNode[] } });
}

/** Each takes the place of the thing with its id, or is added at the end. */
export function withThings(scenario: Scenario, items: readonly MapThing[]): Scenario {
  return MAP_KINDS.reduce((before, kind) => {
    const given = new Map(items.filter((item) => item.kind === kind).map(({ thing }) => [thing.id, thing]));
    if (given.size === 0) return before;
    const list = revised<Named>(listOf(before, kind), (thing) => given.get(thing.id) ?? thing);
    for (const { id } of list) given.delete(id);
    return withList(before, kind, given.size > 0 ? [...list, ...given.values()] : list);
  }, scenario);
}

/** The `floor` field of something new. A map that lists no floors names none. */
export function onFloor(scenario: Scenario, floorId: string): OnFloor {
  return scenario.map.floors.length > 0 ? { floor: floorId } : {};
}

/** Its id is made from `stem`, which is all the name that it has until it is given one. */
export function addThing<Kind extends MapKind>(
  scenario: Scenario,
  kind: Kind,
  stem: string,
  fields: Omit<ThingOf<Kind>, 'id'>,
): Added {
  const id = freshId(listOf(scenario, kind), stem);
  return { scenario: withThings(scenario, [{ kind, thing: { id, ...fields } } as MapThing]), refs: [{ kind, id }] };
}

/** A field that is set to `undefined` is removed. */
export function setFields<Kind extends MapKind>(
  scenario: Scenario,
  kind: Kind,
  ids: readonly string[],
  fields: Partial<ThingOf<Kind>> | ((thing: ThingOf<Kind>) => Partial<ThingOf<Kind>>),
): Scenario {
  const chosen = new Set(ids);
  const list = revised(listOf(scenario, kind), (thing) =>
    chosen.has(thing.id) ? withFields(thing, typeof fields === 'function' ? fields(thing) : fields) : thing,
  );
  return withList(scenario, kind, list);
}

/** The thing with each floor that it names exchanged for another. */
export function withFloors(item: MapThing, exchange: (holder: OnFloor) => OnFloor): MapThing {
  const moved = <Holder extends OnFloor>(holder: Holder): Holder =>
    withFields(holder, { floor: exchange(holder).floor } as Partial<Holder>);
  if (item.kind === 'connector') return { ...item, thing: { ...item.thing, stops: item.thing.stops.map(moved) } };
  if (item.kind !== 'event') return { ...item, thing: moved(item.thing) } as MapThing;
  const { target } = item.thing;
  return 'street' in target ? { ...item, thing: { ...item.thing, target: { street: moved(target.street) } } } : item;
}
