import type { Agent } from '../../core/agents/agent.ts';
import { agentDrawer } from '../../core/agents/draw.ts';
import { sumBy } from '../../core/common/numbers.ts';
import type { Population, Scenario } from '../../core/scenario/scenario.ts';

export interface Sample {
  people: Agent[];
  /** How many people they stand for. */
  total: number;
}

/** A population that is still being built may have nobody to draw; its problems say why. */
function drawSome(scenario: Scenario, population: Population, seed: number, count: number): Agent[] {
  try {
    const draw = agentDrawer(scenario, population, seed);
    return Array.from({ length: count }, (_, index) => draw(Math.floor((index * population.count) / count)));
  } catch {
    return [];
  }
}

/** About `most` of the very people who will be planned, spread evenly over the populations and within each. */
export function sampleOf(scenario: Scenario, populations: Population[], seed: number, most: number): Sample {
  const total = sumBy(populations, ({ count }) => Math.max(0, count));
  const share = Math.min(1, most / total);
  return { total, people: populations.flatMap((one) => drawSome(scenario, one, seed, Math.ceil(share * one.count))) };
}
