import type { RunInfo } from '../../core/service/protocol.ts';
import { type OutputOf, type QueryState, useQuery } from '../service/index.ts';

export type Measures = OutputOf<'runMeasures'>;

/** Nothing until the run has ended, and never another run's. */
export function useMeasures(run: RunInfo | undefined): QueryState<Measures> {
  const query = useQuery('runMeasures', run?.summary && { run: run.id }, { ignoreEdits: true });
  return query.stale ? { ...query, data: undefined } : query;
}
