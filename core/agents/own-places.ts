import type { Archetype, Place, Population } from '../scenario/scenario.ts';
import { directoryOf } from './place-directory.ts';
import { keyOfText, mixKeys } from './random.ts';

/** A role is settled by the population's pin, else by the pin of a place that is already the person's, else by a draw. */
export function ownPlacesDrawer(
  places: readonly Place[],
  archetype: Archetype,
  population: Population,
): (personKey: number) => Map<string, string> {
  const directory = directoryOf(places);
  const roles = Object.entries(archetype.own ?? {})
    .map(([role, weights]) => ({ role, key: keyOfText(`own ${role}`), pool: directory.poolOf(weights) }))
    .sort((a, b) => Number(b.pool.pinsRoles) - Number(a.pool.pinsRoles));
  const pin = (own: Map<string, string>, pins: Record<string, string> | undefined): void => {
    if (!pins) return;
    const fresh = Object.entries(pins).filter(([role]) => !own.has(role));
    for (const [role, id] of fresh) own.set(role, id);
    for (const [, id] of fresh) pin(own, directory.pinsOf(id));
  };
  return (personKey) => {
    const own = new Map<string, string>();
    pin(own, population.own);
    for (const { role, key, pool } of roles) {
      const place = own.has(role) ? undefined : pool.draw(mixKeys(personKey, key));
      if (!place) continue;
      own.set(role, place.id);
      pin(own, place.own);
    }
    return own;
  };
}
