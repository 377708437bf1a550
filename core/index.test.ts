import { expect, it } from 'vitest';
import { InputError, load, schedule, simulate } from './index.ts';
import { street } from './scenario/testing/street.ts';
import { saveScenario } from './service/scenario-io.ts';
import { scratch } from './service/testing/scratch.ts';

it.each(['a.footfall', 'a.footfall.json'])('loads, schedules and simulates %s', async (name) => {
  const path = scratch()(name);
  await saveScenario(path, street());
  const scenario = load(path);
  const [first] = await schedule(scenario);
  expect(first.visits[0].distance).toBeCloseTo(Math.hypot(28, 6), 1);
  let farthest = 0;
  const { summary } = await simulate(scenario, {
    fps: 2,
    onFrame: ({ x, count }) => (farthest = Math.max(farthest, ...x.subarray(0, count))),
  });
  expect(summary).toMatchObject({ agents: 5, finished: 5 });
  expect(farthest).toBeGreaterThan(56);
});

it('sees changes that the caller makes in place', async () => {
  const scenario = street();
  await schedule(scenario);
  scenario.places[1].at = [2, 7];
  expect((await schedule(scenario))[0].visits[0].distance).toBeCloseTo(6, 1);
  scenario.tasks.pop();
  await expect(schedule(scenario)).rejects.toThrow(InputError);
});
