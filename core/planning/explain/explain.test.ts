import * as fc from 'fast-check';
import { applyPatches } from 'immer';
import { describe, expect, it } from 'vitest';
import { secondsOf } from '../../common/clock.ts';
import { checkScenario } from '../../scenario/checks/index.ts';
import { openSpans } from '../../scenario/hours.ts';
import type { Fix } from '../../scenario/problem.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { planAgent } from '../plan.ts';
import { planningProblems } from '../problems.ts';
import { effortsOf } from '../testing/exhaustive.ts';
import { anyScenario, breadRun, caseOf } from '../testing/worlds.ts';
import { changed, keepOpen } from './changes.ts';
import { sweepDepartures } from './sweep.ts';
import { type WhyNot, whyNot } from './why-not.ts';
import { whyThis } from './why-this.ts';

const RUNS = Number(process.env.PLANNER_RUNS ?? 120);

function explained(scenario: Scenario): WhyNot | undefined {
  const { world, agent } = caseOf(scenario);
  return whyNot(world, agent);
}

function statusAfter(scenario: Scenario, fix: Fix | undefined): string {
  const mended = applyPatches(scenario, fix?.patches ?? []);
  expect(checkScenario(mended).filter(({ severity }) => severity === 'error')).toEqual([]);
  const { world, agent } = caseOf(mended);
  return planAgent(world, agent).status;
}

const lateForBread = (change: (draft: Scenario) => unknown = () => {}): Scenario =>
  breadRun((draft) => {
    draft.places[1].hours = 'Mo-Fr 09:00-16:20';
    draft.populations[0].leave = '16:22';
    change(draft);
  });

describe('why this', () => {
  it('lists the next best runs of tasks and places, as an exhaustive search ranks them', () => {
    const property = fc.property(anyScenario(3), (scenario) => {
      const example = caseOf(scenario);
      const why = whyThis(example.world, example.agent);
      const found = why.schedule.effort === null ? [] : [why, ...why.alternatives];
      const best = effortsOf(example)
        .slice(0, 4)
        .map((effort) => expect.closeTo(effort, 4));
      expect(found.map(({ schedule }) => schedule.effort)).toEqual(best);
      expect(found.map(({ split }) => Object.values(split).reduce((a, b) => a + b))).toEqual(best);
    });
    return fc.assert(property, { seed: 6, numRuns: RUNS, endOnFailure: true });
  });
});

describe('why not', () => {
  it('names the clash and the least change', () => {
    expect(explained(lateForBread())).toMatchObject({
      reason: 'The bakery closes at 16:20, and the earliest arrival for “buy-bread”, walking, is 16:24.',
      clashes: ['They leave at 16:22.', 'The bakery closes at 16:20.'],
      advice: 'Leave 4 minutes earlier.',
      otherFixes: [{ label: 'Keep The bakery open 4 minutes longer, until 16:24' }],
    });
    expect(explained(breadRun())).toBeUndefined();
  });

  it('gives advice that, when applied, leads to a schedule', () => {
    let mended = 0;
    const property = fc.property(anyScenario(4), (drawn) => {
      const scenario = { ...drawn, populations: [{ ...drawn.populations[0], leave: '16:25' }] };
      const why = explained(scenario);
      if (!why) return;
      expect(why.clashes.length).toBeGreaterThan(0);
      for (const fix of [why.fix, ...why.otherFixes]) expect(statusAfter(scenario, fix)).toBe('planned');
      mended++;
    });
    return Promise.resolve(fc.assert(property, { seed: 7, numRuns: RUNS / 3, endOnFailure: true })).then(() =>
      expect(mended).toBeGreaterThan(5),
    );
  });

  it('mends two clashes that have nothing in common', () => {
    const scenario = lateForBread((draft) => {
      draft.places[1].hours = 'Su 09:00-12:00';
      draft.places[2].hours = 'off';
    });
    const why = explained(scenario);
    expect(why?.clashes).toEqual(['The bakery is closed all day.']);
    expect(statusAfter(scenario, why?.fix)).toBe('planned');
  });

  it('moves an event that closes a place', () => {
    const scenario = breadRun((draft) =>
      draft.events.push({ id: 'shut', time: '16:01', change: 'close', target: { place: 'bakery' } }),
    );
    const fix = explained(scenario)?.otherFixes[0];
    expect(applyPatches(scenario, fix?.patches ?? []).events[0].time).toBe('16:02');
  });

  it.each([
    'Mo-Fr 09:00-16:20',
    'Mo-Sa 09:00-12:00; Su off',
    'Mo-Fr 09:00-12:00; Sa',
    'sunrise-sunset',
    'Mo-Fr 08:00-10:00;',
  ])('adds to the hours "%s" and takes nothing from them', (hours) => {
    const before = breadRun((draft) => Object.assign(draft.places[1], { hours }));
    const after = changed(before, (draft) => keepOpen(draft, 1, [secondsOf('20:00'), secondsOf('21:00')]));
    const spans = openSpans(after.places[1].hours, after.day);
    expect(spans.toSpliced(1, 1)).toEqual(openSpans(hours, before.day));
    expect(spans[1]).toEqual([secondsOf('20:00'), secondsOf('21:00')]);
  });
});

describe('a sweep of departures', () => {
  it('finds each turning point to the second', () => {
    const { world, agent } = caseOf(
      lateForBread((draft) => draft.archetypes[0].paces.push({ id: 'run', speed: 4, cost: 9 })),
    );
    const turns = sweepDepartures(world, agent).stretches.map(({ from, change }) => [
      secondsOf('16:20') - from,
      change,
    ]);
    expect(turns).toEqual([
      [1200, undefined],
      [99, 'paces'],
      [24, 'feasibility'],
    ]);
  });
});

describe('problems', () => {
  it.each([
    ['no-open-place', (draft: Scenario) => Object.assign(draft.places[1], { hours: 'Su 09:00-12:00' })],
    ['task-not-offered', (draft: Scenario) => Object.assign(draft.placeTypes[1], { name: 'Bread shop', tasks: [] })],
  ])('finds %s, with a fix that works', (rule, change) => {
    const scenario = breadRun(change);
    const problems = planningProblems(caseOf(scenario).world);
    expect(problems.map((problem) => problem.rule)).toEqual(rule === 'no-open-place' ? [rule, 'no-schedule'] : [rule]);
    expect(statusAfter(scenario, problems[0].fix)).toBe('planned');
  });
});
