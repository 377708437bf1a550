import { expect, test } from 'vitest';
import { drawAgents } from '../../agents/draw.ts';
import { planAgent } from '../../planning/plan.ts';
import { plannedRoute } from '../../planning/planned-route.ts';
import { roundABlock } from '../../planning/testing/block.ts';
import { caseOf } from '../../planning/testing/worlds.ts';
import { runExperiment } from '../experiments/experiment.ts';

test('people walk the routes that were planned for them, and count their likings', () => {
  const scenario = roundABlock(30, (draft) => {
    Object.assign(draft.archetypes[0], { routes: { variety: 0.6 }, taste: 500 });
    draft.populations[0].leave = { uniform: ['16:00', '16:10'] };
    draft.placeTypes.push({ id: 'goal', tasks: ['arrive'] });
    draft.tasks.push({ id: 'arrive', duration: 1 });
    draft.places[2].type = 'goal';
    draft.activities[0].root = { kind: 'task', task: 'arrive' };
  });
  const { world } = caseOf(scenario);
  const planned = drawAgents(scenario, 1).map((agent) => {
    const schedule = planAgent(world, agent);
    return { metres: plannedRoute(world, agent, schedule, 0).metres, effort: schedule.effort };
  });
  expect(new Set(planned.map(({ metres }) => Math.round(metres))).size).toBe(2);
  const { agents } = runExperiment(scenario, { fps: 0.01, seed: 1 }).record;
  for (const [at, { lived }] of agents.entries()) {
    // The two ways differ by 20 m, and corners are walked wide.
    expect(Math.abs(lived.metres - planned[at].metres)).toBeLessThan(10);
    expect(Math.abs(lived.effort - planned[at].effort)).toBeLessThan(40);
  }
});
