import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Letter } from '../activity/testing/trees.ts';
import { secondsOf } from '../common/clock.ts';
import { replanAgent } from './plan.ts';
import { effortsOf, wordsFor } from './testing/exhaustive.ts';
import { anyScenario, breadRun, caseOf, planLazily } from './testing/worlds.ts';

/** Every way of leaving one task out, other than the last. */
const shortened = (words: Letter[][]): Letter[][] =>
  words.flatMap((word) => word.slice(1).map((_, at) => word.toSpliced(at, 1)));

describe('rescheduling', () => {
  it('drops the fewest tasks, and then spends the least effort', () => {
    const property = fc.property(anyScenario(3), fc.nat(45), (scenario, minutesLate) => {
      const { world, agent: punctual } = caseOf(scenario);
      const agent = { ...punctual, leave: punctual.leave + 60 * minutesLate };
      let [words, drops] = [wordsFor({ world, agent }), 0];
      for (; effortsOf({ world, agent }, words).length === 0; drops++) words = shortened(words);
      const [least] = effortsOf({ world, agent }, words);
      const schedule = replanAgent(world, agent, { at: agent.from, time: agent.leave, done: [] });
      expect(schedule.dropped).toHaveLength(drops);
      expect(schedule.effort).toBeCloseTo(least, 3);
      expect(planLazily({ world, agent }, true).effort).toBeCloseTo(least, 3);
    });
    return fc.assert(property, { seed: 5, numRuns: Number(process.env.PLANNER_RUNS ?? 200), endOnFailure: true });
  });

  it('goes home even after the day has ended', () => {
    const { world, agent } = caseOf(breadRun());
    const { status, visits, dropped } = replanAgent(world, agent, { at: 'office', time: secondsOf('17:59'), done: [] });
    expect([status, dropped, visits.map((visit) => visit.place)]).toEqual(['planned', ['buy-bread'], ['house']]);
  });
});
