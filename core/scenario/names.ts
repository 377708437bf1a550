import type { Named } from './map.ts';
import type { Scenario } from './scenario.ts';
import { nameOf } from './things.ts';

const namesByList = new WeakMap<readonly Named[], Map<string, string>>();

/** The name of the thing with this id, or the id if the list no longer holds it. */
export function nameIn(list: readonly Named[], id: string): string {
  const names = namesByList.get(list) ?? new Map(list.map((thing) => [thing.id, nameOf(thing)]));
  namesByList.set(list, names);
  return names.get(id) ?? id;
}

/** `parents#12` is "Parents #12". */
export function personName({ populations }: Pick<Scenario, 'populations'>, agentId: string): string {
  const mark = agentId.lastIndexOf('#');
  return `${nameIn(populations, agentId.slice(0, mark))} ${agentId.slice(mark)}`;
}
