import { useSeed, useVariantId, useWorkspace } from '../../document/index.ts';
import type { OutputOf, QueryState } from '../../service/index.ts';
import { useQuery } from '../../service/index.ts';
import { useReportedWait } from './waits.tsx';

const MOST_PROBES = 6;

export type Probe = OutputOf<'timelinePeople'>[number];
export type Probes = QueryState<Probe[]>;

/** The pinned people and the selected one, planned on the spot, so that they follow a drag. */
export function useProbes(): Probes {
  const pinned = useWorkspace((workspace) => workspace.pinnedAgents);
  const selected = useWorkspace(({ selection }) => selection.find(({ kind }) => kind === 'agent')?.id);
  const ids = [...new Set([...pinned, ...(selected === undefined ? [] : [selected])])].slice(-MOST_PROBES);
  const input = { variant: useVariantId(), seed: useSeed(), people: ids.map((id) => ({ id })) };
  const answer = useQuery('timelinePeople', ids.length > 0 ? input : undefined);
  useReportedWait('Probe', answer);
  return answer;
}
