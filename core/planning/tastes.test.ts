import * as fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { group, repeat, task } from '../activity/testing/trees.ts';
import { drawAgents } from '../agents/draw.ts';
import { uniformOf } from '../agents/random.ts';
import { rectangle } from '../common/geometry.ts';
import { walkNodes } from '../scenario/checks/walk-nodes.ts';
import type { ActivityNode, Place, Scenario } from '../scenario/scenario.ts';
import { effortSplit, whyThis } from './explain/why-this.ts';
import { planAgent, replanAgent } from './plan.ts';
import { summariseSituations } from './situations.ts';
import { effortsOf } from './testing/exhaustive.ts';
import { expectEffort } from './testing/expect-effort.ts';
import { anyScenario, breadRun, caseOf, planLazily } from './testing/worlds.ts';

const RUNS = Number(process.env.PLANNER_RUNS ?? 150);
const browse = task('browse');
const different = (min: number, max: number, child = browse as ActivityNode) => ({
  ...repeat(min, max, child),
  distinct: true,
});

/** Shops on open ground, round people who start at [0, 0] and walk at 1 m/s for an effort of 1 a metre. */
function square(shops: Partial<Place>[], root: ActivityNode, change: (draft: Scenario) => unknown = () => {}) {
  return breadRun((draft) => {
    draft.map.areas[0].outline = rectangle(-500, -500, 500, 500);
    draft.tasks.push({ id: 'browse', duration: 120 }, { id: 'coffee', duration: 60 });
    draft.placeTypes.push({ id: 'store', tasks: ['browse', 'coffee'] });
    draft.places.push(...shops.map((shop, at) => ({ id: `store-${at}`, type: 'store', at: [at + 1, 9], ...shop })));
    draft.activities[0].root = root;
    draft.archetypes[0].taste = 100;
    change(draft);
  });
}

function planCrowd(scenario: Scenario, count: number) {
  const many = produce(scenario, (draft) => {
    draft.populations[0].count = count;
  });
  const { world } = caseOf(many);
  return drawAgents(many, 3).map((agent) => planAgent(world, agent).visits);
}

const scattered = (count: number, seed: number): Partial<Place>[] =>
  Array.from({ length: count }, (_, at) => {
    const [x, y, pull, kind] = [1, 2, 3, 4].map((field) => uniformOf(seed * 1000 + at, field));
    const corner: [number, number] = [800 * x - 400, 800 * y - 400];
    const hours = kind < 0.2 ? '09:00-16:08' : kind < 0.4 ? '16:15-20:00' : undefined;
    const area = kind > 0.93 ? rectangle(...corner, corner[0] + 90, corner[1] + 90) : undefined;
    return { at: corner, attraction: 0.2 + 5 * pull ** 3, hours, area };
  });

describe('against an exhaustive search', () => {
  it('exact finds the least effort with tastes and different places, listed or lazy', () =>
    fc.assert(
      fc.property(anyScenario(4), fc.nat(400), fc.boolean(), (plain, taste, isTwice) => {
        const scenario = produce(plain, (draft) => {
          draft.archetypes[0].taste = taste;
          for (const [at, place] of draft.places.entries()) place.attraction = 0.5 + at;
          walkNodes(
            draft.activities[0].root,
            (node) => node.kind === 'repeat' && Object.assign(node, { distinct: true }),
          );
          const { children } = draft.activities[0].root;
          if (isTwice)
            children[0] = group('interlace', different(2, 2, group('either', task('a'), task('b'))), task('a'));
        });
        const example = caseOf(scenario);
        const [least] = effortsOf(example);
        const schedule = planAgent(example.world, example.agent);
        expectEffort(schedule, least);
        expectEffort(planLazily(example), least);
        const split = Object.values(effortSplit(example.world, example.agent, schedule));
        expect(split.reduce((a, b) => a + b)).toBeCloseTo(least ?? 0, 3);
      }),
      { seed: 1, numRuns: RUNS, endOnFailure: true },
    ));

  it.each([
    ['two shops', group('sequence', browse, task('coffee')), 40],
    ['different shops', different(1, 3), 15],
    ['different pairs', different(2, 2, group('sequence', browse, repeat(0, 1, task('coffee')))), 6],
    [
      'a window of their own',
      group('sequence', browse, task('coffee', { window: ['leave+00:09', 'leave+00:14'] })),
      40,
    ],
  ])('leaves out only places that cannot win: %s', (name, root, shops) => {
    for (let seed = 0; seed < RUNS / 15; seed++) {
      const scenario = (tree: ActivityNode) =>
        square(scattered(shops, seed), tree, (draft) => {
          Object.assign(draft.archetypes[0], { taste: [20, 100, 300][seed % 3], waitCost: (seed % 4) / 2 });
          draft.archetypes[0].paces.length = 1;
          draft.populations[0].id = `people-${seed}`;
        });
      const onTheClock = group('sequence', browse, task('coffee', { window: ['16:09', '16:14'] }));
      const [least] = effortsOf(caseOf(scenario(name === 'a window of their own' ? onTheClock : root)));
      const { world, agent } = caseOf(scenario(root));
      expectEffort(planAgent(world, agent), least);
    }
  });
});

