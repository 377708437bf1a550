import { describe, expect, it } from 'vitest';
import { drawAgents } from '../../agents/draw.ts';
import { uniformOf } from '../../agents/random.ts';
import { rectangle } from '../../common/geometry.ts';
import { growTree } from '../../ground/graph/dijkstra.ts';
import { positionOf } from '../../ground/graph/graph.ts';
import { weightedRoute } from '../../ground/routing/weighted-route.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { planAgent } from '../plan.ts';
import { plannedRoute } from '../planned-route.ts';
import { roundABlock } from '../testing/block.ts';
import { caseOf } from '../testing/worlds.ts';
import { feltMetresOf } from './own-route.ts';

/** The share of people who go by the north street, which is the longer. */
function northShare(change: (draft: Scenario) => unknown, northY?: number): number {
  const scenario = roundABlock(200, change, northY);
  const { world } = caseOf(scenario);
  const routes = drawAgents(scenario, 1).map((agent) => plannedRoute(world, agent, planAgent(world, agent), 0));
  return routes.filter((route) => route.points.some((value, at) => at % 2 === 1 && value > 20)).length / routes.length;
}
const preferring = (routes) => (draft: Scenario) => Object.assign(draft.archetypes[0], { routes });

describe('round a block', () => {
  it('everybody takes the shortest way unless they are told otherwise', () => {
    expect(northShare((draft) => Object.assign(draft.map.streets[0], { traffic: 1 }))).toBe(0);
  });

  it('with variety, some take a way that is nearly as short, and nobody one that is far longer', () => {
    const share = northShare(preferring({ variety: 0.5 }));
    expect(share).toBeGreaterThan(0.15);
    expect(share).toBeLessThan(0.5);
    expect(northShare(preferring({ variety: 0.5 }), 250)).toBe(0);
  });

  // The north way is 20 m longer, and the south street is 200 m long.
  it.each([
    [0.05, 0],
    [0.2, 1],
  ])('a share of %f on the south street sends %i of all by the north', (amount, share) => {
    const withTraffic = (draft: Scenario) => {
      draft.map.streets[0].traffic = 0.5;
      preferring({ carFree: 2 * amount })(draft);
    };
    const withShops = (draft: Scenario) => {
      for (let x = 10; x < 200; x += 10) draft.places.push({ id: `shop-${x}`, type: 'bakery', at: [x, 54] });
      preferring({ shopFronts: 1.3 * amount })(draft);
    };
    const withCost = (draft: Scenario) => Object.assign(draft.map.streets[0], { cost: amount });
    expect([withTraffic, withShops, withCost].map((change) => northShare(change))).toEqual([share, share, share]);
  });

  it('nobody goes round who has no time for it, or would meet a closed street', () => {
    const dear = (draft: Scenario) => Object.assign(draft.map.streets[0], { cost: 5 });
    const hurried = (draft: Scenario) => {
      dear(draft);
      draft.activities[0].root = { ...draft.activities[0].root, window: ['16:00', '16:05'] };
    };
    const closed = (draft: Scenario) => {
      dear(draft);
      draft.events.push({ time: '16:01', change: 'close', target: { street: { from: [100, 45], to: [100, 65] } } });
    };
    expect([dear, hurried, closed].map((change) => northShare(change))).toEqual([1, 0, 0]);
  });
});

it('finds the route that a search of every arc finds, among many blocks', () => {
  const scenario = roundABlock(12, (draft) => {
    draft.map.areas[0].outline = rectangle(-20, -150, 220, 150);
    draft.map.obstacles = Array.from({ length: 20 }, (_, at) => {
      const [x, y] = [50 * (at % 4) + 15 * uniformOf(at, 1), 56 * Math.floor(at / 4) - 140 + 15 * uniformOf(at, 2)];
      return { id: `block-${at}`, outline: rectangle(x, y, x + 32, y + 38) };
    });
    draft.map.streets[0].traffic = 1;
    preferring({ variety: 0.8, carFree: 0.5 })(draft);
  });
  const { world } = caseOf(scenario);
  const lengths = drawAgents(scenario, 1).map((agent) => {
    const router = world.routerFor(agent);
    const weights = feltMetresOf(scenario, agent, router.network.graph);
    const guided = weightedRoute(world.navigation.ground, router, [0, 2], weights);
    const { graph } = router.network;
    const [from, to] = [0, 2].map((place) => router.anchorOf(place));
    const endCosts = (anchor, { nodes, metres }) =>
      nodes.map((node, at) => metres[at] * weights.between(anchor.joint, positionOf(graph, node)));
    const weighted = { ...graph, arcMetres: graph.arcMetres.map((metres, arc) => metres * weights.ofArc(arc)) };
    const { leaving } = from.terminal;
    const tree = growTree(weighted, 0, Int32Array.from(leaving.nodes), Float64Array.from(endCosts(from, leaving)));
    const least = Math.min(
      ...endCosts(to, to.terminal.arriving).map((cost, at) => cost + tree.metres[to.terminal.arriving.nodes[at]]),
    );
    const pointAt = (at: number) => ({ x: guided.points[2 * at], y: guided.points[2 * at + 1], floor: 0 });
    const felt = [...guided.remainingMetres.subarray(1)].map(
      (left, at) => (guided.remainingMetres[at] - left) * weights.between(pointAt(at), pointAt(at + 1)),
    );
    expect(felt.reduce((a, b) => a + b)).toBeCloseTo(least, 1);
    const even = weightedRoute(world.navigation.ground, router, [0, 2], { ofArc: () => 1, between: () => 1, least: 1 });
    expect(even.metres).toBeCloseTo(router.distance(0, 2), 3);
    return Math.round(guided.metres);
  });
  expect(new Set(lengths).size).toBeGreaterThan(1);
});
