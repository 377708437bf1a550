/** Frames name people by their position among all the populations' people, in order. */

import { agentId, locateAgent } from '../../core/agents/agent.ts';
import { sumBy } from '../../core/common/numbers.ts';
import type { Frame } from '../../core/crowd/frames/frame.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

const peopleBefore = ({ populations }: Scenario, population: number): number =>
  sumBy(populations.slice(0, population), ({ count }) => count);

export function agentIdInRow(scenario: Scenario, frame: Frame, row: number): string {
  const population = frame.population[row];
  return agentId(scenario.populations[population].id, frame.agent[row] - peopleBefore(scenario, population));
}

/** -1 if the person is indoors, gone, or not yet there. */
export function rowOfAgent(scenario: Scenario, frame: Frame, id: string): number {
  const found = locateAgent(scenario, id);
  return found
    ? frame.agent.subarray(0, frame.count).indexOf(peopleBefore(scenario, found.population) + found.index)
    : -1;
}
