/** A line that runs nearly along a wall begins clear on either side of it, which tempts people to turn too early. */
import { expect, test } from 'vitest';
import { pathLength, rectangle } from '../../common/geometry.ts';
import { runExperiment } from '../experiments/experiment.ts';
import { walkScenario } from '../experiments/layouts.ts';

/** A partition runs from the east wall to the origin. People walk to its end, and back along its other side. */
function roundPartition(thickness: number, fromY: number) {
  const ground = {
    areas: [{ id: 'hall', outline: rectangle(-2, -4, 40, 4) }],
    walls: [
      {
        id: 'partition',
        path: [
          [0, 0],
          [40, 0],
        ],
        thickness,
      },
    ],
  };
  const scenario = walkScenario(ground, [{ count: 12, from: [14, fromY], to: [38, -Math.sign(fromY) * 0.3] }]);
  scenario.populations[0].leave = { uniform: ['12:00', '12:04'] };
  return runExperiment(scenario, { fps: 1, seconds: 400 });
}

test.each([
  [0.02, 0.4],
  [0.02, -2],
  [0.15, -0.4],
  [0.15, 1],
  [0.3, 0.5],
])('everybody gets round the end of a partition %f m thick at the first try, from y = %f', (thickness, fromY) => {
  const { record, tracks } = roundPartition(thickness, fromY);
  expect(record.summary).toMatchObject({ finished: 12, stuck: 0 });
  // 14 m there and 38 m back.
  expect(Math.max(...tracks.map((track) => pathLength(track.map(({ x, y }) => [x, y]))))).toBeLessThan(56);
});