describe('taste', () => {
  it('shares people out by attraction × exp(−effort ÷ taste)', () => {
    const shops: Partial<Place>[] = [
      { at: [0, 50] },
      { at: [0, -200], attraction: 6 },
      { at: [-120, 0], attraction: 0.5 },
    ];
    const pulls = [Math.exp(-0.5), 6 * Math.exp(-2), 0.5 * Math.exp(-1.2)];
    const days = planCrowd(square(shops, browse), 4000);
    for (const [at, pull] of pulls.entries()) {
      const share = days.filter(([{ place }]) => place === `store-${at}`).length / days.length;
      expect(Math.abs(share - pull / (pulls[0] + pulls[1] + pulls[2]))).toBeLessThan(0.025);
    }
  });

  it('moves nobody but those whom a new shop wins, wherever it stands in the list', () => {
    const shops = scattered(30, 1).map((shop, at) => ({ at: shop.at, id: `old-${at}` }));
    const [before, after] = [shops, [{ id: 'new', attraction: 3 }, ...shops]].map((list) =>
      planCrowd(square(list, browse), 300).map(([{ place }]) => place),
    );
    expect(new Set(after.filter((place, at) => place !== before[at]))).toEqual(new Set(['new']));
  });

  it('adds nothing at a place that the task names', () => {
    const { world, agent } = caseOf(
      square([{ at: [0, 50], attraction: 9 }], task('browse', { at: { place: 'store-0' } })),
    );
    expect(planAgent(world, agent).effort).toBeCloseTo(50, 2);
  });

  it('is the same, with the chances, for all of a party', () => {
    const root = group('sequence', { ...task('coffee'), chance: 0.5 }, browse);
    const days = planCrowd(
      square(scattered(20, 2), root, (draft) => Object.assign(draft.populations[0], { party: 2 })),
      40,
    );
    for (let lead = 0; lead < 40; lead += 2) expect(days[lead + 1]).toEqual(days[lead]);
    expect(new Set(days.map((visits) => visits.at(-1)?.place)).size).toBeGreaterThan(3);
  });
});

describe('chance', () => {
  const coffee = { ...task('coffee'), chance: 0.3 };
  const takers = (root: ActivityNode) =>
    planCrowd(square([{}], root), 1500).map((visits) => visits.filter((visit) => visit.task === 'coffee').length);
  const shareOf = (counts: number[], count: number) => counts.filter((each) => each === count).length / counts.length;

  it('keeps its people when a step is added before it, and only gains when it is raised', () => {
    const before = takers(coffee);
    expect(shareOf(before, 1)).toBeCloseTo(0.3, 1);
    expect(takers(group('sequence', { ...browse, chance: 0.5 }, coffee))).toEqual(before);
    expect(takers({ ...coffee, chance: 0.6 }).every((count, at) => count >= before[at])).toBe(true);
  });

  it('is drawn once for each node, however often a repeat comes round to it', () => {
    expect(shareOf(takers(group('sequence', coffee, coffee)), 1)).toBeCloseTo(0.42, 1);
    expect(shareOf(takers(repeat(2, 2, coffee)), 1)).toBe(0);
  });

  it('counts skipping among the ways to do an activity', () => {
    const ways = (root: ActivityNode) =>
      summariseSituations(square([{}], root), caseOf(square([], root)).agent.activity).sequences;
    const roots = [group('sequence', coffee, browse), repeat(2, 2, coffee), group('either', coffee, browse)];
    expect(roots.map(ways)).toEqual([2, 2, 2]);
  });

  it('leaves the other branches of a choice to those who skip one', () => {
    const days = planCrowd(square([{}], group('either', { ...coffee, chance: 0 }, browse)), 5);
    expect(days.map((visits) => visits.map((visit) => visit.task))).toEqual(Array(5).fill(['browse']));
  });
});

describe('distinct', () => {
  const { world, agent } = caseOf(square([{ attraction: 1e6 }, {}, {}, {}], different(3, 3)));
  const shopsOf = ({ visits }) => new Set(visits.map(({ place }) => place));

  it('binds every planner, and the alternatives', () => {
    const schedules = (['exact', 'paper', 'reactive'] as const).map((planner) => planAgent(world, agent, { planner }));
    const others = whyThis(world, agent).alternatives.map(({ schedule }) => schedule);
    expect([...schedules, ...others].map((schedule) => shopsOf(schedule).size)).toEqual([3, 3, 3, 3, 3, 3]);
  });

  it('remembers the rounds that are done when the day is planned again', () => {
    const done = [{ task: 'browse', place: 'store-0' }];
    const rest = replanAgent(world, agent, { at: 'store-0', time: agent.leave, done });
    expect([shopsOf(rest).size, shopsOf(rest).has('store-0')]).toEqual([2, false]);
  });

  it('says so when there are too few places', () => {
    const few = caseOf(square([{}, {}], different(3, 3)));
    expect(planAgent(few.world, few.agent).reason).toMatch(/needs a different place, and only 2 are open/);
  });
});
