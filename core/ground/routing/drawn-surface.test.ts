import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { DrawnRoadmap } from '../../scenario/map.ts';
import { box, navigationOf, scenarioOf } from '../testing/maps.ts';
import { closure, graphDistances, pointsOf } from '../testing/oracles.ts';
import type { Route } from '../types.ts';

const NODES = 14;
const ring = (oneWay: boolean): DrawnRoadmap => ({
  nodes: box('', 0, 0, 40, 10)
    .outline.slice(0, 4)
    .map((at, i) => ({ id: `${i}`, at })),
  edges: [0, 1, 2, 3].map((i) => ({ from: `${i}`, to: `${(i + 1) % 4}`, oneWay })),
});

describe('a drawn roadmap', () => {
  it('gives exactly its shortest paths, with one-way edges and lengths of 0', () => {
    const node = fc.nat(NODES - 1);
    const edge = fc.record({ from: node, to: node, length: fc.nat(9), oneWay: fc.boolean() });
    const property = fc.property(fc.array(edge, { maxLength: 40, size: 'max' }), (edges) => {
      const nodes = Array.from({ length: NODES }, (_, i) => ({ id: `${i}`, at: [i * 7, i * i] as [number, number] }));
      const roadmap = { nodes, edges: edges.map((e) => ({ ...e, from: `${e.from}`, to: `${e.to}` })) };
      const router = navigationOf(
        scenarioOf(
          { roadmap },
          nodes.map(({ id, at }) => ({ node: id, at })),
        ),
      ).router();
      const table = nodes.map((_, from) => nodes.map((_, to): number => (from === to ? 0 : Infinity)));
      for (const { from, to, length, oneWay } of edges) {
        table[from][to] = Math.min(table[from][to], length);
        if (!oneWay) table[to][from] = Math.min(table[to][from], length);
      }
      const arcs = structuredClone(table);
      expect(nodes.map((_, from) => [...router.distancesFrom(from)])).toEqual(closure(table));
      const { placeNode } = router.graph;
      const throughGraph = graphDistances(router.graph)[placeNode[0]];
      expect(Array.from(placeNode, (to) => throughGraph[to])).toEqual(table[0]);
      const visited = Array.from(router.route(0, 1)?.points ?? []).flatMap((x, i) => (i % 2 === 0 ? [x / 7] : []));
      const walked = visited.slice(1).reduce((sum, to, i) => sum + arcs[visited[i]][to], 0);
      expect(visited.length > 0 ? walked : Infinity).toBe(table[0][1]);
    });
    return fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('joins a place at the nearest point, and keeps to the direction of its edge', () => {
    const router = navigationOf(
      scenarioOf({ roadmap: ring(true) }, [
        [10, -1],
        [30, -5],
      ]),
    ).router();
    expect([router.distance(0, 1), router.distance(1, 0)]).toEqual([20, 80]);
    const points = pointsOf(router.route(1, 0) as Route);
    expect(points.slice(1, -1)).toEqual([
      [30, 0],
      [40, 0],
      [40, 10],
      [0, 10],
      [0, 0],
      [10, 0],
    ]);
    expect(points.at(-1)?.[1]).toBeCloseTo(-1, 5);
  });

  it('is the ground when there are no areas', () => {
    const roadmap = { nodes: ring(false).nodes, edges: [{ from: '0', to: '1', width: 2 }] };
    expect(navigationOf(scenarioOf({ roadmap })).ground.walkableArea).toBeCloseTo(80 + Math.PI, 0);
  });

  it('goes round a closed street, also from the closed edge itself', () => {
    const scenario = scenarioOf({ roadmap: ring(false) }, [
      [10, 0],
      [30, 0],
      [15, 0],
    ]);
    scenario.events = [
      { id: 'works', time: '17:00', change: 'close', target: { street: { from: [20, -2], to: [20, 2] } } },
    ];
    const navigation = navigationOf(scenario);
    expect([...navigation.router({ closedGates: [0] }).distancesFrom(0)]).toEqual([0, 80, 5]);
    expect(navigation.router().route(0, 1)?.gates).toEqual([{ segment: 0, gate: 0 }]);
  });

  it('runs between floors', () => {
    const floors = [
      { id: 'low', elevation: 0 },
      { id: 'high', elevation: 3 },
    ];
    const nodes: DrawnRoadmap['nodes'] = [
      { id: 'a', at: [0, 0] },
      { id: 'b', at: [4, 0], floor: 'high' },
    ];
    const scenario = scenarioOf({ floors, roadmap: { nodes, edges: [{ from: 'a', to: 'b' }] } }, [
      [0, 0],
      { at: [4, 0], floor: 'high' },
    ]);
    const route = navigationOf(scenario).router().route(0, 1);
    expect([route?.metres, ...(route?.floors ?? [])]).toEqual([5, 0, 1]);
  });
});
