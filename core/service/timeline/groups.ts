import type { Schedule } from '../../planning/schedule.ts';
import { hasSchedule } from '../../planning/schedule-figures.ts';
import type { ActivityNode, Scenario } from '../../scenario/scenario.ts';

export const GROUPINGS = ['tasks', 'places', 'population', 'activity'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface ScheduleGroup {
  key: string;
  count: number;
  /** The first member. */
  example: Schedule;
  /** Null for people without a schedule. */
  meanEffort: number | null;
}

/** Tasks that the activities send to a person's own place. Two people who each go home have the same schedule. */
export function ownTasksOf({ activities }: Pick<Scenario, 'activities'>): Set<string> {
  const within = (node: ActivityNode): string[] => {
    if (node.kind === 'task') return node.at && 'own' in node.at ? [node.task] : [];
    return node.kind === 'use' ? [] : node.children.flatMap(within);
  };
  return new Set(activities.flatMap((activity) => within(activity.root)));
}

export function groupKey(schedule: Schedule, by: Grouping, ownTasks: ReadonlySet<string>): string {
  if (!hasSchedule(schedule)) return JSON.stringify([null, schedule.population, schedule.cause ?? schedule.status]);
  if (by === 'population' || by === 'activity') return JSON.stringify([schedule[by]]);
  const steps = schedule.visits.map(({ task, place }) => (by === 'tasks' || ownTasks.has(task) ? task : [task, place]));
  return JSON.stringify(steps);
}

/** The largest first. People without a schedule are always grouped by their reason. */
export function groupsOf(schedules: readonly Schedule[], keyOf: (schedule: Schedule) => string): ScheduleGroup[] {
  const groups = new Map<string, ScheduleGroup>();
  for (const schedule of schedules) {
    const key = keyOf(schedule);
    const group = groups.get(key) ?? { key, count: 0, example: schedule, meanEffort: schedule.effort };
    groups.set(key, group);
    group.count++;
    if (group.meanEffort !== null) group.meanEffort += ((schedule.effort ?? 0) - group.meanEffort) / group.count;
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}
