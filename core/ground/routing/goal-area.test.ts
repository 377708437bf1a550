import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rectangle, ringContains } from '../../common/geometry.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import { navigationOf } from '../testing/maps.ts';

const metres = (most) => fc.nat(10 * most).map((tenths) => tenths / 10 + 0.013);
const anyBox = (most) =>
  fc.tuple(metres(24), metres(24), metres(most), metres(most)).map(([x, y, w, h]) => [x, y, x + w + 1, y + h + 1]);

function routerOf(obstacles, areas) {
  const scenario = emptyScenario();
  scenario.map.areas = [{ id: 'hall', outline: rectangle(0, 0, 30, 30) }];
  scenario.map.obstacles = obstacles.map((box, at) => ({ id: `${at}`, outline: rectangle(...box) }));
  scenario.places = areas.map((box, at) => ({ id: `${at}`, type: 't', at: box.slice(0, 2), area: rectangle(...box) }));
  return navigationOf(scenario).router();
}

/** The points of a box's outline, a few centimetres apart, on which a body can stand. */
function outlineOf(router, [west, south, east, north]) {
  const points = [];
  for (let x = west; x <= east; x += 0.05) points.push([x, south], [x, north]);
  for (let y = south; y <= north; y += 0.05) points.push([west, y], [east, y]);
  return points
    .filter((point) => router.network.spaces[0].locator.spotAt(...point))
    .map(([x, y]) => ({ x, y, floor: 0 }));
}

describe('a walk to an area', () => {
  const layout = fc.noBias(
    fc.tuple(fc.array(anyBox(8), { maxLength: 5 }), anyBox(8), anyBox(6), metres(29), metres(29)),
  );

  it('is as long as the shortest walk to any point of it', () =>
    fc.assert(
      fc.property(layout, ([obstacles, area, , x, y]) => {
        const router = routerOf(obstacles, [area]);
        const [from, outline] = [{ x, y, floor: 0 }, outlineOf(router, area)];
        fc.pre(outline.length > 0 && router.network.spaces[0].locator.spotAt(x, y) !== undefined);
        const least = ringContains(rectangle(...area), [x, y])
          ? 0
          : Math.min(...outline.map(router.distanceField(from)));
        const found = router.distancesFromPosition(from)(0);
        if (least === Infinity) return void expect(found).toBe(Infinity);
        expect(Math.abs(found - least)).toBeLessThan(0.06);
        const { points, metres: length } = router.route(from, 0);
        let walked = 0;
        for (let at = 2; at < points.length; at += 2)
          walked += Math.hypot(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
        expect([walked, length]).toEqual([expect.closeTo(found, 3), found]);
      }),
      { seed: 1, numRuns: 80 },
    ));

  it('is no shorter from any part of another area than the least distance says', () =>
    fc.assert(
      fc.property(layout, ([obstacles, one, other]) => {
        const router = routerOf(obstacles, [one, other]);
        const starts = outlineOf(router, one).filter((_, at) => at % 7 === 0);
        const least = Math.min(...starts.map((start) => router.distancesFromPosition(start)(1)));
        expect(router.leastDistance(0, 1)).toBeLessThanOrEqual(least);
      }),
      { seed: 2, numRuns: 60 },
    ));
});
