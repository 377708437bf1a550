import type { Outcome } from '../outcome.ts';
import type { Outing } from '../outing.ts';
import type { Exclusions } from './exclusions.ts';
import { LazySpace } from './lazy-space.ts';
import { isWorthListing, ListedSpace } from './listed-space.ts';
import { milestoneGraphOf } from './milestone-graph.ts';
import { Search } from './search.ts';

export interface ExactOptions {
  /** Leaves out the fewest tasks that it has to, and then spends the least effort. */
  mayDrop?: boolean;
  exclusions?: Exclusions;
  /** Stops at the first schedule found. */
  anyWillDo?: boolean;
}

export function searchExactly(
  outing: Outing,
  budget: number,
  { mayDrop = false, exclusions, anyWillDo = false }: ExactOptions = {},
): Outcome {
  const graph = milestoneGraphOf(outing, mayDrop);
  const space =
    graph && isWorthListing(outing, graph) ? new ListedSpace(outing, graph) : new LazySpace(outing, mayDrop);
  return new Search(outing, space, exclusions).run(budget, anyWillDo);
}
