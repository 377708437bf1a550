/** Populations in which nobody gets a schedule, for reasons that only planning shows. */
import { agentDrawer } from '../agents/draw.ts';
import type { Problem } from '../scenario/problem.ts';
import type { Population } from '../scenario/scenario.ts';
import { nameOf } from '../scenario/things.ts';
import { planAgent } from './plan.ts';
import type { World } from './world.ts';

/** The checks run after every edit, so they try a few people, briefly, and stop at the first who may have a day. */
const MOST_TRIED = 20;
const BUDGET = 200_000;
const SEED = 1;

export function strandedProblem(world: World, population: Population, index: number): Problem[] {
  const { count, id } = population;
  const tried = Math.min(count, MOST_TRIED);
  const draw = agentDrawer(world.scenario, population, SEED);
  let reason: string | undefined;
  for (let person = 0; person < tried; person++) {
    const schedule = planAgent(world, draw(Math.floor((person * count) / tried)), { budget: BUDGET });
    if (schedule.status !== 'infeasible') return [];
    reason ??= schedule.reason;
  }
  if (tried === 0) return [];
  const who = tried < count ? `None of ${tried} people tried from` : 'Nobody of';
  const message = `${who} "${nameOf(population)}" has a schedule on ${world.scenario.day.date}. ${reason ?? ''}`.trim();
  const subject = { kind: 'population', id } as const;
  return [{ severity: 'warning', rule: 'no-schedule', message, field: `populations[${index}]`, subject }];
}
