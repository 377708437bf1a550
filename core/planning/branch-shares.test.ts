import { expect, test } from 'vitest';
import { drawAgents } from '../agents/draw.ts';
import { buildGround } from '../ground/ground.ts';
import { buildNavigation } from '../ground/navigation.ts';
import { afterWork } from '../scenario/edits/testing/after-work.ts';
import { branchShares } from './branch-shares.ts';
import { planAgent } from './plan.ts';
import { World } from './world.ts';

test('the shares of a used activity are those of the tasks in people’s schedules', () => {
  const scenario = afterWork();
  Object.assign(scenario.archetypes[0], { unknownPlaces: [], placeEffort: { mall: { uniform: [0, 80] } } });
  Object.assign(scenario.populations[0], { count: 40, leave: { uniform: ['16:00', '16:45'] } });
  const world = new World(scenario, buildNavigation(buildGround(scenario), scenario.places));
  const agents = drawAgents(scenario, 1);
  const schedules = agents.map((agent) => planAgent(world, agent));
  const planned = schedules.filter(({ status }) => status === 'planned');
  const atTheMall = planned.filter(({ visits }) => visits.some(({ task }) => task === 'mall')).length;
  expect([0 < atTheMall, atTheMall < planned.length, planned.length < 40]).toEqual([true, true, true]);

  const { people, scheduled, shares } = branchShares(world, 'food', agents, schedules);
  expect([people, scheduled]).toEqual([40, planned.length]);
  expect(Object.fromEntries(shares)).toMatchObject({
    '': 1,
    0: atTheMall / scheduled,
    '1.1.0': (scheduled - atTheMall) / scheduled,
  });
});
