import Flatbush from 'flatbush';
import { boxAround } from '../../../core/common/bounds.ts';
import { cachedBy, remembered } from '../../../core/common/cached.ts';
import { type Bounds, boundsOf } from '../../../core/common/geometry.ts';
import {
  isOnFloor,
  MAP_KINDS,
  type MapKind,
  type MapThing,
  paintedBoxOf,
  thingsOfKind,
} from '../../../core/scenario/edits/map-shapes.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { listOf } from '../../../core/scenario/things.ts';
import { underlayCorners } from './underlay-images.ts';

/** The things of one kind on one floor. */
export interface ThingIndex {
  items: MapThing[];
  box: Bounds | undefined;
  /** In the order of the scenario's list. */
  within(box: Bounds): MapThing[];
}

function indexOver(items: MapThing[]): ThingIndex {
  if (items.length === 0) return { items, box: undefined, within: () => [] };
  const tree = new Flatbush(items.length);
  for (const { minX, minY, maxX, maxY } of items.map(paintedBoxOf)) tree.add(minX, minY, maxX, maxY);
  tree.finish();
  return {
    items,
    box: { minX: tree.minX, minY: tree.minY, maxX: tree.maxX, maxY: tree.maxY },
    within: (box) =>
      tree
        .search(box.minX, box.minY, box.maxX, box.maxY)
        .sort((a, b) => a - b)
        .map((index) => items[index]),
  };
}

const indexesOfList = cachedBy<object, Map<string, ThingIndex>>(() => new Map());

/** Wrapped once for each list, and not again for each floor. */
const itemsOfList = cachedBy<object, { items?: MapThing[] }>(() => ({}));

export function indexOf(scenario: Scenario, kind: MapKind, floorId: string): ThingIndex {
  const list = listOf(scenario, kind);
  return remembered(indexesOfList(list), `${floorId}\n${floorsOf(scenario.map)[0].id}`, () => {
    const kept = itemsOfList(list);
    kept.items ??= thingsOfKind(scenario, kind);
    return indexOver(kept.items.filter((item) => isOnFloor(scenario, item, floorId)));
  });
}

export function thingsWithin<Kind extends MapKind>(
  scenario: Scenario,
  kind: Kind,
  floorId: string,
  box: Bounds,
): Extract<MapThing, { kind: Kind }>[] {
  return indexOf(scenario, kind, floorId).within(box) as Extract<MapThing, { kind: Kind }>[];
}

/** What "fit everything" shows: all floors, so that the view does not jump from one to the next. */
export function extentOf(scenario: Scenario): Bounds | undefined {
  const boxesOf = (kinds: readonly MapKind[]): Bounds[] =>
    floorsOf(scenario.map).flatMap(({ id }) =>
      kinds.flatMap((kind) => {
        const { box } = indexOf(scenario, kind, id);
        return box ? [box] : [];
      }),
    );
  const drawn = boxesOf(MAP_KINDS.filter((kind) => kind !== 'street' && kind !== 'underlay'));
  return boxAround([...drawn, ...scenario.map.underlays.map((underlay) => boundsOf(underlayCorners(underlay)))]);
}
