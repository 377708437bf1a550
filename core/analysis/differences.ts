import type { Change } from './changes/changes.ts';
import type { Comparison } from './comparison.ts';
import type { FootfallChange } from './street-footfall.ts';
import type { VisitChange } from './visits.ts';

/** What was changed between two variants, and what came of it. */
export interface Differences {
  changes: Change[];
  comparison: Comparison;
  visits: VisitChange[];
  streets: FootfallChange[];
}
