import { cachedBy } from '../common/cached.ts';
import type { Named } from './map.ts';
import type { Scenario } from './scenario.ts';
import { nameOf } from './things.ts';

const namesById = cachedBy((list: readonly Named[]) => new Map(list.map((thing) => [thing.id, nameOf(thing)])));

/** The name of the thing with this id, or the id if the list no longer holds it. */
export function nameIn(list: readonly Named[], id: string): string {
  return namesById(list).get(id) ?? id;
}

/** `parents#12` is "Parents #12". */
export function personName({ populations }: Pick<Scenario, 'populations'>, agentId: string): string {
  const mark = agentId.lastIndexOf('#');
  return `${nameIn(populations, agentId.slice(0, mark))} ${agentId.slice(mark)}`;
}
