/** What differs between two scenarios, in words and with its place on the map. */

import { distanceBetween, nearestOnSegment } from '../../common/geometry.ts';
import { sameData } from '../../common/same-data.ts';
import { capitalised, counted } from '../../common/words.ts';
import { fittingTitle, whereabouts } from '../../ground/passages/names.ts';
import { floorIdOf, floorIndexOf, type MapEvent, type Named, type OnFloor } from '../../scenario/map.ts';
import { nameIn } from '../../scenario/names.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import { findThing, listOf, nameOf, THING_KINDS, type ThingKind, type ThingRef } from '../../scenario/things.ts';
import { vehicleChangesInWords } from '../vehicles/changes.ts';
import { fieldChangesInWords, valueInWords } from './fields.ts';
import { type Drawn, type Mark, markOf, SHAPE_FIELDS, shapeChangeInWords } from './shapes.ts';

export interface Change {
  kind: 'added' | 'removed' | 'changed';
  /** A sentence without its full stop. */
  text: string;
  subject?: ThingRef;
  /** Where the thing is in each scenario, if it is on the map. */
  before?: Mark;
  after?: Mark;
}

const NOUNS: Partial<Record<ThingKind, string>> = {
  roadmapNode: 'roadmap node',
  placeType: 'place type',
  street: 'street name',
};
/** Their `from` is no point. */
const UNDRAWN: ThingKind[] = ['population', 'underlay'];
const FIRST_KINDS: ThingKind[] = ['place', 'event', 'door'];
const NEAR_STREET_METRES = 12;

const nounOf = (kind: ThingKind): string => NOUNS[kind] ?? kind;

/** An id such as `wall-7` tells a client nothing, so that what is drawn and has no name is called after where it is. */
function titleOf(scenario: Scenario, kind: ThingKind, thing: Named): string {
  const noun = capitalised(nounOf(kind));
  if (thing.name?.trim()) return kind === 'place' ? thing.name : `${noun} “${nameOf(thing)}”`;
  if (kind === 'door' || kind === 'counter' || kind === 'connector') return fittingTitle(scenario, kind, thing);
  const mark = markIn(scenario, kind, thing);
  if (!mark || kind === 'place') return `${noun} “${thing.id}”`;
  return `${noun} ${whereabouts(scenario, floorIndexOf(scenario.map, mark), mark.middle)}`;
}

export function streetAt({ map }: Scenario, mark: Pick<Mark, 'middle' | 'floor'> | undefined): string | undefined {
  let best: { name?: string; metres: number } = { metres: NEAR_STREET_METRES };
  for (const street of map.streets) {
    if (!mark || floorIdOf(map, street) !== floorIdOf(map, mark)) continue;
    for (const [index, point] of street.path.slice(1).entries()) {
      const metres = distanceBetween(mark.middle, nearestOnSegment(mark.middle, street.path[index], point));
      if (metres < best.metres) best = { name: nameOf(street), metres };
    }
  }
  return best.name;
}

export function eventInWords(scenario: Scenario, event: MapEvent): string {
  const { target } = event;
  const thing = (kind: 'door' | 'place', id: string): string =>
    titleOf(scenario, kind, findThing(scenario, kind, id) ?? { id });
  const subject =
    'street' in target
      ? (streetAt(scenario, markOf(scenario, event)) ?? 'A street')
      : thing('door' in target ? 'door' : 'place', 'door' in target ? target.door : target.place);
  if (event.cycle) return `${subject} is ${valueInWords(event.cycle)}, and first ${event.change}s at ${event.time}`;
  return `${subject} ${event.change}s at ${event.time}${event.known === false ? ', unannounced' : ''}`;
}

function markIn(scenario: Scenario, kind: ThingKind, thing: Named): Mark | undefined {
  return UNDRAWN.includes(kind) ? undefined : markOf(scenario, thing as Drawn);
}

