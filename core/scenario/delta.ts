import { type Fields, isFields } from '../common/json-values.ts';

/**
 * How one immutable value differs from another with which it shares parts. Applying a delta keeps the shared parts, so
 * caches that go by identity survive a trip to another thread. It is JSON, and projects store it.
 */
export type Delta = { value: unknown } | { fields: [key: string, delta?: Delta][] } | { items: Item[] };

/** A run of the old items, or one item that is new or made from an old one. */
type Item = [from: number, count: number] | { from?: number; delta: Delta };

const fieldIn = (fields: Fields, key: string): unknown => (Object.hasOwn(fields, key) ? fields[key] : undefined);

function itemsBetween(before: unknown[], after: unknown[]): Item[] {
  const positions = new Map(before.map((item, index) => [item, index]));
  const items: Item[] = [];
  for (const [index, item] of after.entries()) {
    const [from, last, inItsPlace] = [positions.get(item), items.at(-1), before[index]];
    if (from === undefined) {
      const isEdit = isFields(item) && isFields(inItsPlace) && item.id === inItsPlace.id;
      items.push(isEdit ? { from: index, delta: deltaBetween(inItsPlace, item) } : { delta: { value: item } });
    } else if (Array.isArray(last) && last[0] + last[1] === from) {
      last[1]++;
    } else {
      items.push([from, 1]);
    }
  }
  return items;
}

export function deltaBetween(before: unknown, after: unknown): Delta {
  if (isFields(before) && isFields(after)) {
    const entries = Object.entries(after).filter(([, value]) => value !== undefined);
    return {
      fields: entries.map(([key, value]) =>
        value === fieldIn(before, key) ? [key] : [key, deltaBetween(fieldIn(before, key), value)],
      ),
    };
  }
  const areListsOfThings = Array.isArray(before) && Array.isArray(after) && isFields(after[0]);
  return areListsOfThings ? { items: itemsBetween(before, after) } : { value: after };
}

function changed(before: unknown, delta: Delta): unknown {
  if ('fields' in delta) {
    if (!isFields(before)) throw new Error('A change does not fit: an object was expected');
    return Object.fromEntries(
      delta.fields.map(([key, change]) => [key, change ? changed(fieldIn(before, key), change) : fieldIn(before, key)]),
    );
  }
  if (!('items' in delta)) return delta.value;
  if (!Array.isArray(before)) throw new Error('A change does not fit: a list was expected');
  let kept = 0;
  return delta.items.flatMap((item) => {
    if (!Array.isArray(item)) return [changed(before[item.from ?? -1], item.delta)];
    // A stranger's file could otherwise double a list with every change.
    kept += item[1];
    if (!(item[1] > 0 && kept <= before.length + delta.items.length)) throw new Error('A change does not fit its list');
    return before.slice(item[0], item[0] + item[1]);
  });
}

export function applyDelta<Value>(before: Value | undefined, delta: Delta): Value {
  return changed(before, delta) as Value;
}
