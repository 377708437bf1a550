import * as fc from 'fast-check';
import { produce } from 'immer';
import { anyTree, group, task } from '../../activity/testing/trees.ts';
import type { Agent } from '../../agents/agent.ts';
import { drawAgents } from '../../agents/draw.ts';
import { clockOf, secondsOf } from '../../common/clock.ts';
import { navigationOf } from '../../ground/testing/maps.ts';
import { emptyScenario, type Scenario, type Task, type Window } from '../../scenario/scenario.ts';
import { street } from '../../scenario/testing/street.ts';
import type { Delays } from '../delays.ts';
import { LazySpace } from '../exact/lazy-space.ts';
import { Search } from '../exact/search.ts';
import { Outing } from '../outing.ts';
import { scheduleOf } from '../plan.ts';
import type { Schedule } from '../schedule.ts';
import { World } from '../world.ts';

export interface Case {
  world: World;
  /** The first person. */
  agent: Agent;
}

export function caseOf(scenario: Scenario, delays?: Delays): Case {
  return { world: new World(scenario, navigationOf(scenario), delays), agent: drawAgents(scenario, 1)[0] };
}

/** As the exact planner would if the activity were too large to list. */
export function planLazily({ world, agent }: Case, mayDrop = false): Schedule {
  const outing = new Outing(world, agent);
  return scheduleOf(outing, new Search(outing, new LazySpace(outing, mayDrop)).run(Infinity, false));
}

/** One person who walks at 1 m/s from x = 0 at 16:00, past a bakery at 100, to a house at 300. */
export function breadRun(change: (draft: Scenario) => unknown = () => {}): Scenario {
  return produce(street(1), (draft) => {
    draft.day.end = '18:00';
    draft.map.areas[0].outline = [
      [-5, -4],
      [305, -4],
      [305, 4],
      [-5, 4],
    ];
    for (const [at, x] of [0, 100, 300].entries()) draft.places[at].at = [x, 0];
    draft.places[1].name = 'The bakery';
    draft.archetypes[0].paces[0].speed = 1;
    draft.populations[0].leave = '16:00';
    change(draft);
  });
}

const ERRANDS = ['a', 'b', 'c'];
const SHOPS = 5;
const minute = (minutes: number): string => clockOf(secondsOf('16:00') + 60 * minutes);
const listOf = <Item>(item: fc.Arbitrary<Item>, length: number): fc.Arbitrary<Item[]> =>
  fc.array(item, { minLength: length, maxLength: length });
const tenths = (most: number): fc.Arbitrary<number> => fc.nat(10 * most).map((value) => value / 10);
const sometimes = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item | undefined> =>
  fc.option(item, { nil: undefined, freq: 2 });

const anyWindow = fc
  .tuple(fc.nat(30), fc.integer({ min: 3, max: 50 }))
  .map(([from, length]): Window => [minute(from), minute(from + length)]);
const anyHours = fc.oneof(
  anyWindow.map((window) => window.join('-')),
  anyWindow.map(([from, to]) => `09:00-${from},${to}-20:00`),
);
const anyDuration = fc.oneof(
  fc.nat(400),
  listOf(fc.nat(600), 4).map((values): Task['duration'] => values.map((seconds, at) => [minute(10 * at), seconds])),
);
const anyTask = fc.record({ duration: anyDuration, effort: tenths(3), penalty: tenths(1) });
const anyLeaf = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom(...ERRANDS), sometimes(anyWindow)).map(([id, window]) => task(id, { window })),
  },
  { weight: 1, arbitrary: fc.constant(task('unload', { at: { own: 'home' } })) },
);

/** One person in a few one-way streets, with windows, hours, loads, likings and durations that vary. */
export function anyScenario(longest: number): fc.Arbitrary<Scenario> {
  const ids = [...Array.from({ length: SHOPS }, (_, at) => `shop-${at}`), 'office', 'house'];
  return fc
    .noBias(
      fc.record({
        lengths: listOf(fc.nat(900), ids.length ** 2),
        tasks: listOf(anyTask, ERRANDS.length),
        hours: listOf(sometimes(anyHours), SHOPS),
        tree: anyTree(anyLeaf, longest),
        waitCost: tenths(3),
        hurryCost: tenths(5),
        liking: fc.integer({ min: -300, max: 300 }),
      }),
    )
    .map(({ lengths, tasks, hours, tree, waitCost, hurryCost, liking }) => {
      const scenario = emptyScenario();
      const nodes = ids.map((id, at) => ({ id, at: [10 * at, at * at] as [number, number] }));
      const edges = lengths.map((length, at) => ({
        from: ids[Math.floor(at / ids.length)],
        to: ids[at % ids.length],
        length,
        oneWay: true,
      }));
      scenario.map.roadmap = { nodes, edges: edges.filter(({ from, to }) => from !== to) };
      scenario.day.end = '17:10';
      scenario.tasks = [
        ...tasks.map((values, at) => ({ id: ERRANDS[at], ...values })),
        { id: 'unload', duration: 30, unloads: true },
        { id: 'end', duration: 0 },
      ];
      scenario.placeTypes = [...ERRANDS.map((id) => ({ id, tasks: [id] })), { id: 'building' }];
      scenario.places = nodes.map(({ id, at }, index) => ({
        id,
        at,
        node: id,
        type: index < SHOPS ? ERRANDS[index % ERRANDS.length] : 'building',
        hours: hours[index],
      }));
      scenario.activities = [{ id: 'errands', root: group('sequence', tree, task('end', { at: { own: 'home' } })) }];
      const paces = [
        { id: 'walk', speed: 1.1, cost: 1 },
        { id: 'hurry', speed: 2.3, cost: hurryCost },
      ];
      scenario.archetypes = [{ id: 'adult', paces, waitCost, placeEffort: { 'shop-0': liking, b: 40 } }];
      scenario.populations = [
        {
          id: 'one',
          archetype: 'adult',
          activity: 'errands',
          count: 1,
          from: { place: 'office' },
          own: { home: 'house' },
          leave: '16:00',
        },
      ];
      return scenario;
    });
}
