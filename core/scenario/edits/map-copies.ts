/** Copying, pasting, duplicating and repeating. A clipping is itself a scenario, so any project can read it. */

import type { Floor, Named, Point } from '../map.ts';
import { floorIdOf, floorsOf } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { emptyScenario } from '../scenario.ts';
import { revisedRecord, withFields } from './immutable.ts';
import { targetKeyOf, withAttached } from './map-attachments.ts';
import { addFloor, floorBeside, floorsUpwards } from './map-floors.ts';
import { times } from './map-geometry.ts';
import { shiftedCopy } from './map-reshape.ts';
import { withEdges } from './map-roadmap.ts';
import type { MapKind, MapRef, MapThing } from './map-shapes.ts';
import {
  floorHoldersOf,
  isOnFloor,
  keyOf,
  keysOf,
  MAP_KINDS,
  pointsOf,
  refOf,
  thingsOf,
  thingsOfKind,
} from './map-shapes.ts';
import type { Added } from './map-things.ts';
import { onFloor, withFloors, withMap, withThings } from './map-things.ts';
import { numberedAmong, withNumberedNames } from './place-names.ts';

/** The things, with the types, tasks and floors that they need. The floor that they were seen from comes first. */
export function clippingOf(scenario: Scenario, refs: readonly MapRef[], floorId: string): Scenario {
  const chosen = withAttached(scenario, thingsOf(scenario, refs));
  const keys = keysOf(chosen);
  const events = scenario.events.filter((event) => keys.has(targetKeyOf(scenario, event)));
  const items = [...chosen, ...events.map((thing): MapThing => ({ kind: 'event', thing }))];
  const clipping = withThings(
    emptyScenario(),
    items.map((item) => withFloors(item, (holder) => ({ floor: floorIdOf(scenario.map, holder) }))),
  );
  const placeTypes = scenario.placeTypes.filter(({ id }) => clipping.places.some((place) => place.type === id));
  const tasks = scenario.tasks.filter(({ id }) => placeTypes.some((type) => type.tasks?.includes(id)));
  const floors = [...floorsOf(scenario.map)].sort((a, b) => Number(b.id === floorId) - Number(a.id === floorId));
  const edges = scenario.map.roadmap?.edges.filter(({ from, to }) =>
    [from, to].every((id) => keys.has(keyOf({ kind: 'roadmapNode', id }))),
  );
  const roadmap = clipping.map.roadmap && { ...clipping.map.roadmap, edges: edges ?? [] };
  return withMap({ ...clipping, placeTypes, tasks }, { floors, roadmap });
}

export const thingsIn = (scenario: Scenario): MapThing[] => MAP_KINDS.flatMap((kind) => thingsOfKind(scenario, kind));

/** Each floor of the clipping becomes the one as many storeys from `floorId`; those that are missing are added. */
function matchFloors(scenario: Scenario, clipping: Scenario, floorId: string): [Scenario, Map<string, string>] {
  const upwards = floorsUpwards(clipping).map(({ id }) => id);
  const seenFrom = upwards.indexOf(floorsOf(clipping.map)[0].id);
  const used = new Set(
    thingsIn(clipping).flatMap((item) => floorHoldersOf(item).map((on) => floorIdOf(clipping.map, on))),
  );
  const matches = new Map<string, string>();
  let built = scenario;
  for (const id of used) {
    const steps = upwards.includes(id) ? upwards.indexOf(id) - seenFrom : 0;
    while (!floorBeside(built, floorId, steps)) built = addFloor(built, steps > 0 ? 'above' : 'below').scenario;
    matches.set(id, floorBeside(built, floorId, steps)?.id ?? floorId);
  }
  return [built, matches];
}

type Rename = (kind: MapKind, id: string) => string;

interface Naming {
  /** The keys of all things, copies included. */
  taken: Set<string>;
  lastNumbers: Map<string, number>;
}

/** Gives out ids that are not taken. What was not copied keeps its id. */
function renamer({ taken, lastNumbers }: Naming, items: MapThing[]): Rename {
  const ids = new Map<string, string>();
  for (const { kind, thing } of items) {
    const stem = thing.id.replace(/-\d+$/, '');
    let [id, number] = [thing.id, lastNumbers.get(keyOf({ kind, id: stem })) ?? 0];
    while (taken.has(keyOf({ kind, id }))) id = `${stem}-${++number}`;
    lastNumbers.set(keyOf({ kind, id: stem }), number);
    taken.add(keyOf({ kind, id }));
    ids.set(keyOf({ kind, id: thing.id }), id);
  }
  return (kind, id) => ids.get(keyOf({ kind, id })) ?? id;
}

