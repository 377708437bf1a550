/** Each person's own liking for each place: a frozen draw, so that the search stays exact and variants stay paired. */
import type { Agent } from '../agents/agent.ts';
import { keyOfText, mixKeys, uniformOf } from '../agents/random.ts';
import { cachedBy } from '../common/cached.ts';
import type { Place } from '../scenario/scenario.ts';

const TASTE_KEY = keyOfText('taste');

const pullsOf = cachedBy((places: readonly Place[]) => ({
  keys: Int32Array.from(places, ({ id }) => keyOfText(id)),
  attractions: Float64Array.from(places, ({ attraction = 1 }) => attraction),
}));

/** What choosing a place freely adds to the effort, by its index: taste × (−ln attraction − a standard Gumbel draw). */
export function tasteEffortsOf({ taste = 0, spotKey }: Agent, places: readonly Place[]): (place: number) => number {
  const { keys, attractions } = pullsOf(places);
  const key = mixKeys(spotKey, TASTE_KEY);
  return (place) => taste * Math.log(-Math.log(uniformOf(key, keys[place])) / attractions[place]);
}
