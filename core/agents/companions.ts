import type { Scenario } from '../scenario/scenario.ts';
import { agentId, locateAgent } from './agent.ts';
import { agentDrawer, drawAgent } from './draw.ts';

/** The ids of all who go with someone for any part of the day, their own among them and the lead's first. */
export function partyOf(scenario: Scenario, seed: number, id: string): string[] {
  const { populations } = scenario;
  if (!populations.some(({ party, joins }) => party !== undefined || joins)) return [id];
  const lead = drawAgent(scenario, seed, id)?.party?.lead ?? id;
  const found = locateAgent(scenario, lead);
  if (!found) return [id];
  const population = populations[found.population];
  const draw = agentDrawer(scenario, population, seed);
  const indices = [found.index];
  while (draw(found.index + indices.length).party?.lead === lead) indices.push(found.index + indices.length);
  const joining = populations
    .filter(({ joins }) => joins?.population === population.id)
    .flatMap(({ id: others, count }) =>
      indices.flatMap((index) =>
        Array.from({ length: Math.max(0, Math.ceil((count - index) / population.count)) }, (_, round) =>
          agentId(others, index + round * population.count),
        ),
      ),
    );
  return [...indices.map((index) => agentId(population.id, index)), ...joining];
}
