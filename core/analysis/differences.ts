import type { Change } from './changes/changes.ts';
import type { Comparison } from './comparison.ts';
import type { LivedChange } from './lived-change.ts';
import type { Overload } from './overloads.ts';
import type { FootfallChange } from './street-footfall.ts';
import type { TradeChange } from './trade.ts';
import type { VisitChange } from './visits.ts';

/** What was changed between two variants, and what came of it. */
export interface Differences {
  /** `mixed` holds a run against schedules. */
  basis: 'planned' | 'lived' | 'mixed';
  changes: Change[];
  comparison: Comparison;
  /** If both sides are runs. */
  lived?: LivedChange;
  /** Of each side that is only planned. */
  overloads: [a: Overload[], b: Overload[]];
  visits: VisitChange[];
  /** Of the places that people choose between. */
  trade: TradeChange[];
  streets: FootfallChange[];
}
