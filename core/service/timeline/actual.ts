import { cachedBy } from '../../common/cached.ts';
import type { AgentRecord, Moment, RunRecord } from '../../crowd/stored-run.ts';

/** What someone did in a run. */
export interface ActualDay {
  record: AgentRecord;
  moments: Moment[];
  /** When the run ended, which cuts short whatever was under way. */
  until: number;
}

const daysById = cachedBy((run: RunRecord): Map<string, ActualDay> => {
  const days = run.agents.map((record): ActualDay => ({ record, moments: [], until: run.span[1] }));
  for (const moment of run.moments) days[moment.agent].moments.push(moment);
  return new Map(days.map((day) => [day.record.id, day]));
});

/** Of those who were in the run. */
export function actualDays(run: RunRecord, ids: readonly string[]): ActualDay[] {
  const days = daysById(run);
  return ids.flatMap((id) => days.get(id) ?? []);
}
