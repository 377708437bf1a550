/** The plans of regulars: beside a run of several days, the schedules shown are the ones that it walked. */
import type { Agent } from '../../agents/agent.ts';
import { cachedBy } from '../../common/cached.ts';
import { sameData } from '../../common/same-data.ts';
import type { Learning, StoredRun } from '../../crowd/stored-run.ts';
import type { Schedule } from '../../planning/schedule.ts';
import type { World } from '../../planning/world.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { indexById } from '../../scenario/things.ts';
import type { QueryContext } from '../query.ts';

const isRunOf = cachedBy((run: StoredRun) => cachedBy((scenario: Scenario) => sameData(run.scenario, scenario)));
const indexOf = cachedBy(({ schedules }: Learning) => indexById(schedules));

/** Undefined unless the run has several days, and is of this very scenario and seed. */
export function learningIn(
  context: QueryContext,
  { variant, seed, regulars }: { variant: string; seed: number; regulars?: string },
): Learning | undefined {
  const run = regulars === undefined ? undefined : context.run(regulars);
  return run?.seed === seed && isRunOf(run)(context.model(variant).scenario) ? run.record.learning : undefined;
}

export interface Regular {
  /** With the delays that they expected when they last planned. */
  world: World;
  agent: Agent;
  schedule?: Schedule;
  plannedOn?: number;
}

/** `world` and `agent` themselves, if nobody has learnt anything. */
export function regularIn(world: World, learning: Learning | undefined, agent: Agent): Regular {
  const person = learning && indexOf(learning).get(agent.id);
  if (!learning || person === undefined) return { world, agent };
  const plannedOn = learning.plannedOn[person];
  return {
    world: world.expecting(learning.expected[plannedOn - 1]),
    agent: { ...agent, spareSeconds: learning.spareSeconds[person] },
    schedule: learning.schedules[person],
    plannedOn,
  };
}
