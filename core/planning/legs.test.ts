import * as fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { drawAgents } from '../agents/draw.ts';
import { clockOf, secondsOf } from '../common/clock.ts';
import { pointBetween, rectangle } from '../common/geometry.ts';
import { sumBy } from '../common/numbers.ts';
import { passagesOf } from '../ground/passages/passages.ts';
import { effortSplit } from './explain/why-this.ts';
import { planAgent } from './plan.ts';
import { plannedRoute } from './planned-route.ts';
import { effortsOf } from './testing/exhaustive.ts';
import { expectEffort } from './testing/expect-effort.ts';
import { anyScenario, breadRun, caseOf, planLazily } from './testing/worlds.ts';

const RUNS = Number(process.env.PLANNER_RUNS ?? 80);
const START = secondsOf('16:00');
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const holds = (seed, arbitrary, check) =>
  fc.assert(fc.property(fc.noBias(arbitrary), check), { seed, numRuns: RUNS, endOnFailure: true });

function planOf(scenario, delays) {
  const { world, agent } = caseOf(scenario, delays);
  return planAgent(world, agent);
}

function expectLeastEffort(example) {
  const [least] = effortsOf(example);
  const schedule = planAgent(example.world, example.agent);
  expectEffort(schedule, least);
  expectEffort(planLazily(example), least);
  expect(sumBy(Object.values(effortSplit(example.world, example.agent, schedule)), Number)).toBeCloseTo(least ?? 0, 4);
  return schedule;
}

/** `changes` are seconds after 16:00, the first of which closes it. */
const streetEvents = (street, changes) =>
  changes.map((seconds, at) => ({
    id: `${street.from} ${at}`,
    time: clockOf(START + seconds),
    change: at % 2 ? 'open' : 'close',
    target: { street },
  }));

