import { QUERIES } from './queries/index.ts';
import type { Query } from './query.ts';

export const QUERY_TABLE = new Map(Object.entries(QUERIES) as [string, Query<unknown, unknown>][]);

export function queryNamed(name: string): Query<unknown, unknown> {
  const query = QUERY_TABLE.get(name);
  if (!query) throw new Error(`There is no query "${name}"`);
  return query;
}
