import type { Agent } from '../../agents/agent.ts';
import { planAgent } from '../../planning/plan.ts';
import type { PlanOptions, Schedule } from '../../planning/schedule.ts';
import type { World } from '../../planning/world.ts';
import { processorMillisecondsOf } from '../harness.ts';

const EFFORT_TOLERANCE = 0.01;

/** On one thread, after the first person has paid for whatever people share. */
export function timePlanner(
  world: World,
  agents: readonly Agent[],
  options: PlanOptions,
): { msEach: number; schedules: Schedule[] } {
  const schedules: Schedule[] = [];
  planAgent(world, agents[0], options);
  const ms = processorMillisecondsOf(() => {
    for (const agent of agents) schedules.push(planAgent(world, agent, options));
  });
  return { msEach: ms / agents.length, schedules };
}

export interface Misses {
  /** Percentages of the people who have a schedule at all. */
  foundNone: number;
  foundWorse: number;
  /** Percentages of the least effort, among those for whom it found a worse one. */
  meanExcess: number;
  mostExcess: number;
}

export function missesOf(schedules: readonly Schedule[], best: readonly Schedule[]): Misses {
  const pairs = schedules.flatMap(({ effort }, at) => {
    const least = best[at].effort;
    return least === null ? [] : [{ effort, least }];
  });
  const excesses = pairs.flatMap(({ effort, least }) =>
    effort !== null && effort > least + EFFORT_TOLERANCE ? [100 * (effort / least - 1)] : [],
  );
  return {
    foundNone: (100 * pairs.filter(({ effort }) => effort === null).length) / pairs.length,
    foundWorse: (100 * excesses.length) / pairs.length,
    meanExcess: excesses.reduce((sum, excess) => sum + excess / excesses.length, 0),
    mostExcess: Math.max(0, ...excesses),
  };
}