describe('streets that close and open', () => {
  const anyChanges = fc
    .array(fc.integer({ min: 1, max: 500 }), { minLength: 2, maxLength: 7 })
    .map((gaps) => gaps.map((_, at) => sumBy(gaps.slice(0, at + 1), Number)));

  /** A ring of streets with two more across it. Waiting costs no more than walking, so nobody gains by dawdling. */
  const anyTown = fc
    .tuple(anyScenario(2), listOf(fc.integer({ min: 20, max: 300 }), 9), listOf(fc.option(anyChanges, { freq: 2 }), 9))
    .map(([scenario, lengths, closings]) =>
      produce(scenario, ({ map: { roadmap }, archetypes: [person], tasks, events }) => {
        const { nodes } = roadmap;
        const pairs = [...nodes.map((_, at) => [at, (at + 1) % nodes.length]), [0, 3], [3, 5]];
        roadmap.edges = pairs.map(([a, b], at) => ({ from: nodes[a].id, to: nodes[b].id, length: lengths[at] }));
        for (const [at, [a, b]] of pairs.entries()) {
          const [x, y] = pointBetween(nodes[a].at, nodes[b].at, 0.43);
          events.push(...streetEvents({ from: [x, y - 0.1], to: [x, y + 0.1] }, closings[at] ?? []));
        }
        person.waitCost = Math.min(person.waitCost, ...person.paces.map(({ cost }) => cost));
        for (const task of tasks) if (typeof task.duration !== 'number') task.duration = task.duration[0][1];
      }),
    );

  it('cost what the best of all paths costs, waiting or going round', () => {
    const seen = { waits: 0, detours: 0 };
    holds(1, anyTown, (scenario) => {
      const { visits } = expectLeastEffort(caseOf(scenario));
      seen.waits += visits.filter(({ gateWaits }) => gateWaits).length;
      seen.detours += visits.filter(({ closedGates }) => closedGates).length;
    });
    expect(Math.min(seen.waits, seen.detours)).toBeGreaterThan(RUNS / 15);
  });

  it('never cost more for having another way', () =>
    holds(2, fc.tuple(anyTown, fc.nat(8)), ([scenario, edge]) => {
      const without = produce(scenario, (draft) => void draft.map.roadmap.edges.splice(edge, 1));
      expect(planOf(scenario).effort ?? Infinity).toBeLessThanOrEqual((planOf(without).effort ?? Infinity) + 1e-4);
    }));

  /** The walker reaches the light at 16:04:20. The way round it is 40 m longer. */
  const crossing = (changes, change = () => {}) =>
    breadRun((draft) => {
      draft.map.areas = [{ id: 'all', outline: rectangle(-5, -4, 305, 70), holes: [rectangle(199, 4, 201, 66)] }];
      draft.events = streetEvents({ from: [200, -4], to: [200, 4] }, changes);
      draft.archetypes[0].waitCost = 1;
      change(draft);
    });

  it('are waited at when that is cheaper, and else gone round', () => {
    const [waits, goesRound] = [290, 310].map((opens) => planOf(crossing([200, opens])).visits[1]);
    expect(waits).toMatchObject({ arrive: expect.closeTo(START + 390), gateWaits: [{ gate: 0, until: START + 290 }] });
    expect(waits.closedGates).toBeUndefined();
    expect(goesRound).toMatchObject({ distance: expect.closeTo(240, -0.5), closedGates: [0] });
  });

  it('are gone round sooner by those who hate waiting, and by the patient if they are short of time', () => {
    const isGoneRound = (opens, change) => planOf(crossing([200, opens], change)).visits[1].closedGates !== undefined;
    const costing = (waitCost) => (draft) => Object.assign(draft.archetypes[0], { waitCost });
    expect([isGoneRound(290, costing(2)), isGoneRound(400, costing(0.1))]).toEqual([true, false]);
    const hurried = (draft) => {
      costing(0.1)(draft);
      draft.activities[0].root.children[1].window = ['16:00', '16:07'];
    };
    expect(isGoneRound(400, hurried)).toBe(true);
  });

  it('are gone round without a network for each set of them, and by the way that such a network gives', () => {
    const blocks = [0, 1, 2, 3, 4].flatMap((column) => [0, 1].map((row) => [10 + 56 * column + 3 * row, 4 + 25 * row]));
    const scenario = breadRun((draft) => {
      const holes = blocks.map(([x, y]) => rectangle(x, y, x + 48, y + 17));
      draft.map.areas = [{ id: 'all', outline: rectangle(-5, -4, 305, 54), holes }];
      draft.events = blocks.flatMap(([x, y], at) => {
        const changes = Array.from({ length: 20 }, (_, change) => 7 * at + 120 * (change >> 1) + 80 * (change % 2));
        return streetEvents({ from: [x + 20, y - 8], to: [x + 20, y] }, changes);
      });
      draft.archetypes[0].waitCost = 1;
      Object.assign(draft.populations[0], { count: 40, leave: { uniform: ['16:00', '16:05'] } });
    });
    const { world } = caseOf(scenario);
    const people = drawAgents(scenario, 1).map((agent) => ({ agent, schedule: planAgent(world, agent) }));
    const legs = people.flatMap(({ agent, schedule }) =>
      schedule.visits.map((visit, at) => ({ visit, at, route: plannedRoute(world, agent, schedule, at) })),
    );
    expect(world.navigation.share()).toHaveLength(1);
    expect(new Set(legs.map(({ visit }) => `${visit.closedGates}`)).size).toBeGreaterThan(3);
    for (const {
      visit: { distance, closedGates },
      at,
      route,
    } of legs) {
      expect(route.metres).toBe(distance);
      expect(world.navigation.router({ closedGates }).distance(at, at + 1)).toBeCloseTo(distance, 3);
    }
  });

  it('bound the latest start of the visit before, unless there is a way round', () => {
    const latestStart = (change) => planOf(crossing([1800], change)).visits[0].latestStart - START;
    const noBridge = (draft) => Object.assign(draft.map.areas[0], { outline: rectangle(-5, -4, 305, 4), holes: [] });
    expect(latestStart(noBridge)).toBeCloseTo(1800 - 100 - 60, 1);
    expect(latestStart()).toBeCloseTo(7200 - 240 - 60, -0.5);
  });
});

