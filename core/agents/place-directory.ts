import type { Place } from '../scenario/scenario.ts';
import { indexById } from '../scenario/things.ts';
import { PlacePool } from './place-pool.ts';

const MOST_POOLS = 64;

/** Looks places up by id, type and role. It knows nothing of where they are or when they open. */
export class PlaceDirectory {
  readonly indexOf: ReadonlyMap<string, number>;
  private readonly places: readonly Place[];
  private readonly byType = new Map<string, number[]>();
  private readonly pools = new Map<string, PlacePool>();

  constructor(places: readonly Place[]) {
    this.places = places;
    this.indexOf = indexById(places);
    for (const [index, { type }] of places.entries())
      if (!this.byType.get(type)?.push(index)) this.byType.set(type, [index]);
  }

  ofType(type: string): readonly number[] {
    return this.byType.get(type) ?? [];
  }

  pinsOf(id: string): Place['own'] {
    return this.places[this.indexOf.get(id) ?? -1]?.own;
  }

  poolOf(typeWeights: Record<string, number>): PlacePool {
    const key = JSON.stringify(typeWeights);
    const pool = this.pools.get(key) ?? new PlacePool(this.places, new Map(Object.entries(typeWeights)));
    if (this.pools.size >= MOST_POOLS) this.pools.clear();
    this.pools.set(key, pool);
    return pool;
  }

  describes(places: readonly Place[]): boolean {
    const areAlike = (a: Place, b: Place): boolean =>
      a === b || (a.id === b.id && a.type === b.type && a.weight === b.weight && a.own === b.own);
    return places.length === this.places.length && places.every((place, at) => areAlike(place, this.places[at]));
  }
}

const directories = new WeakMap<readonly Place[], PlaceDirectory>();
let latest: PlaceDirectory | undefined;

/** Moving a place or changing its hours makes a new list but keeps the directory, which is slow to make for a town. */
export function directoryOf(places: readonly Place[]): PlaceDirectory {
  latest = directories.get(places) ?? (latest?.describes(places) ? latest : new PlaceDirectory(places));
  directories.set(places, latest);
  return latest;
}
