/** Puts a revised drawing in the place of the earlier one, and keeps what the designer has added since. */
import { basename } from 'node:path';
import { distanceBetween, pointBetween, ringContains } from '../../common/geometry.ts';
import { capitalised } from '../../common/words.ts';
import { buildGround } from '../../ground/ground.ts';
import { withoutThings } from '../../scenario/edits/removal.ts';
import { usesOf } from '../../scenario/edits/usage.ts';
import {
  type Door,
  type FromFile,
  floorIdOf,
  floorIndexOf,
  type Named,
  type OnFloor,
  type Point,
} from '../../scenario/map.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import { nameOf, type ThingRef } from '../../scenario/things.ts';
import { indexOfBoxes } from './box-index.ts';
import type { Destination } from './imported.ts';
import type { Site } from './job.ts';
import { type Merged, mergedInto } from './merge.ts';
import type { Notes } from './report.ts';

type Thing = Named & OnFloor & FromFile;

const LISTS = { area: 'areas', obstacle: 'obstacles', wall: 'walls', door: 'doors', counter: 'counters' } as const;
const SAME_METRES = { door: 1, place: 3 };

/** Marks all that a site holds as coming from the file. */
export function fromFile(site: Site, path: string): Site {
  const marked = <Each>(things: Each[]): Each[] => things.map((thing) => ({ ...thing, source: basename(path) }));
  const lists = [...Object.values(LISTS), 'connectors' as const].map((list) => [list, marked<Named>(site.map[list])]);
  return { ...site, map: { ...site.map, ...Object.fromEntries(lists) }, places: marked(site.places) };
}

/** Each old thing gets the nearest new one that may be it and is not taken. */
function matched<Each extends Thing>(
  old: Each[],
  added: Each[],
  pointsOf: (thing: Each) => Point[],
  apart: (old: Each, added: Each) => number,
): Map<Each, Each> {
  const near = indexOfBoxes(added.map(pointsOf));
  const pairs = old
    .flatMap((thing) =>
      near(pointsOf(thing), SAME_METRES.place).map((index) => ({
        thing,
        other: added[index],
        metres: apart(thing, added[index]),
      })),
    )
    .filter(({ metres }) => Number.isFinite(metres))
    .sort((a, b) => a.metres - b.metres);
  const [matches, taken] = [new Map<Each, Each>(), new Set<Each>()];
  for (const { thing, other } of pairs) {
    if (matches.has(thing) || taken.has(other)) continue;
    matches.set(thing, other);
    taken.add(other);
  }
  return matches;
}

const within = (metres: number, most: number): number => (metres <= most ? metres : Infinity);
const spanOf = ({ from, to }: Pick<Door, 'from' | 'to'>): Point[] => [from, to];

/** A one-way door and a counter keep their direction. */
function onSpanOf<Each extends Pick<Door, 'from' | 'to' | 'source'>>(old: Each, { from, to, source }: Each): Each {
  const isTurned = (old.to[0] - old.from[0]) * (to[0] - from[0]) + (old.to[1] - old.from[1]) * (to[1] - from[1]) < 0;
  return { ...old, from: isTurned ? to : from, to: isTurned ? from : to, ...(source && { source }) };
}

const isNumbered = ({ name = '', type }: Place): boolean =>
  new RegExp(`^${/^\w+$/.test(type) ? type : ''} \\d+$`, 'i').test(name);

function inPlaceOf(old: Place, added: Place): Place {
  const name = isNumbered(old) && !isNumbered(added) ? added.name : old.name;
  const isMoved = old.area !== undefined || added.area === undefined;
  return {
    ...old,
    ...(name && { name }),
    ...(isMoved && { at: added.at }),
    ...(old.area && added.area && { area: added.area }),
    ...(added.source && { source: added.source }),
  };
}

function notePlacesOffGround(scenario: Scenario, places: Place[], notes: Notes): void {
  const floors = places.length > 0 ? buildGround(scenario).floors : [];
  for (const place of places)
    if (!floors[floorIndexOf(scenario.map, place)]?.contains(...place.at))
      notes.repaired.addOne('places that were kept but are no longer on the ground: move them', nameOf(place));
}

