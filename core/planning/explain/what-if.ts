import type { Agent } from '../../agents/agent.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { searchExactly } from '../exact/index.ts';
import { Outing } from '../outing.ts';
import { World } from '../world.ts';
import { changed } from './changes.ts';

const BUDGET_FOR_A_WHAT_IF = 500_000;

/** An edit of a scenario's draft, and of a copy of the person, as they would then be drawn. */
export type Change = (draft: Scenario, person: Agent) => void;

/** One person in a scenario that can be tried with changes. None of them may move anything on the map. */
export class WhatIf {
  readonly world: World;
  readonly agent: Agent;

  constructor(world: World, agent: Agent) {
    this.world = world;
    this.agent = agent;
  }

  with(changes: readonly Change[]): WhatIf {
    const person = { ...this.agent };
    const scenario = changed(this.world.scenario, (draft) => {
      for (const change of changes) change(draft, person);
    });
    return new WhatIf(new World(scenario, this.world.navigation, this.world.delays), person);
  }

  /** `unknown` if the search gave up. */
  verdict(): 'possible' | 'impossible' | 'unknown' {
    const { choices, isComplete } = searchExactly(new Outing(this.world, this.agent), BUDGET_FOR_A_WHAT_IF, {
      anyWillDo: true,
    });
    if (choices) return 'possible';
    return isComplete ? 'impossible' : 'unknown';
  }
}
