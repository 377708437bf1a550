import { expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { runExperiment } from '../experiments/experiment.ts';
import { walkScenario } from '../experiments/layouts.ts';

/** How near to the inner corner, at the origin, someone passes who starts `offset` metres from the inner wall. */
function passingMetres(offset, side, approachWidth = 3) {
  const mirrored = (ring) => ring.map(([x, y]) => [side * x, y]);
  const areas = [rectangle(-3, -approachWidth, 6, 0), rectangle(-3, 0, 0, 6)].map((ring, at) => ({
    id: `leg-${at}`,
    outline: mirrored(ring),
  }));
  const [from, to] = mirrored([
    [4, -offset],
    [-offset, 4],
  ]);
  const [track] = runExperiment(walkScenario({ areas }, [{ count: 1, from, to }])).tracks;
  return Math.min(...track.map(({ x, y }) => Math.hypot(x, y)));
}

test.each([1, -1])('people keep to their lane round the bend of a corridor, to side %i', (side) => {
  const [inner, middle, outer] = [0.5, 1.5, 2.4].map((offset) => passingMetres(offset, side));
  expect(inner).toBeLessThan(0.6);
  expect(middle).toBeGreaterThan(0.8);
  expect(outer).toBeGreaterThan(1.4);
});

test('from a hall they make straight for the corner', () => {
  expect(passingMetres(2.4, 1, 20)).toBeLessThan(0.8);
});
