import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphDistances } from '../testing/oracles.ts';
import type { Graph } from '../types.ts';
import { eliminate } from './elimination.ts';
import { GraphBuilder } from './graph.ts';
import { buildHierarchy, type Hierarchy } from './hierarchy.ts';
import { HubSearch, terminalOf } from './hub-search.ts';

type Arc = [from: number, to: number, metres: number];

function graphOf(nodeCount: number, arcs: Arc[]): Graph {
  const builder = new GraphBuilder();
  for (let node = 0; node < nodeCount; node++) builder.addNode({ x: node, y: 0, floor: 0 });
  for (const arc of arcs) builder.addArc(...arc);
  return builder.build();
}

function expectShortestPaths(graph: Graph, arcs: Arc[], hierarchy: Hierarchy): void {
  const search = new HubSearch(hierarchy);
  const table = graphDistances(graph);
  const points = table.map((_, node) => terminalOf({ nodes: [node], metres: [0] }));
  const arcMetres = (from: number, to: number): number =>
    Math.min(...arcs.filter((arc) => arc[0] === from && arc[1] === to).map((arc) => arc[2]));
  expect(points.map((from) => points.map((to) => search.metresBetween(from, to)))).toEqual(table);
  expect(points.map(search.metresToAll(points[0], 'leaving'))).toEqual(table[0]);
  expect(points.map(search.metresToAll(points[0], 'arriving'))).toEqual(table.map((row) => row[0]));
  points.forEach((goal, to) => {
    const path = search.path(points[1], goal);
    expect(path?.metres ?? Infinity).toBe(table[1][to]);
    if (!path) return;
    const { nodes, remainingMetres } = path;
    expect([nodes[0], nodes.at(-1)]).toEqual([1, to]);
    expect(remainingMetres).toEqual(nodes.map((node) => table[node][to]));
    expect(nodes.slice(1).reduce((sum, node, i) => sum + arcMetres(nodes[i], node), 0)).toBe(path.metres);
  });
}

describe('a contraction hierarchy', () => {
  const NODES = 30;
  const arc = fc.tuple(fc.nat(NODES - 1), fc.nat(NODES - 1), fc.nat(6));

  it('gives the shortest paths of any directed graph', () => {
    const property = fc.property(fc.array(arc, { maxLength: 120, size: 'max' }), (arcs) => {
      const graph = graphOf(NODES, arcs);
      expectShortestPaths(graph, arcs, buildHierarchy(graph));
    });
    return fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('does so too when part of the graph is left as a core', () => {
    const property = fc.property(fc.array(arc, { minLength: 150, maxLength: 220 }), (arcs) => {
      const graph = graphOf(NODES, arcs);
      const hierarchy = buildHierarchy(graph, eliminate(graph, 0));
      fc.pre(hierarchy.firstCoreRank > 0 && hierarchy.firstCoreRank < NODES);
      expectShortestPaths(graph, arcs, hierarchy);
    });
    return fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
