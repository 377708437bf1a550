import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distanceBetween, pathLength } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import { anyPoint, anyYard, box, navigationOf, scenarioOf } from '../testing/maps.ts';
import { gapBetween, graphDistances, pointsOf, segmentsOf, tautDistances } from '../testing/oracles.ts';
import type { Route } from '../types.ts';
import { CLEARANCE_METRES } from './free-space.ts';

const RUNS = { seed: 1, numRuns: 40 };

const anyNavigation = (stepMetres: number): fc.Arbitrary<ReturnType<typeof navigationOf>> =>
  fc
    .tuple(anyYard(stepMetres), fc.array(anyPoint(stepMetres), { minLength: 5, maxLength: 5 }))
    .map(([map, places]) => navigationOf(scenarioOf(map, places)));

const PAIRS = [0, 1, 2, 3, 4].flatMap((from) => [0, 1, 2, 3, 4].flatMap((to) => (from === to ? [] : [[from, to]])));

describe.each([2, 0.001])('random yards on a grid of %s m', (stepMetres) => {
  it('gives the distances of an exhaustive visibility search', () => {
    const property = fc.property(anyNavigation(stepMetres), (navigation) => {
      const router = navigation.router();
      const doors = navigation.positions.map(({ x, y }): Point => [x, y]);
      const joints = doors.map((_, place) => router.anchorOf(place)?.joint);
      fc.pre(joints.every(Boolean) && new Set(doors.map(String)).size === doors.length);
      const points = joints.map((joint): Point => [joint?.x ?? 0, joint?.y ?? 0]);
      const table = tautDistances(segmentsOf(router.network.spaces[0].locator.wallEnds), points);
      for (const [from, to] of PAIRS) {
        const steps = distanceBetween(doors[from], points[from]) + distanceBetween(doors[to], points[to]);
        expect(router.distance(from, to)).toBeCloseTo(table[from][to] + steps, 4);
      }
    });
    return fc.assert(property, RUNS);
  });

  it('has a graph with the same distances', () => {
    const property = fc.property(anyNavigation(stepMetres), (navigation) => {
      const router = navigation.router();
      const { placeNode } = router.graph;
      const table = graphDistances(router.graph);
      for (const [from, to] of PAIRS) {
        expect(table[placeNode[from]][placeNode[to]]).toBeCloseTo(router.distancesFrom(from)[to], 5);
        expect(router.distancesTo(to)[from]).toBe(router.distance(from, to));
      }
    });
    return fc.assert(property, RUNS);
  });

  it('gives routes of that length, whose points and portals keep a body off the walls', () => {
    const property = fc.property(anyNavigation(stepMetres), (navigation) => {
      const router = navigation.router();
      const walls = segmentsOf(navigation.ground.floors[0].walls);
      for (const [from, to] of PAIRS) {
        const route = router.route(from, to);
        expect(route?.metres ?? Infinity).toBe(router.distance(from, to));
        if (!route || route.metres === 0) continue;
        const points = pointsOf(route);
        const steps = (router.anchorOf(from)?.stepMetres ?? 0) + (router.anchorOf(to)?.stepMetres ?? 0);
        expect(pathLength(points) + steps).toBeCloseTo(route.metres, 3);
        const stretches = points.slice(1).map((point, i): [Point, Point] => [points[i], point]);
        const gaps = [...stretches, ...segmentsOf(route.portals)].flatMap((line) =>
          walls.map((w) => gapBetween(line, w)),
        );
        expect(Math.min(...gaps)).toBeGreaterThan(CLEARANCE_METRES - 0.005);
      }
    });
    return fc.assert(property, RUNS);
  });
});

describe('open ground', () => {
  const hallWithGap = (metres: number): ReturnType<typeof navigationOf> => {
    const obstacles = [box('south', 9, 0, 11, 5), box('north', 9, 5 + metres, 11, 10)];
    const places: Point[] = [
      [2, 2],
      [18, 2],
    ];
    return navigationOf(scenarioOf({ areas: [box('hall', 0, 0, 20, 10)], obstacles }, places));
  };

  it('crosses a square in a straight line', () => {
    const router = navigationOf(
      scenarioOf({ areas: [box('square', 0, 0, 200, 200)] }, [
        [100, 100],
        [130, 140],
      ]),
    ).router();
    expect(router.distance(0, 1)).toBe(50);
    expect(pointsOf(router.route(0, 1) as Route)).toEqual([
      [100, 100],
      [130, 140],
    ]);
    expect(router.distancesFromPosition({ x: 130, y: 10, floor: 0 })(1)).toBe(130);
  });

  it('lets no body through a gap that is narrower than it', () => {
    expect(hallWithGap(0.3).router().distance(0, 1)).toBe(Infinity);
    expect(hallWithGap(0.5).router().distance(0, 1)).toBeLessThan(18);
    expect(hallWithGap(0.5).router({ radius: 0.3 }).route(0, 1)).toBeUndefined();
  });

  it('spans a doorway with its portals, left end first', () => {
    const route = hallWithGap(2).router().route(0, 1) as Route;
    const [left, right] = segmentsOf(route.portals)[1];
    expect(left[1]).toBeCloseTo(7 - CLEARANCE_METRES, 3);
    expect(right).toEqual(pointsOf(route)[1]);
    expect(left[0]).toBeCloseTo(right[0], 3);
  });

  it('joins a place just outside the ground, and not one far from it', () => {
    const router = navigationOf(
      scenarioOf({ areas: [box('hall', 0, 0, 20, 10)] }, [
        [5, 5],
        [5, 11],
        [5, 40],
      ]),
    ).router();
    expect(router.distance(0, 1)).toBeCloseTo(6, 5);
    expect(router.standingPoint(1)?.y).toBeCloseTo(10 - CLEARANCE_METRES, 5);
    expect(router.distance(0, 2)).toBe(Infinity);
    expect(router.standingPoint(2)).toBeUndefined();
  });
});
