import { type Fields, isContainer } from './json-values.ts';

/** Not one that every object inherits, such as `constructor`. */
export const ownField = (thing: object, key: string): unknown =>
  Object.hasOwn(thing, key) ? (thing as Fields)[key] : undefined;

function sameEntries(first: ReadonlyMap<unknown, unknown>, second: ReadonlyMap<unknown, unknown>): boolean {
  return (
    first.size === second.size &&
    [...first].every(([key, value]) => second.has(key) && sameData(value, second.get(key)))
  );
}

/**
 * Whether two values made of objects, lists and maps are equal, whatever the order of their keys. A field that is
 * undefined counts as absent. Parts that they share are not looked into.
 */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isContainer(first) || !isContainer(second)) return false;
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length && first.every((item, index) => sameData(item, second[index]));
  if (first instanceof Map && second instanceof Map) return sameEntries(first, second);
  if (Array.isArray(first) || Array.isArray(second) || first instanceof Map || second instanceof Map) return false;
  return (
    Object.keys(first).every((key) => sameData(first[key], ownField(second, key))) &&
    Object.keys(second).every((key) => second[key] === undefined || Object.hasOwn(first, key))
  );
}
