import type { AgentRecord, RunRecord } from '../../crowd/stored-run.ts';
import type { Schedule, Visit } from '../../planning/schedule.ts';

function walkedVisits(schedule: Schedule, agent: AgentRecord): Visit[] {
  return agent.visits.flatMap(({ task, place, pace, arrive, start, finish, walkedMetres }) => {
    if (arrive === null || start === null || finish === null) return [];
    const planned = schedule.visits.find((visit) => visit.task === task);
    const latestStart = Math.max(start, planned?.latestStart ?? start);
    return [{ ...planned, task, place, pace, arrive, start, finish, latestStart, distance: walkedMetres }];
  });
}

/** Schedules with the places and times of a run. Effort stays as planned, and whoever did not finish is cut short. */
export function schedulesAsWalked(schedules: readonly Schedule[], record: RunRecord): Schedule[] {
  const agents = new Map(record.agents.map((agent) => [agent.id, agent]));
  return schedules.map((schedule) => {
    const agent = agents.get(schedule.id);
    if (!agent || agent.outcome === 'infeasible') return schedule;
    const status = agent.outcome === 'finished' ? schedule.status : 'limit';
    return { ...schedule, status, visits: walkedVisits(schedule, agent) };
  });
}
