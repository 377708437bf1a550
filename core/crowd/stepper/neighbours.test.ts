import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { uniformOf } from '../../agents/random.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import { Bodies } from './bodies.ts';
import { Neighbours } from './neighbours.ts';

const { sightMetres } = CROWD_PARAMETERS.body;

test('the pairs are exactly those that comparing everyone with everyone finds', async () => {
  const property = fc.property(fc.nat(), fc.constantFrom(5, 30, 120), (seed, side) => {
    const people = Array.from({ length: 500 }, (_, agent) => {
      const [x, y] = [0, 1].map((axis) => (uniformOf(seed + axis, agent) - 0.5) * side);
      return { agent, x, y, layer: agent % 2, radius: 0.16, timeGap: 0.5 };
    });
    const bodies = new Bodies(people.length);
    for (const person of people) bodies.add(person);
    bodies.remove(0);
    const neighbours = new Neighbours(bodies);
    neighbours.sort();
    neighbours.findPairs();
    const { slots, length } = neighbours.pairs;
    const keyOf = (one: number, other: number): number => 1000 * Math.min(one, other) + Math.max(one, other);
    const found = Array.from({ length: length / 2 }, (_, pair) =>
      keyOf(bodies.agent[slots[2 * pair]], bodies.agent[slots[2 * pair + 1]]),
    );
    const expected = people.slice(1).flatMap((one) =>
      people
        .slice(one.agent + 1)
        .filter((other) => other.layer === one.layer && Math.hypot(one.x - other.x, one.y - other.y) < sightMetres)
        .map((other) => keyOf(one.agent, other.agent)),
    );
    expect(found.sort().join()).toBe(expected.sort().join());
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
});