export function revised(destination: Destination, site: Site, path: string, notes: Notes): Merged {
  const before = destination.scenario;
  const merged = mergedInto(destination, site);
  const { map } = merged.scenario;
  const addedTo = <List extends (typeof LISTS)[keyof typeof LISTS]>(list: List): Scenario['map'][List] =>
    map[list].slice(before.map[list].length) as Scenario['map'][List];
  const floors = new Set(Object.values(LISTS).flatMap((list) => addedTo(list).map((thing) => floorIdOf(map, thing))));
  const isHere = (thing: OnFloor): boolean => floors.has(floorIdOf(map, thing));
  const sources = new Set(
    Object.values(LISTS).flatMap((list) =>
      (before.map[list] as Thing[]).filter(isHere).flatMap(({ source }) => source ?? []),
    ),
  );
  // A revision may have a new name. A floor whose things name no file gives up all its ground, walls and doors.
  const isOld = ({ source }: FromFile): boolean =>
    sources.has(basename(path)) ? source === basename(path) : source !== undefined;
  const isReplaced = (thing: Thing): boolean => isHere(thing) && (sources.size === 0 || isOld(thing));
  const onOneFloor = (a: OnFloor, b: OnFloor, metres: number): number =>
    floorIdOf(map, a) === floorIdOf(map, b) ? metres : Infinity;
  const spansApart = (a: Door, b: Door): number =>
    onOneFloor(a, b, within(distanceBetween(pointBetween(a.from, a.to), pointBetween(b.from, b.to)), SAME_METRES.door));
  const placesApart = (old: Place, added: Place): number => {
    const metres = distanceBetween(old.at, added.at);
    if (added.area)
      return ringContains(added.area, old.at) && (old.type === added.type || (isOld(old) && added.type === 'room'))
        ? onOneFloor(old, added, metres)
        : Infinity;
    return old.type === added.type ? onOneFloor(old, added, within(metres, SAME_METRES.place)) : Infinity;
  };

  const doors = matched(before.map.doors.filter(isReplaced), addedTo('doors'), spanOf, spansApart);
  const counters = matched(before.map.counters.filter(isReplaced), addedTo('counters'), spanOf, spansApart);
  const places = matched(before.places.filter(isReplaced), merged.places, ({ at, area }) => area ?? [at], placesApart);
  const carried = <Each>(
    things: Each[],
    matches: Map<Each, Each>,
    update: (old: Each, added: Each) => Each,
  ): Each[] => {
    const taken = new Set(matches.values());
    return things
      .filter((thing) => !taken.has(thing))
      .map((thing) => {
        const added = matches.get(thing);
        return added ? update(thing, added) : thing;
      });
  };
  const fresh = new Set(merged.places);
  // The new places were numbered from 1 again, and their ids are free.
  const renumbered = (place: Place): Place =>
    fresh.has(place) && isNumbered(place) ? { ...place, name: capitalised(place.id.replaceAll('-', ' ')) } : place;
  const updated: Scenario = {
    ...merged.scenario,
    map: { ...map, doors: carried(map.doors, doors, onSpanOf), counters: carried(map.counters, counters, onSpanOf) },
    places: carried(merged.scenario.places, places, inPlaceOf).map(renumbered),
  };

  const kept = new Set<Named>([...doors.keys(), ...counters.keys()]);
  const isGone = (kind: string, thing: Thing): boolean =>
    isReplaced(thing) && !kept.has(thing) && (kind !== 'counter' || isOld(thing));
  const gone = Object.entries(LISTS).flatMap(([kind, list]) =>
    (before.map[list] as Thing[]).filter((thing) => isGone(kind, thing)).map(({ id }) => ({ kind, id }) as ThingRef),
  );
  notes.repaired.add('areas, obstacles, walls and doors of the earlier drawing, replaced', gone.length);
  for (const { id, stops, source } of before.map.connectors)
    if (isOld({ source }) && stops.every(isHere)) gone.push({ kind: 'connector', id });
  for (const place of before.places.filter((each) => isHere(each) && isOld(each) && !places.has(each))) {
    const isUnused =
      ['room', 'entrance', 'exit'].includes(place.type) &&
      usesOf(before, [{ kind: 'place', id: place.id }]).length === 0;
    if (isUnused) gone.push({ kind: 'place', id: place.id });
    if (isUnused) notes.leftOut.addOne('places that the drawing no longer has', nameOf(place));
    else notes.repaired.addOne('places that the drawing no longer has, kept as they are in use', nameOf(place));
  }
  const scenario = withoutThings(updated, gone);
  for (const event of before.events.filter(({ id }) => !scenario.events.some((each) => each.id === id)))
    notes.leftOut.addOne('events at doors that the drawing no longer has', event.name ?? event.time.toString());
  const oldIds = new Set(before.places.map(({ id }) => id));
  const here = scenario.places.filter(isHere);
  notes.read.add('places that were kept', here.filter(({ id }) => oldIds.has(id)).length);
  notePlacesOffGround(
    scenario,
    here.filter(({ id }) => oldIds.has(id)),
    notes,
  );
  return { ...merged, scenario, places: here };
}
