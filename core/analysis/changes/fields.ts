/** Differences between plain values, in words. */

import { type Fields, isContainer } from '../../common/json-values.ts';

const LABELS = new Map([
  ['count', 'number of people'],
  ['hours', 'opening hours'],
  ['leave', 'leaving time'],
  ['from', 'starting place'],
  ['own', 'own places'],
  ['root', 'steps'],
  ['penalty', 'load'],
  ['waitCost', 'cost of waiting'],
  ['placeEffort', 'preferences for places'],
  ['wallThickness', 'wall thickness'],
  ['activityMix', 'mix of activities'],
  ['stepFree', 'step-free'],
]);

const fieldOf = (thing: object, key: string): unknown =>
  Object.hasOwn(thing, key) ? (thing as Fields)[key] : undefined;
const keysOf = (a: object, b: object): string[] => [...new Set([...Object.keys(a), ...Object.keys(b)])];

/** Whatever the order of keys; a field that is undefined is absent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return keysOf(a, b).every((key) => isSame(fieldOf(a, key), fieldOf(b, key)));
}

/** A plain or drawn value; undefined for one too long to say. */
export function valueInWords(value: unknown): string | undefined {
  if (value === undefined) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return value.toLocaleString('en');
  if (typeof value === 'string') return value.length <= 80 ? value : undefined;
  if (!isContainer(value)) return undefined;
  if (Array.isArray(value.uniform)) return value.uniform.join('–');
  return Array.isArray(value.normal) ? value.normal.join(' ± ') : undefined;
}

export function fieldChangesInWords(before: object, after: object, except: readonly string[] = []): string[] {
  return keysOf(before, after)
    .filter((key) => !except.includes(key) && !isSame(fieldOf(before, key), fieldOf(after, key)))
    .map((key) => {
      const label = LABELS.get(key) ?? key.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      const [was, is] = [before, after].map((thing) => valueInWords(fieldOf(thing, key)));
      return was === undefined || is === undefined || was === is
        ? `${label} changed`
        : `${label} changed from ${was} to ${is}`;
    });
}