describe('areas, queues and jams', () => {
  const anyCurve = fc.record({
    startSeconds: fc.nat(60).map((seconds) => START + seconds),
    stepSeconds: fc.constantFrom(60, 400),
    seconds: fc.array(fc.nat(400), { minLength: 4, maxLength: 8 }),
  });
  const anyArea = fc.option(fc.tuple(fc.integer({ min: 2, max: 150 }), fc.integer({ min: 2, max: 60 })), { freq: 3 });

  /** Two halls with two doors between them. */
  const anyHalls = fc
    .tuple(anyScenario(3), listOf(fc.tuple(fc.nat(390), fc.nat(90), anyArea), 7))
    .map(([scenario, sites]) =>
      produce(scenario, ({ map, places, tasks }) => {
        delete map.roadmap;
        map.areas = [{ id: 'halls', outline: rectangle(-160, -70, 560, 170) }];
        map.walls = [
          {
            id: 'wall',
            path: [
              [200.5, -70],
              [200.5, 170],
            ],
          },
        ];
        map.doors = [10, 80].map((y) => ({ id: `${y}`, from: [200.5, y], to: [200.5, y + 2] }));
        for (const [at, [x, y, size]] of sites.entries()) {
          const area = size && rectangle(x - size[0], y - size[1], x + size[0], y + size[1]);
          Object.assign(places[at], { at: [x, y], node: undefined, area: area ?? undefined });
        }
        for (const task of tasks) if (typeof task.duration !== 'number') task.duration = 0;
      }),
    );

  it('leave the planner exact', () => {
    const seen = { queues: 0, jams: 0 };
    const curves = listOf(fc.option(anyCurve, { freq: 3 }), 9);
    holds(3, fc.tuple(anyHalls, curves, fc.boolean()), ([scenario, some, hasWaitCost]) => {
      const example = caseOf(
        produce(scenario, ({ archetypes }) => void (hasWaitCost || delete archetypes[0].waitCost)),
      );
      const places = scenario.places.flatMap(({ id }, at) => (some[at] ? { place: id, curve: some[at] } : []));
      const { list } = passagesOf(example.world.navigation.ground);
      const passages = list.flatMap((_, at) => (some[7 + at] ? { passage: at, curve: some[7 + at] } : []));
      expectLeastEffort(example);
      const { visits } = expectLeastEffort({ ...example, world: example.world.expecting({ places, passages }) });
      seen.queues += visits.filter(({ queueSeconds }) => queueSeconds).length;
      seen.jams += visits.filter(({ heldUpSeconds }) => heldUpSeconds).length;
    });
    expect(Math.min(seen.queues, seen.jams)).toBeGreaterThan(RUNS / 15);
  });

  it('a queue that is seen counts instead of the one that was expected', () => {
    const curve = { startSeconds: START, stepSeconds: 3600, seconds: [600, 600] };
    const { world, agent } = caseOf(breadRun(), { places: [{ place: 'bakery', curve }], passages: [] });
    const queueOf = (seenQueues) =>
      planAgent(world, agent, { from: { at: 'office', time: START, done: [], seenQueues } }).visits[0].queueSeconds;
    const seeing = (served) => new Map([['bakery', START + served]]);
    expect([queueOf(), queueOf(seeing(130)), queueOf(seeing(0))]).toEqual([600, expect.closeTo(30), undefined]);
  });

  it('people in a hall leave by the end that is nearer to where they stand, wherever its marker is', () => {
    for (const startsThere of [true, false]) {
      const scenario = breadRun((draft) => {
        Object.assign(draft.places[1], { at: [20, 0], area: rectangle(10, -4, 290, 4) });
        draft.tasks[0].duration = 600;
        draft.places.push({ ...draft.places[2], id: 'west', at: [0, 0] });
        const [bread, home] = draft.activities[0].root.children;
        delete home.at;
        draft.placeTypes.find(({ id }) => id === draft.places[2].type).tasks = [home.task];
        draft.activities[0].root.children = startsThere ? [home] : [bread, home];
        Object.assign(draft.populations[0], { count: 200, from: { place: startsThere ? 'bakery' : 'office' } });
      });
      const { world } = caseOf(scenario);
      const exits = drawAgents(scenario, 1).map((agent) => [
        planAgent(world, agent).visits.at(-1).place === 'west',
        world.spotOf(agent, 1).x < 150,
      ]);
      expect(exits.filter(([goesWest, standsWest]) => goesWest !== standsWest)).toEqual([]);
      expect(exits.filter(([goesWest]) => goesWest).length).toBeCloseTo(100, -1.6);
    }
  });
});
