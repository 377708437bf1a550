/** The outline's tree. An item's id is the key of its thing. */

import { remembered } from '../../../core/common/cached.ts';
import { capitalised } from '../../../core/common/words.ts';
import { taskColours } from '../../../core/scenario/colours.ts';
import type { MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { floorHoldersOf, isOnFloor, keyOf, refOf, thingsOfKind } from '../../../core/scenario/edits/map-shapes.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Problem } from '../../../core/scenario/problem.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../../core/scenario/things.ts';
import type { SelectionRef } from '../../document/index.ts';
import type { OutlineItem } from '../../ui/index.ts';
import { formatNumber } from '../../ui/index.ts';
import { KIND_LOOKS, LISTED_KINDS, lookOf, titleOf } from '../editor/kinds.ts';
import { lucideIconOf } from '../place-icons.ts';
import { indexOf } from '../view/spatial-index.ts';

const MOST_UNFOLDED = 30;

export function refOfKey(key: string): SelectionRef {
  const colon = key.indexOf(':');
  return { kind: key.slice(0, colon) as SelectionRef['kind'], id: key.slice(colon + 1) };
}

function floorNote(scenario: Scenario, item: MapThing, floorId: string): string | undefined {
  const [holder] = floorHoldersOf(item);
  return holder && !isOnFloor(scenario, item, floorId)
    ? nameIn(scenario.map.floors, floorIdOf(scenario.map, holder))
    : undefined;
}

/** Places and events of all floors, and everything else of the floor in view. */
export function thingItems(scenario: Scenario, floorId: string, problems: Problem[]): OutlineItem[] {
  const severities = new Map(
    [...problems].reverse().flatMap(({ subject, severity }) => (subject ? [[keyOf(subject), severity]] : [])),
  );
  const itemOf = (item: MapThing, icon = lookOf(scenario, item).icon): OutlineItem => ({
    id: keyOf(refOf(item)),
    label: titleOf(scenario, item),
    icon,
    detail: item.kind === 'event' ? item.thing.time : floorNote(scenario, item, floorId),
    problem: severities.get(keyOf(refOf(item))),
  });
  const colours = taskColours(scenario);
  const placesByType = new Map<string, MapThing[]>();
  for (const thing of scenario.places) remembered(placesByType, thing.type, () => []).push({ kind: 'place', thing });

  const typeItems = [...placesByType].map(([id, places]): OutlineItem => {
    const type = findThing(scenario, 'placeType', id) ?? { id };
    const [icon, colour] = [lucideIconOf(type), type.tasks?.length ? colours.get(type.tasks[0]) : undefined];
    const children = places.map((place) => ({ ...itemOf(place, icon), icon: undefined }));
    const startsFolded = scenario.places.length > MOST_UNFOLDED / 2;
    return {
      id: keyOf({ kind: 'placeType', id }),
      label: capitalised(nameOf(type)),
      icon,
      colour,
      detail: String(places.length),
      children,
      startsFolded,
    };
  });

  return LISTED_KINDS.flatMap((kind): OutlineItem[] => {
    const items =
      kind === 'place' || kind === 'event' ? thingsOfKind(scenario, kind) : indexOf(scenario, kind, floorId).items;
    if (items.length === 0) return [];
    const children = kind === 'place' ? typeItems : items.map((item) => itemOf(item));
    const startsFolded = kind !== 'place' && children.length > MOST_UNFOLDED;
    return [
      {
        id: `heading:${kind}`,
        label: KIND_LOOKS[kind].many,
        detail: formatNumber(items.length),
        heading: true,
        children,
        startsFolded,
      },
    ];
  });
}
