import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { secondsOf } from '../common/clock.ts';
import type { Connector } from '../scenario/map.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { travelSeconds } from './connectors.ts';
import { GateTimes } from './gate-times.ts';
import { box, navigationOf, scenarioOf } from './testing/maps.ts';
import { graphDistances } from './testing/oracles.ts';

function twoFloors(...connectors: [Connector['kind'], fromX: number, toX: number][]): Scenario {
  const map = {
    floors: [
      { id: 'low', elevation: 0 },
      { id: 'high', elevation: 3 },
    ],
    areas: [box('hall', 0, 0, 40, 10), { ...box('gallery', 0, 0, 40, 10), floor: 'high' }],
    connectors: connectors.map(
      ([kind, fromX, toX]): Connector => ({
        id: kind,
        kind,
        stops: [{ at: [fromX, 5] }, { at: [toX, 5], floor: 'high' }],
      }),
    ),
  };
  return scenarioOf(map, [[2, 5], { at: [30, 5], floor: 'high' }]);
}

function hallWithTwoDoors(): Scenario {
  const map: Parameters<typeof scenarioOf>[0] = {
    areas: [box('hall', 0, 0, 20, 20)],
    walls: [
      {
        id: 'wall',
        path: [
          [10, 0],
          [10, 20],
        ],
      },
    ],
    doors: [
      { id: 'near', from: [10, 1], to: [10, 3], hours: '09:00-17:00' },
      { id: 'far', from: [10, 17], to: [10, 19] },
    ],
  };
  return scenarioOf(map, [
    [5, 2],
    [15, 2],
  ]);
}

describe('connectors', () => {
  it('make stairs slower than the level, and slower up than down', () => {
    const router = navigationOf(twoFloors(['stairs', 10, 16])).router();
    const slope = Math.hypot(6, 3);
    expect(router.distance(0, 1)).toBeCloseTo(22 + slope / 0.5, 5);
    expect(router.distance(1, 0)).toBeCloseTo(22 + slope / 0.6, 5);
    const route = router.route(1, 0);
    expect([...(route?.floors ?? [])]).toEqual([1, 1, 0, 0]);
    expect(route?.rides).toEqual([{ segment: 1, link: 0, fromStop: 1, toStop: 0 }]);
  });

  it('run an escalator one way, and keep step-free people to the lift', () => {
    const navigation = navigationOf(twoFloors(['escalator', 10, 16], ['lift', 20, 20]));
    const linkTaken = (from: number, stepFree: boolean): number | undefined =>
      navigation.router({ stepFree }).route(from, 1 - from)?.rides[0].link;
    expect([linkTaken(0, false), linkTaken(1, false), linkTaken(0, true)]).toEqual([0, 1, 1]);
    expect(travelSeconds(navigation.ground.links[1], 0, 1, 1)).toBe(30 + 8 + 3);
    expect(
      navigationOf(twoFloors(['escalator', 10, 16]))
        .router()
        .distance(1, 0),
    ).toBe(Infinity);
  });

  it('join floors for nothing by a ramp of no length', () => {
    const router = navigationOf(twoFloors(['ramp', 10, 10])).router();
    expect(router.distance(0, 1)).toBeCloseTo(28, 6);
    expect(router.route(0, 1)?.rides).toHaveLength(1);
  });

  it('are in the graph, which no path beats', () => {
    const scenario = produce(twoFloors(['escalator', 3, 29], ['stairs', 10, 16]), (draft) => {
      draft.map.connectors[0].speed = 3;
    });
    const router = navigationOf(scenario).router();
    const { placeNode, straightLineFactor } = router.graph;
    const table = graphDistances(router.graph);
    expect(table[placeNode[0]][placeNode[1]]).toBe(router.distance(0, 1));
    expect(table[placeNode[1]][placeNode[0]]).toBe(router.distance(1, 0));
    expect(router.distance(0, 1)).toBeLessThan(28);
    expect(router.distance(0, 1)).toBeGreaterThan(28 * straightLineFactor);
  });
});

describe('gates', () => {
  it('send people round a closed door', () => {
    const navigation = navigationOf(hallWithTwoDoors());
    expect(navigation.router().route(0, 1)).toMatchObject({ metres: 10, gates: [{ segment: 0, gate: 0 }] });
    const detour = navigation.router({ closedGates: [0] }).route(0, 1);
    expect(detour?.metres).toBeCloseTo(2 * Math.hypot(4.72, 15.18) + 0.56, 4);
    expect(detour?.gates).toEqual([]);
  });

  it('close by hours and by events, known or not', () => {
    const scenario = produce(hallWithTwoDoors(), (draft) => {
      draft.events = [
        { id: 'jam', time: '12:00', change: 'close', target: { door: 'far' }, known: false },
        { id: 'works', time: '13:00', change: 'open', target: { street: { from: [3, 0], to: [3, 20] } } },
        { id: 'again', time: '18:00', change: 'close', target: { street: { from: [3, 20], to: [3, 0] } } },
      ];
    });
    const { gates } = navigationOf(scenario).ground;
    const closedAt = (knowledge: 'known' | 'all'): unknown[] =>
      ['08:00', '09:00', '12:00', '13:00', '17:00', '18:00'].map((clock) =>
        new GateTimes(scenario, gates, knowledge).shutAt(secondsOf(clock)),
      );
    expect(closedAt('known')).toEqual([[0, 2], [2], [2], [], [0], [0, 2]]);
    expect(closedAt('all')).toEqual([[0, 2], [2], [1, 2], [1], [0, 1], [0, 1, 2]]);
  });
});

describe('after an edit', () => {
  it('new hours or names leave everything as it was', () => {
    const scenario = hallWithTwoDoors();
    const before = navigationOf(scenario);
    const edited = produce(scenario, (draft) => {
      draft.map.doors[0].hours = '10:00-12:00';
      draft.map.areas[0].name = 'Hall';
      draft.places[0].hours = '10:00-12:00';
    });
    expect(navigationOf(edited, before)).toBe(before);
  });

  it('a moved place keeps the network and the other places', () => {
    const scenario = hallWithTwoDoors();
    const before = navigationOf(scenario);
    const moved = produce(scenario, (draft) => {
      draft.places[1].at = [17, 2];
    });
    expect(before.router().distance(0, 1)).toBe(10);
    const router = navigationOf(moved, before).router();
    expect(router.distance(0, 1)).toBe(12);
    expect(router.network).toBe(before.router().network);
    expect(router.anchorOf(0)).toBe(before.router().anchorOf(0));
  });

  it('a new obstacle keeps the other floor', () => {
    const scenario = twoFloors(['ramp', 10, 10]);
    const before = navigationOf(scenario);
    const after = navigationOf(
      { ...scenario, map: { ...scenario.map, obstacles: [box('kiosk', 4, 3, 6, 7)] } },
      before,
    );
    expect(after.router().distance(0, 1)).toBeGreaterThan(before.router().distance(0, 1) + 1);
    expect(after.router().network.spaces[1]).toBe(before.router().network.spaces[1]);
  });
});

it('gives the same routes from what another thread has shared', () => {
  const scenario = produce(twoFloors(['stairs', 10, 16]), (draft) => {
    draft.map.obstacles.push(box('kiosk', 4, 3, 6, 7));
  });
  const [original, copy] = [navigationOf(scenario), navigationOf(scenario)];
  const route = original.router().route(0, 1);
  const shared = structuredClone(original.share());
  copy.adopt(shared);
  expect(copy.router().route(0, 1)).toEqual(route);
  expect(copy.router().network.spaces[0].mesh).toBe(shared[0][1].spaces[0].mesh);
});
