import * as fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { group, task } from '../activity/testing/trees.ts';
import { mixKeys } from '../agents/random.ts';
import { clockOf, secondsOf } from '../common/clock.ts';
import { rectangle } from '../common/geometry.ts';
import type { GroupNode, Scenario } from '../scenario/scenario.ts';
import { effortSplit } from './explain/why-this.ts';
import { planAgent } from './plan.ts';
import type { PlanOptions, Schedule } from './schedule.ts';
import { effortsOf, secondsAt } from './testing/exhaustive.ts';
import { expectEffort } from './testing/expect-effort.ts';
import { anyScenario, breadRun, type Case, caseOf, planLazily } from './testing/worlds.ts';

const RUNS = Number(process.env.PLANNER_RUNS ?? 250);

function planOf(scenario: Scenario, options?: PlanOptions): Schedule {
  const { world, agent } = caseOf(scenario);
  return planAgent(world, agent, options);
}

function forEveryCase(seed: number, check: (example: Case) => void): unknown {
  return fc.assert(
    fc.property(anyScenario(4), (scenario) => check(caseOf(scenario))),
    { seed, numRuns: RUNS, endOnFailure: true },
  );
}

describe('against an exhaustive search', () => {
  it('exact finds the least effort, with the automaton listed or lazy', () =>
    forEveryCase(1, (example) => {
      const [least] = effortsOf(example);
      const schedule = planAgent(example.world, example.agent);
      expectEffort(schedule, least);
      expect(Boolean(schedule.reason)).toBe(least === undefined);
      expectEffort(planLazily(example), least);
    }));

  it('paper finds a schedule whenever there is one, and neither it nor reactive beats exact', () =>
    forEveryCase(2, ({ world, agent }) => {
      const [exact, paper, reactive] = (['exact', 'paper', 'reactive'] as const).map((planner) =>
        planAgent(world, agent, { planner }),
      );
      expect(paper.status).toBe(exact.status);
      for (const { effort } of [paper, reactive])
        expect(effort ?? Infinity).toBeGreaterThanOrEqual((exact.effort ?? Infinity) - 1e-4);
    }));

  it('a plan from the middle of the best schedule is no worse than its rest', () =>
    forEveryCase(3, ({ world, agent }) => {
      const { visits } = planAgent(world, agent);
      if (visits.length < 2) return;
      const from = { at: visits[0].place, time: visits[0].finish, done: [visits[0]] };
      const rest = planAgent(world, agent, { from });
      const whole = [visits[0], ...rest.visits];
      expect(rest.status).toBe('planned');
      expect(Object.values(effortSplit(world, agent, { visits: whole })).reduce((a, b) => a + b)).toBeCloseTo(
        planAgent(world, agent).effort ?? 0,
        4,
      );
    }));

  it('a latest start keeps the rest in time, and a second more does not', () =>
    forEveryCase(4, ({ world, agent }) => {
      const { visits } = planAgent(world, agent);
      const fitsFrom = (at: number, ready: number): boolean => {
        const start = world.earliestStart(visits[at], ready);
        const next = visits[at + 1];
        if (start === Infinity || !next) return start < Infinity;
        const speed = agent.paces.find(({ id }) => id === next.pace)?.speed ?? 0;
        return fitsFrom(at + 1, start + secondsAt(world.taskOf(visits[at].task).task, start) + next.distance / speed);
      };
      for (const [at, { latestStart }] of visits.entries())
        expect([fitsFrom(at, latestStart - 1e-6), fitsFrom(at, latestStart + 1)]).toEqual([true, false]);
    }));
});

describe('a schedule', () => {
  it('adds up as defined', () => {
    const scenario = breadRun((draft) => {
      Object.assign(draft.tasks[0], { effort: 2, penalty: 0.5 });
      draft.places[1].hours = '16:05-16:30';
      draft.archetypes[0].waitCost = 0.1;
    });
    for (const planner of ['exact', 'paper', 'reactive'] as const) {
      const { effort, visits } = planOf(scenario, { planner });
      expect(effort).toBeCloseTo(100 + 200 * 0.1 + 60 * 2 + 200 * 1.5);
      expect(visits[0]).toMatchObject({
        start: secondsOf('16:05'),
        finish: secondsOf('16:06'),
        latestStart: secondsOf('16:30'),
      });
    }
  });

  it('can start from a position, with a load', () => {
    const done = [{ task: 'buy-bread', place: 'bakery' }];
    const from = { at: { x: 250, y: 0, floor: 0 }, time: secondsOf('17:00'), load: 1, done };
    for (const planner of ['exact', 'paper', 'reactive'] as const)
      expect(planOf(breadRun(), { planner, from }).effort).toBeCloseTo(100);
  });

  it('goes only to places that are known, and not known to be closed', () => {
    const withKiosk = (change: (draft: Scenario) => unknown): Scenario =>
      breadRun((draft) => {
        draft.places.push({ id: 'kiosk', type: 'bakery', at: [-4, 0] });
        change(draft);
      });
    const closing = (known: boolean): Scenario =>
      withKiosk((draft) =>
        draft.events.push({ id: 'shut', time: '16:01', change: 'close', target: { place: 'bakery' }, known }),
      );
    const stranger = withKiosk((draft) => Object.assign(draft.archetypes[0], { unknownPlaces: ['bakery'] }));
    const from = { at: 'office', time: secondsOf('16:00'), done: [] };
    expect(planOf(closing(true)).visits[0].place).toBe('kiosk');
    expect(planOf(closing(false)).visits[0].place).toBe('bakery');
    expect(planOf(closing(false), { from: { ...from, closedPlaces: new Set(['bakery']) } }).visits[0].place).toBe(
      'kiosk',
    );
    expect(planOf(stranger).reason).toBe('This person knows of no open place for “buy-bread”.');
    expect(planOf(stranger, { from: { ...from, learntPlaces: new Set(['kiosk']) } }).visits[0].place).toBe('kiosk');
  });
});

