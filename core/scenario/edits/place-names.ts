/** The names that places have until the designer gives them their own: "Bakery 1", "Bakery 2". */

import { capitalised } from '../../common/words.ts';
import { nameIn } from '../names.ts';
import type { Place, Scenario } from '../scenario.ts';
import { setFields } from './map-things.ts';

const stemOf = ({ placeTypes }: Scenario, { type }: Place): string => capitalised(nameIn(placeTypes, type));

/** Those of `ids` that are still called by their type and a number. */
export function numberedAmong(scenario: Scenario, ids: readonly string[]): string[] {
  const chosen = new Set(ids);
  return scenario.places
    .filter((place) => chosen.has(place.id) && /^(.*) \d+$/.exec(place.name ?? '')?.[1] === stemOf(scenario, place))
    .map(({ id }) => id);
}

/** Each keeps its number if no other place of its type has it, and else takes the first that is free. */
export function withNumberedNames(scenario: Scenario, ids: readonly string[]): Scenario {
  const chosen = new Set(ids);
  const taken = new Set(scenario.places.filter(({ id }) => !chosen.has(id)).map(({ name }) => name));
  const lastNumbers = new Map<string, number>();
  return setFields(scenario, 'place', ids, (place) => {
    const stem = stemOf(scenario, place);
    let name = place.name?.startsWith(`${stem} `) ? place.name : undefined;
    let number = lastNumbers.get(stem) ?? 0;
    while (name === undefined || taken.has(name)) name = `${stem} ${++number}`;
    lastNumbers.set(stem, number);
    taken.add(name);
    return { name };
  });
}
