/** A day can pass every check and still suit nobody, as a Saturday does parents on their way to school. */

import type { Agent } from '../../agents/agent.ts';
import { groupedBy } from '../../common/grouping.ts';
import type { ReportProgress } from '../../common/progress.ts';
import { planAgent } from '../../planning/plan.ts';
import { activitiesOf } from '../../scenario/edits/roles.ts';
import type { Problem } from '../../scenario/problem.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Model } from '../model.ts';

/** Of a population. The first who has a schedule ends the search, so that a sound one costs a single plan. */
const MOST_TRIED = 40;

function reasonIfNoneFits(model: Model, members: readonly Agent[], onTry: () => void): string | undefined {
  const tried = Math.min(MOST_TRIED, members.length);
  const failures = [];
  for (let order = 0; order < tried; order++) {
    onTry();
    const schedule = planAgent(model.world(), members[Math.floor((order * members.length) / tried)]);
    if (schedule.status !== 'infeasible') return undefined;
    failures.push(schedule);
  }
  const [commonest] = [...groupedBy(failures, ({ cause }) => cause).values()].sort((a, b) => b.length - a.length);
  return commonest && (commonest[0].reason ?? '');
}

/** For a scenario without errors. An activity that has a problem of its own is left to that. */
export function idlePopulations(model: Model, seed: number, progress: ReportProgress): Problem[] {
  const { populations, activities } = model.scenario;
  const faulted = new Set(model.problems().map(({ field }) => field));
  const explained = new Set(activities.flatMap(({ id }, at) => (faulted.has(`activities[${at}].root`) ? id : [])));
  const everybody = groupedBy(model.agents(seed), ({ population }) => population);
  return populations.flatMap((population, index): Problem[] => {
    if (activitiesOf(population).some((id) => explained.has(id))) return [];
    const members = everybody.get(population.id) ?? [];
    const reason = reasonIfNoneFits(model, members, () => progress(index / populations.length, 'Checking'));
    if (reason === undefined) return [];
    const who = members.length > MOST_TRIED ? `None of ${MOST_TRIED} people tried` : 'Nobody';
    return [
      {
        severity: 'warning',
        rule: 'nobody-scheduled',
        message: `${who} in “${nameOf(population)}” has a schedule on this day. ${reason}`.trim(),
        field: `populations[${index}]`,
        subject: { kind: 'population', id: population.id },
      },
    ];
  });
}