/** The thing under its new id. It loses what it refers to and cannot find here; an event is lost with its target. */
function renamed({ kind, thing }: MapThing, rename: Rename, exists: (ref: MapRef) => boolean): MapThing[] {
  const id = rename(kind, thing.id);
  const found = (wanted: MapKind, old: string | undefined): string | undefined =>
    old !== undefined && exists({ kind: wanted, id: rename(wanted, old) }) ? rename(wanted, old) : undefined;
  if (kind === 'place') {
    const own = revisedRecord(thing.own, (_role, place) => found('place', place));
    const node = thing.node === undefined || rename('roadmapNode', thing.node) === thing.node ? undefined : thing.node;
    return [
      {
        kind,
        thing: withFields(thing, { id, own, queue: found('queue', thing.queue), node: found('roadmapNode', node) }),
      },
    ];
  }
  if (kind !== 'event' || 'street' in thing.target) return [{ kind, thing: { ...thing, id } } as MapThing];
  const door = 'door' in thing.target ? found('door', thing.target.door) : undefined;
  const place = 'place' in thing.target ? found('place', thing.target.place) : undefined;
  if (door !== undefined) return [{ kind, thing: { ...thing, id, target: { door } } }];
  return place === undefined ? [] : [{ kind, thing: { ...thing, id, target: { place } } }];
}

/** A copy is the designer's own, and stays when its original's drawing is revised. */
function asDrawn(item: MapThing): MapThing {
  if (!('source' in item.thing)) return item;
  const { source: _, ...thing } = item.thing;
  return { ...item, thing } as MapThing;
}

export function withMissing<Thing extends Named>(list: Thing[], offered: Thing[]): Thing[] {
  const missing = offered.filter(({ id }) => !list.some((thing) => thing.id === id));
  return missing.length > 0 ? [...list, ...missing] : list;
}

/** One copy for each shift. */
export function pasted(scenario: Scenario, clipping: Scenario, floorId: string, ...shifts: Point[]): Added {
  const [built, floors] = matchFloors(scenario, clipping, floorId);
  const originals = thingsIn(clipping);
  const naming: Naming = { taken: keysOf(thingsIn(built)), lastNumbers: new Map() };
  const copies = shifts.map((shift) => ({ shift, rename: renamer(naming, originals) }));
  const exists = (ref: MapRef): boolean => naming.taken.has(keyOf(ref));
  const items = copies
    .flatMap(({ shift, rename }) =>
      originals.flatMap((item) => renamed(asDrawn(shiftedCopy(item, shift)), rename, exists)),
    )
    .map((item) => withFloors(item, (on) => onFloor(built, floors.get(floorIdOf(clipping.map, on)) ?? floorId)));
  const edges = copies.flatMap(({ rename }) =>
    (clipping.map.roadmap?.edges ?? []).map((edge) => ({
      ...edge,
      from: rename('roadmapNode', edge.from),
      to: rename('roadmapNode', edge.to),
    })),
  );
  const placeTypes = withMissing(built.placeTypes, clipping.placeTypes);
  const tasks = placeTypes === built.placeTypes ? built.tasks : withMissing(built.tasks, clipping.tasks);
  const placed = withThings(withFields(built, { placeTypes, tasks }), items);
  const placeIds = items.filter(({ kind }) => kind === 'place').map(({ thing }) => thing.id);
  const filled = withNumberedNames(placed, numberedAmong(placed, placeIds));
  return {
    scenario: edges.length > 0 ? withEdges(filled, (existing) => [...existing, ...edges]) : filled,
    refs: items.filter((item) => pointsOf(item).length > 0).map(refOf),
  };
}

/** `count` copies, each `step` on from the one before. */
export function repeated(scenario: Scenario, refs: readonly MapRef[], floorId: string, step: Point, count = 1): Added {
  const shifts = Array.from({ length: count }, (_, copy) => times(step, copy + 1));
  return pasted(scenario, clippingOf(scenario, refs, floorId), floorId, ...shifts);
}

/** A new top floor with the rooms, walls, doors and places of another. */
export function duplicateFloor(scenario: Scenario, floorId: string): { scenario: Scenario; floor: Floor } {
  const items = thingsIn(scenario).filter((item) => item.kind !== 'connector' && isOnFloor(scenario, item, floorId));
  const { scenario: built, floor } = addFloor(scenario, 'above');
  return { scenario: pasted(built, clippingOf(scenario, items.map(refOf), floorId), floor.id, [0, 0]).scenario, floor };
}
