import type { Named } from '../map.ts';
import { freshId, nameOf } from '../things.ts';

/** An id that reads like the name, since it shows in files and on the command line: "Buy bread" is `buy-bread`. */
export function idFor(name: string, list: readonly Named[]): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu);
  const stem = words?.join('-') ?? 'item';
  return list.some((thing) => thing.id === stem) ? freshId(list, stem) : stem;
}

/** A name and an id that nothing in `list` has: "Parent", then "Parent 2". */
export function freshNaming(wanted: string, list: readonly Named[]): Required<Named> {
  const taken = new Set(list.map(nameOf));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return { id: idFor(name, list), name };
}
