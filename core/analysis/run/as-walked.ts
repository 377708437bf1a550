import type { AgentRecord, RunRecord } from '../../crowd/stored-run.ts';
import type { Schedule, Visit } from '../../planning/schedule.ts';
import type { Day } from '../day.ts';

function walkedVisits(schedule: Schedule, agent: AgentRecord, endSeconds: number): Visit[] {
  return agent.visits.flatMap(
    ({ task, place, pace, arrive, start, finish, walkedMetres: distance, queuedSeconds: queueSeconds }) => {
      if (arrive === null || start === null) return [];
      const planned = schedule.visits.find((visit) => visit.task === task);
      const latestStart = Math.max(start, planned?.latestStart ?? start);
      return [
        {
          ...planned,
          task,
          place,
          pace,
          arrive,
          start,
          finish: finish ?? endSeconds,
          latestStart,
          distance,
          queueSeconds,
        },
      ];
    },
  );
}

/** Schedules with the places, times and effort of a run. Whoever did not finish is cut short. */
export function daysAsLived(schedules: readonly Schedule[], record: RunRecord): Day[] {
  const agents = new Map(record.agents.map((agent) => [agent.id, agent]));
  return schedules.map((schedule): Day => {
    const agent = agents.get(schedule.id);
    if (!agent?.lived) return { ...schedule, status: 'infeasible', effort: null, visits: [] };
    const unreached = agent.visits.filter(({ start }) => start === null).map(({ task }) => task);
    return {
      ...schedule,
      status: agent.outcome === 'finished' ? 'planned' : 'limit',
      effort: agent.lived.effort,
      tasteEffort: schedule.visits.reduce((sum, visit) => sum + (visit.tasteEffort ?? 0), 0),
      visits: walkedVisits(schedule, agent, record.span[1]),
      lived: { ...agent.lived, dropped: agent.dropped, unreached },
    };
  });
}
