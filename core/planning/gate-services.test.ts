import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { rectangle } from '../common/geometry.ts';
import { walkScenario } from '../crowd/experiments/layouts.ts';
import { goesAgainst } from '../ground/gates.ts';
import { planAgent } from './plan.ts';
import { plannedRoute } from './planned-route.ts';
import { caseOf } from './testing/worlds.ts';

const anyDoor = fc.record({ service: fc.constantFrom(0, 2, 2, 9, 30), way: fc.constantFrom('east', 'west', 'both') });
const anyWall = fc.array(anyDoor, { minLength: 3, maxLength: 3 });

/** Three halls in a row, with three doors in each wall. */
function halls(walls, from, to) {
  const doors = walls.flatMap((doors, wall) =>
    doors.flatMap((door, at) => {
      if (!door) return [];
      const ends = [2 + 7 * at + wall, 3 + 7 * at + wall].map((y) => [10 + 10 * wall, y]);
      if (door.way === 'west') ends.reverse();
      return { id: `${wall} ${at}`, from: ends[0], to: ends[1], oneWay: door.way !== 'both', service: door.service };
    }),
  );
  const map = {
    areas: [{ id: 'halls', outline: rectangle(0, 0, 30, 20) }],
    walls: [10, 20].map((x) => ({ id: `${x}`, path: [0, 20].map((y) => [x, y]) })),
    doors,
  };
  return caseOf(walkScenario(map, [{ count: 1, from, to }], 1));
}

it('a leg costs what the best pair of doors costs, each tried as the only plain opening in its wall', () => {
  const seen = { detours: 0, none: 0 };
  const anyCase = fc.tuple(anyWall, anyWall, fc.integer({ min: 1, max: 19 }), fc.boolean(), fc.boolean());
  const check = ([first, second, y, isEast, toArea]) => {
    const [from, end] = isEast ? [[2, y], 28] : [[28, y], 2];
    const to = toArea ? rectangle(end - 1, 3, end + 1, 9) : [end, 6];
    const open = (doors) => [...doors.keys()].filter((at) => doors[at].way !== (isEast ? 'west' : 'east'));
    const only = (at) => [0, 1, 2].map((each) => each === at && { way: 'both' });
    const costs = open(first).flatMap((a) =>
      open(second).map((b) => {
        const { world } = halls([only(a), only(b)], from, to);
        return world.navigation.router().distance(0, 1) + first[a].service + second[b].service;
      }),
    );
    const { world, agent } = halls([first, second], from, to);
    const schedule = planAgent(world, agent);
    seen.none += Number(costs.length === 0);
    if (costs.length === 0) return void expect(schedule.status).toBe('infeasible');
    const [{ arrive, distance, closedGates }] = schedule.visits;
    seen.detours += Number(closedGates !== undefined);
    for (const figure of [schedule.effort, arrive - schedule.leave]) expect(figure).toBeCloseTo(Math.min(...costs), 2);
    const { metres, points } = plannedRoute(world, agent, schedule, 0);
    expect(metres).toBeCloseTo(distance, 6);
    for (let at = 0; at + 3 < points.length; at += 2) {
      const [ax, ay, bx, by] = points.subarray(at);
      expect(goesAgainst(world.navigation.ground.oneWays, 0, [ax, ay], [bx, by])).toBe(false);
    }
  };
  fc.assert(fc.property(fc.noBias(anyCase), check), { seed: 1, numRuns: 40, endOnFailure: true });
  expect(seen.detours).toBeGreaterThan(5);
});

it('a one-way door that ends in the open is walked round', () => {
  const map = {
    areas: [{ id: 'square', outline: rectangle(0, 0, 20, 20) }],
    doors: [{ id: 'door', from: [10, 6], to: [10, 14], oneWay: true }],
  };
  const router = caseOf(walkScenario(map, [{ count: 1, from: [7, 10], to: [13, 10] }])).world.navigation.router();
  expect(router.distance(0, 1)).toBeCloseTo(6);
  expect(router.distance(1, 0)).toBeCloseTo(10.5, 0);
});
