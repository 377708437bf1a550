import { describe, expect, it } from 'vitest';
import { NO_DELAYS } from '../planning/delays.ts';
import { whyThis } from '../planning/explain/why-this.ts';
import { expectedAfter } from '../planning/learning.ts';
import { breadRun } from '../planning/testing/worlds.ts';
import { checkScenario } from '../scenario/checks/index.ts';
import { withDays } from '../scenario/days.ts';
import { twoBakeries } from '../scenario/testing/two-bakeries.ts';
import { Model } from './model.ts';
import { simulateModel } from './simulation.ts';
import { regularIn } from './timeline/regulars.ts';

const scenario = twoBakeries();

describe('a day that is lived several times', () => {
  it('teaches people to share out the queues, and keeps what they planned by', async () => {
    const model = new Model(withDays(scenario, 6));
    const frames: number[] = [];
    const listener = { fps: 0.1, onFrame: (_, number) => frames.push(number) };
    const { summary, learning, agents } = await simulateModel(model, { seed: 1, listener });
    const [first, last] = [summary.days[0], summary.days[5]];
    expect(last.meanQueuedSeconds).toBeLessThan(first.meanQueuedSeconds / 3);
    expect(last.meanSeconds).toBeLessThan(0.8 * first.meanSeconds);
    expect(frames).toEqual([...new Set(frames)]);
    expect(agents.map(({ visits }) => visits[0].planned.place)).toEqual(
      learning.schedules.map(({ visits }) => visits[0].place),
    );
    expect(learning.schedules.some(({ visits }) => visits[0].queueSeconds > 10)).toBe(true);
    const stored = JSON.parse(JSON.stringify(learning));
    for (const drawn of model.agents(1)) {
      const { world, agent, schedule } = regularIn(model.world(), stored, drawn);
      expect(whyThis(world, agent).schedule).toEqual(schedule);
    }
  });

  it('lets fewer miss a window, by what they plan and by the time that they keep in hand', async () => {
    const trains = breadRun((draft) => {
      draft.places[1].capacity = 1;
      const [bread, home] = draft.activities[0].root.children;
      const children = ['16:08', '16:14', '16:20', '16:40'].map((end) => ({ ...home, window: [end, `${end}:30`] }));
      draft.activities[0].root.children = [bread, { kind: 'either', children }];
      draft.archetypes[0].waitCost = 0.5;
      Object.assign(draft.populations[0], { count: 15, leave: { uniform: ['16:00', '16:06'] } });
    });
    const { days } = (await simulateModel(new Model(withDays(trains, 4)), { seed: 1 })).summary;
    expect(days[0].missed).toBeGreaterThan(5);
    expect(days[3].missed).toBe(0);
  });

  it('is an ordinary run if it is lived once', async () => {
    const [once, plain] = [withDays(scenario, 1), scenario].map((one) => simulateModel(new Model(one), { seed: 2 }));
    expect(await once).toEqual(await plain);
    expect((await once).learning).toBeUndefined();
  });

  it('must be lived a whole number of times, within the limit', () => {
    for (const days of [0, 1.5, 101])
      expect(checkScenario(withDays(scenario, days))).toMatchObject([{ field: 'settings.days', severity: 'error' }]);
  });
});

it('what people expect is a mean of the days, in which old queues fade', () => {
  const met = (startSeconds, seconds) => ({
    places: [{ place: 'a', curve: { startSeconds, stepSeconds: 60, seconds } }],
    passages: [],
  });
  const first = expectedAfter(1, NO_DELAYS, met(0, [0, 100, 0]));
  expect(first).toEqual(met(0, [0, 100, 0]));
  expect(expectedAfter(2, first, met(60, [0, 40, 0]))).toEqual(met(0, [0, 50, 20, 0]));
  expect([2, 3, 4, 5, 6, 7].reduce((expected, day) => expectedAfter(day, expected, NO_DELAYS), first)).toEqual(
    NO_DELAYS,
  );
});
