/** Differences between plain values, in words. */

import { isContainer } from '../../common/json-values.ts';
import { ownField, sameData } from '../../common/same-data.ts';

const LABELS = new Map([
  ['count', 'number of people'],
  ['hours', 'opening hours'],
  ['leave', 'leaving time'],
  ['from', 'starting place'],
  ['own', 'own places'],
  ['root', 'steps'],
  ['alight', 'number who get off'],
  ['alights', 'getting off a vehicle'],
  ['penalty', 'load'],
  ['waitCost', 'cost of waiting'],
  ['placeEffort', 'preferences for places'],
  ['routes', 'preferences for routes'],
  ['wallThickness', 'wall thickness'],
  ['activityMix', 'mix of activities'],
  ['standsFor', 'real people for each planned one'],
  ['party', 'size of a party'],
  ['joins', 'who collects them'],
  ['present', 'there before they leave'],
  ['oneWay', 'one-way'],
  ['service', 'seconds for each person'],
  ['stepFree', 'step-free'],
  ['escalatorShare', 'share who take the escalator'],
]);

const keysOf = (a: object, b: object): string[] => [...new Set([...Object.keys(a), ...Object.keys(b)])];

/** A plain or drawn value; undefined for one too long to say. */
export function valueInWords(value: unknown): string | undefined {
  if (value === undefined) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return value.toLocaleString('en');
  if (typeof value === 'string') return value.length <= 80 ? value : undefined;
  if (!isContainer(value)) return undefined;
  if (typeof value.open === 'number') return `open for ${value.open} s of every ${value.seconds}`;
  if (Array.isArray(value.uniform)) return value.uniform.join('–');
  if (value.exponential !== undefined) return `${value.exponential} on average`;
  return Array.isArray(value.normal) ? value.normal.join(' ± ') : undefined;
}

export function fieldChangesInWords(before: object, after: object, except: readonly string[] = []): string[] {
  return keysOf(before, after)
    .filter((key) => !except.includes(key) && !sameData(ownField(before, key), ownField(after, key)))
    .map((key) => {
      const label = LABELS.get(key) ?? key.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      const [was, is] = [before, after].map((thing) => valueInWords(ownField(thing, key)));
      return was === undefined || is === undefined || was === is
        ? `${label} changed`
        : `${label} changed from ${was} to ${is}`;
    });
}
