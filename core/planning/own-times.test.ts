import * as fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { drawAgents } from '../agents/draw.ts';
import { clockOf, secondsOf } from '../common/clock.ts';
import { meanOf } from '../common/numbers.ts';
import { walkNodes } from '../scenario/checks/walk-nodes.ts';
import { textOfWindowEnd } from '../scenario/windows.ts';
import { planAgent, replanAgent } from './plan.ts';
import { effortsOf } from './testing/exhaustive.ts';
import { expectEffort } from './testing/expect-effort.ts';
import { anyScenario, breadRun, caseOf, planLazily } from './testing/worlds.ts';

const FOUR = secondsOf('16:00');

test('with their own durations and windows, people get the least effort that an exhaustive search finds', () => {
  const anchors = fc.array(fc.constantFrom(undefined, 'leave', 'slot'), { minLength: 7, maxLength: 7 });
  const check = (fixed, anchors) => {
    const times = { leave: FOUR, slot: FOUR + 600 };
    let ends = 0;
    const own = produce(fixed, (draft) => {
      draft.populations[0].leave = { slots: { first: clockOf(times.slot), every: 60 }, before: 600 };
      draft.tasks[0].duration = { exponential: 200 };
      draft.tasks[1].duration = { uniform: [0, 500] };
      walkNodes(draft.activities[0].root, (node) => {
        node.window = node.window?.map((clock) => {
          const anchor = anchors[ends++ % anchors.length];
          return textOfWindowEnd({ anchor, seconds: secondsOf(clock) - (times[anchor] ?? 0) });
        });
      });
    });
    const example = caseOf(own);
    const written = produce(fixed, ({ tasks }) => {
      for (const task of tasks.slice(0, 2)) task.duration = example.world.duration(task.id, 0, example.agent);
    });
    const [least] = effortsOf(caseOf(written));
    const schedule = planAgent(example.world, example.agent);
    expectEffort(schedule, least);
    expectEffort(planLazily(example), least);
    const [first] = schedule.visits;
    if (!first) return;
    const from = { at: first.place, time: first.finish, done: [first] };
    expect(replanAgent(example.world, example.agent, from)).toMatchObject({ status: 'planned', dropped: [] });
  };
  fc.assert(fc.property(anyScenario(4), anchors, check), { seed: 1, numRuns: 120, endOnFailure: true });
});

test('an exponential duration has its mean and its spread, and differs from person to person', () => {
  const scenario = breadRun((draft) => {
    draft.populations[0].count = 2000;
    draft.tasks[0].duration = { exponential: 50, min: 20 };
  });
  const { world } = caseOf(scenario);
  const seconds = drawAgents(scenario, 3).map((agent) => world.duration(scenario.tasks[0].id, FOUR, agent));
  expect(world.duration(scenario.tasks[0].id, FOUR)).toBe(50);
  expect(Math.min(...seconds)).toBeGreaterThanOrEqual(20);
  expect(Math.abs(meanOf(seconds) - 50)).toBeLessThan(2);
  expect(Math.abs(Math.sqrt(meanOf(seconds.map((one) => (one - 50) ** 2))) - 30)).toBeLessThan(3);
});

test('slots are dealt in order, one to a party, and again after the last', () => {
  const minutesOf = (fields) => {
    const leave = { slots: { first: '16:30', every: 600, size: 2, last: '16:45' }, before: { uniform: [60, 120] } };
    const agents = drawAgents(
      breadRun((draft) => Object.assign(draft.populations[0], { count: 6, leave, ...fields })),
      1,
    );
    for (const { slot, leave } of agents) expect(Math.abs(slot - leave - 90)).toBeLessThanOrEqual(30);
    return agents.map(({ slot }) => (slot - FOUR) / 60);
  };
  expect(minutesOf({})).toEqual([30, 30, 40, 40, 30, 30]);
  expect(minutesOf({ party: 2 })).toEqual([30, 30, 30, 30, 40, 40]);
});