describe('doors with hours', () => {
  const walled = (hours: string, hasSideDoor: boolean): Scenario =>
    breadRun((draft) => {
      draft.map.walls = [
        {
          id: 'wall',
          path: [
            [200, -4],
            [200, 4],
          ],
        },
      ];
      draft.map.doors = [{ id: 'main', from: [200, -1], to: [200, 1], hours }];
      if (hasSideDoor) draft.map.doors.push({ id: 'side', from: [200, 2.5], to: [200, 3.5] });
    });

  // The walker reaches the wall at 16:04:20.
  it('are used if they are open when the walker gets there, and else gone round', () => {
    expect(planOf(walled('16:04-16:05', true)).visits[1].distance).toBeCloseTo(200, 6);
    const [, home] = planOf(walled('09:00-16:04', true)).visits;
    expect(home.distance).toBeGreaterThan(200.05);
    expect(home.closedGates).toEqual([0]);
  });

  it('are waited at if there is no way round', () => {
    expect(planOf(walled('16:30-18:00', false)).visits[1].start).toBeCloseTo(secondsOf('16:30') + 100, 3);
    expect(planOf(walled('09:00-16:04', false)).reason).toBe('There is no open way to house for “be-home”.');
  });
});

describe('a long day of errands in any order', () => {
  /** Along one street the best order is plain: by position. */
  function longDay(count: number): Scenario {
    return breadRun((draft) => {
      const ids = Array.from({ length: count }, (_, at) => `errand-${at}`);
      draft.tasks.push(...ids.map((id) => ({ id, duration: 10 })));
      draft.placeTypes.push(...ids.map((id) => ({ id, tasks: [id] })));
      draft.places.push(...ids.map((id, at) => ({ id, type: id, at: [mixKeys(at, 7) % 300, 0] as [number, number] })));
      const errands = group('anyOrder', ...ids.map((id) => task(id)));
      draft.activities[0].root = group('sequence', errands, task('be-home', { at: { own: 'home' } }));
    });
  }

  function scattered(scenario: Scenario, seed: number): Scenario {
    return produce(scenario, (draft) => {
      draft.map.areas[0].outline = rectangle(-5, -5, 305, 205);
      for (const [at, place] of draft.places.entries()) place.at = [mixKeys(seed, at) % 300, mixKeys(at, seed) % 200];
    });
  }

  it('costs the same with the automaton lazy as with it listed', () => {
    const shuffle = fc.tuple(
      fc.integer({ min: 3, max: 8 }),
      fc.nat(),
      fc.option(fc.integer({ min: 5, max: 60 }), { nil: undefined }),
    );
    const property = fc.property(shuffle, ([count, seed, minutes]) => {
      const scenario = produce(scattered(longDay(count), seed), (draft) => {
        for (const [at, errand] of (
          (draft.activities[0].root as GroupNode).children[0] as GroupNode
        ).children.entries()) {
          const opens = secondsOf('16:00') + (mixKeys(seed + 1, at) % 900);
          if (minutes && at % 3 > 0) errand.window = [clockOf(opens), clockOf(opens + 20 * minutes)];
        }
      });
      expectEffort(planLazily(caseOf(scenario)), planOf(scenario).effort ?? undefined);
    });
    return fc.assert(property, { seed: 8, numRuns: RUNS / 2, endOnFailure: true });
  });

  it('is solved lazily', () => {
    expect(planOf(longDay(40))).toMatchObject({ status: 'planned', effort: expect.closeTo(300, 3) });
  });

  it('ends at the budget with a whole schedule and a true lower bound, the same each time', () => {
    const scenario = scattered(longDay(30), 1);
    const [schedule, best] = [planOf(scenario, { budget: 1 }), planOf(scenario)];
    expect([schedule.status, best.status]).toEqual(['limit', 'planned']);
    expect(new Set(schedule.visits.map((visit) => visit.task)).size).toBe(31);
    expect(schedule.lowerBound).toBeGreaterThan(0.8 * (best.effort ?? 0));
    expect(schedule.lowerBound).toBeLessThanOrEqual(best.effort ?? 0);
    expect(planOf({ ...scenario, settings: { searchBudget: 1 } })).toEqual(schedule);
  });
});
