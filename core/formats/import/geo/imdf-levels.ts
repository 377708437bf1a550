import type { Tags } from '../osm/extract.ts';
import type { Notes } from '../report.ts';
import { levelNamed } from './feature.ts';

export interface ImdfLevels {
  /** By a level's id. */
  ordinals: Map<string | undefined, number>;
  names: Map<number, string>;
}

/** Units alone name their levels only by id. An id such as `L2` gives the order; else it is that of the file. */
function guessedOrdinals(units: Tags[], notes: Notes): ImdfLevels['ordinals'] {
  const ids = [...new Set(units.map((tags) => tags.get('level_id')))];
  const named = ids.map((id) => levelNamed(id ?? ''));
  const isNamed = named.every(Number.isInteger) && new Set(named).size === ids.length;
  if (!isNamed && ids.length > 1)
    notes.repaired.add('levels stacked in the order of the file; level.geojson has their true order', ids.length);
  return new Map(ids.map((id, index) => [id, isNamed ? named[index] : index]));
}

export function imdfLevelsOf(levels: Tags[], units: Tags[], notes: Notes): ImdfLevels {
  const stated = levels.filter((tags) => Math.abs(Number(tags.get('ordinal'))) <= 200);
  const ordinalOf = (tags: Tags): number => Math.round(Number(tags.get('ordinal'))) + 0;
  const ordinals =
    stated.length > 0
      ? new Map(stated.map((tags) => [tags.get('id'), ordinalOf(tags)]))
      : guessedOrdinals(units, notes);
  const indoorsLast = [...stated].sort(
    (a, b) => Number(b.get('outdoor') === 'true') - Number(a.get('outdoor') === 'true'),
  );
  const names = new Map(
    indoorsLast.flatMap((tags) => (tags.get('name') ? [[ordinalOf(tags), tags.get('name') ?? '']] : [])),
  );
  return { ordinals, names };
}
