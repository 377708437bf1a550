import { cachedBy } from '../common/cached.ts';
import type { Router } from '../ground/types.ts';
import type { Candidates } from './candidates.ts';

export const MOST_CELLS_IN_A_TABLE = 4_000_000;
const MOST_CELLS_KEPT = 12_000_000;
/** What a typed array and its entry in a map weigh. */
const OVERHEAD_CELLS = 32;

type Places = Pick<Candidates, 'places' | 'key'>;

/** The least distances from one list of places to another, a row for each of the first. People share them. */
class DistanceTables {
  private readonly router: Router;
  private readonly tables = new Map<Places['key'], Map<Places['key'], Float64Array>>();
  private cells = 0;

  constructor(router: Router) {
    this.router = router;
  }

  between(from: Places, to: Places): Float64Array {
    // There are too many pairs of own places to keep, and each costs one look-up.
    if (from.places.length * to.places.length <= 1) return this.measure(from, to);
    let table = this.tables.get(from.key)?.get(to.key);
    if (table) return table;
    table = this.measure(from, to);
    this.cells += table.length + OVERHEAD_CELLS;
    if (this.cells > MOST_CELLS_KEPT) {
      this.tables.clear();
      this.cells = table.length;
    }
    this.tables.set(from.key, (this.tables.get(from.key) ?? new Map()).set(to.key, table));
    return table;
  }

  private measure({ places: rows }: Places, { places: columns }: Places): Float64Array {
    const table = new Float64Array(rows.length * columns.length);
    for (let row = 0; row < rows.length; row++)
      for (let column = 0; column < columns.length; column++)
        table[row * columns.length + column] = this.router.leastDistance(rows[row], columns[column]);
    return table;
  }
}

const transposedTables = new WeakMap<Float64Array, Float64Array>();

/** Kept for as long as the table is. */
export function transposed(table: Float64Array, rows: number): Float64Array {
  const columns = table.length / rows;
  if (rows <= 1 || columns <= 1) return table;
  let turned = transposedTables.get(table);
  if (!turned) {
    turned = table.map((_, cell) => table[(cell % rows) * columns + Math.floor(cell / rows)]);
    transposedTables.set(table, turned);
  }
  return turned;
}

export const distanceTablesOf = cachedBy((router: Router): DistanceTables => new DistanceTables(router));