function presenceChange(scenario: Scenario, kind: ThingKind, thing: Named, change: 'added' | 'removed'): Change {
  const mark = markIn(scenario, kind, thing);
  const street = mark && !mark.closed && kind !== 'street' && change === 'added' ? streetAt(scenario, mark) : undefined;
  const title = titleOf(scenario, kind, thing);
  const text =
    kind === 'event'
      ? `${change === 'added' ? '' : 'No longer: '}${eventInWords(scenario, thing as MapEvent)}`
      : `${title} ${change}${street && !title.endsWith(street) ? ` on ${street}` : ''}`;
  return { kind: change, text, subject: { kind, id: thing.id }, [change === 'added' ? 'after' : 'before']: mark };
}

function editChange(a: Scenario, b: Scenario, kind: ThingKind, was: Named & OnFloor, is: Named & OnFloor): Change[] {
  const [before, after] = [markIn(a, kind, was), markIn(b, kind, is)];
  const isPlaced = before && after && kind !== 'event';
  const shape = isPlaced ? shapeChangeInWords(before, after, kind === 'door' || kind === 'counter') : [];
  const street = kind === 'place' && shape.length > 0 ? streetAt(b, after) : undefined;
  const parts = [
    ...shape.map((words) => (street && street !== streetAt(a, before) ? `${words}, to ${street}` : words)),
    ...(was.floor === is.floor || floorIdOf(a.map, was) === floorIdOf(b.map, is)
      ? []
      : [`now on ${nameIn(b.map.floors, floorIdOf(b.map, is))}`]),
    ...vehicleChangesInWords((was as Place).vehicle, (is as Place).vehicle),
    ...fieldChangesInWords(was, is, ['floor', 'vehicle', ...(shape.length > 0 ? SHAPE_FIELDS : [])]),
  ];
  if (parts.length === 0) return [];
  const text = `${titleOf(a, kind, was)}${shape.length > 0 ? '' : ':'} ${parts.join('; ')}`;
  return [{ kind: 'changed', text, subject: { kind, id: is.id }, before, after }];
}

function changesOfKind(a: Scenario, b: Scenario, kind: ThingKind): Change[] {
  const [listA, listB]: Named[][] = [listOf(a, kind), listOf(b, kind)];
  if (listA === listB) return [];
  const [inA, inB] = [listA, listB].map((list) => new Map(list.map((thing) => [thing.id, thing])));
  return [
    ...listB.flatMap((is) => {
      const was = inA.get(is.id);
      if (!was) return [presenceChange(b, kind, is, 'added')];
      return sameData(was, is) ? [] : editChange(a, b, kind, was, is);
    }),
    ...listA.filter((was) => !inB.has(was.id)).map((was) => presenceChange(a, kind, was, 'removed')),
  ];
}

function roadmapChanges({ map: a }: Scenario, { map: b }: Scenario): string[] {
  if (sameData(a.roadmap?.edges, b.roadmap?.edges)) return [];
  if (!a.roadmap || !b.roadmap) return [`The roadmap is now ${b.roadmap ? 'drawn' : 'derived from the ground'}`];
  const [was, is] = [a.roadmap, b.roadmap].map(({ edges }) => counted(edges.length, 'edge'));
  return [`The roadmap’s edges changed${was === is ? '' : `, from ${was} to ${is}`}`];
}

/** A scenario's own name and description are left out: a variant always has another. */
export function changesBetween(a: Scenario, b: Scenario): Change[] {
  const general = [
    ...fieldChangesInWords(a.day, b.day).map((words) => `The day’s ${words}`),
    ...fieldChangesInWords(a.settings ?? {}, b.settings ?? {}).map(capitalised),
    ...roadmapChanges(a, b),
  ];
  const kinds = [...new Set([...FIRST_KINDS, ...THING_KINDS])].filter(
    (kind) => kind !== 'roadmapNode' || (a.map.roadmap && b.map.roadmap),
  );
  return [
    ...general.map((text): Change => ({ kind: 'changed', text })),
    ...kinds.flatMap((kind) => changesOfKind(a, b, kind)),
  ];
}
