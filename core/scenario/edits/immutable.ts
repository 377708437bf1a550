/** Changes that return the very value they were given when nothing changes, so that caches by identity hold. */

/** Maps a list; an item that becomes `undefined` is dropped. */
export function revised<Item>(list: Item[], revise: (item: Item) => Item | undefined): Item[] {
  const next = list.map(revise);
  return next.every((item, index) => item === list[index]) ? list : next.filter((item) => item !== undefined);
}

export function kept<Item>(list: Item[], keep: (item: Item) => boolean): Item[] {
  return revised(list, (item) => (keep(item) ? item : undefined));
}

/** Sets fields; one that is set to `undefined` is removed. */
export function withFields<Thing extends object>(thing: Thing, fields: Partial<Thing>): Thing {
  if (Object.entries(fields).every(([key, value]) => thing[key as keyof Thing] === value)) return thing;
  return Object.fromEntries(
    Object.entries({ ...thing, ...fields }).filter(([, value]) => value !== undefined),
  ) as Thing;
}

type Entry<Value> = [key: string, value: Value];

/** Maps a record keyed by ids. An emptied record becomes `undefined`. */
export function revisedRecord<Value>(
  record: Record<string, Value> | undefined,
  revise: (key: string, value: Value) => Value | undefined,
): Record<string, Value> | undefined {
  const entries = Object.entries(record ?? {});
  const next = revised(entries, (entry): Entry<Value> | undefined => {
    const value = revise(...entry);
    if (value === undefined) return undefined;
    return value === entry[1] ? entry : [entry[0], value];
  });
  return next === entries ? record : recordOf(next);
}

export function recordOf<Value>(entries: Entry<Value>[]): Record<string, Value> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Sets one entry in place, or removes it. Safe for any key, `__proto__` too. */
export function withEntry<Value>(
  record: Record<string, Value> | undefined,
  key: string,
  value: Value | undefined,
): Record<string, Value> | undefined {
  const entries = new Map(Object.entries(record ?? {}));
  if (value === undefined) entries.delete(key);
  else entries.set(key, value);
  return recordOf([...entries]);
}

export function entryOf<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function replacedAt<Item>(list: readonly Item[], index: number, ...items: Item[]): Item[] {
  return [...list.slice(0, index), ...items, ...list.slice(index + 1)];
}
