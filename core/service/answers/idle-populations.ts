/** A day can pass every check and still suit nobody, as a Saturday does parents on their way to school. */

import type { Agent } from '../../agents/agent.ts';
import { groupedBy } from '../../common/grouping.ts';
import type { ReportProgress } from '../../common/progress.ts';
import { planAgent } from '../../planning/plan.ts';
import type { Schedule } from '../../planning/schedule.ts';
import type { Problem } from '../../scenario/problem.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Model } from '../model.ts';

/** Of a population. The first who has a schedule ends the search, so that a sound one costs a single plan. */
const MOST_TRIED = 40;

/** The schedule of somebody with the commonest cause. */
function failureIfNoneFits(model: Model, members: readonly Agent[], onTry: () => void): Schedule | undefined {
  const tried = Math.min(MOST_TRIED, members.length);
  const failures = [];
  for (let order = 0; order < tried; order++) {
    onTry();
    const schedule = planAgent(model.world(), members[Math.floor((order * members.length) / tried)]);
    if (schedule.status !== 'infeasible') return undefined;
    failures.push(schedule);
  }
  const [commonest] = [...groupedBy(failures, ({ cause }) => cause).values()].sort((a, b) => b.length - a.length);
  return commonest?.[0];
}

/** For a scenario without errors. A task that no place offers is a problem of its own already. */
export function idlePopulations(model: Model, seed: number, progress: ReportProgress): Problem[] {
  const { populations } = model.scenario;
  const everybody = groupedBy(model.agents(seed), ({ population }) => population);
  return populations.flatMap((population, index): Problem[] => {
    const members = everybody.get(population.id) ?? [];
    const failure = failureIfNoneFits(model, members, () => progress(index / populations.length, 'Checking'));
    if (!failure || failure.cause?.startsWith('no-place')) return [];
    const who = members.length > MOST_TRIED ? `None of ${MOST_TRIED} people tried` : 'Nobody';
    return [
      {
        severity: 'warning',
        rule: 'nobody-scheduled',
        message: `${who} in “${nameOf(population)}” has a schedule on this day. ${failure.reason ?? ''}`.trim(),
        field: `populations[${index}]`,
        subject: { kind: 'population', id: population.id },
      },
    ];
  });
}
