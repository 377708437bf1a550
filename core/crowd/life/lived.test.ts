import { describe, expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { runExperiment, simulationOf } from '../experiments/experiment.ts';
import { bottleneck, twoFloors, walkScenario } from '../experiments/layouts.ts';
import { LEG_POINT_NUMBERS } from '../stored-run.ts';

function errand(count) {
  const scenario = walkScenario(rectangle(0, 0, 100, 5), [{ count, from: [1, 2], to: [99, 2] }], 1);
  scenario.tasks.push({ id: 'buy', duration: 30, effort: 2, penalty: 0.5 });
  scenario.placeTypes.push({ id: 'bakery', tasks: ['buy'] });
  scenario.places.push({ id: 'bakery', type: 'bakery', at: [30, 4.7], capacity: 1 });
  const buy = { kind: 'task', task: 'buy', window: ['12:01', '12:20'] };
  scenario.activities[0].root = { kind: 'sequence', children: [buy, scenario.activities[0].root] };
  Object.assign(scenario.archetypes[0], { waitCost: 3, placeEffort: { bakery: 40 } });
  return scenario;
}

describe('what was lived', () => {
  test('alone, someone lives the effort, time and distance of their schedule', () => {
    const { schedule } = simulationOf(errand(1)).scene.people[0];
    const { lived } = runExperiment(errand(1)).record.agents[0];
    expect(lived.effort / schedule.effort).toBeCloseTo(1, 1);
    expect(Math.abs(lived.seconds - (schedule.visits[1].finish - schedule.leave))).toBeLessThan(4);
    expect(Math.abs(lived.metres - 98.4)).toBeLessThan(4);
    expect(lived.queuedSeconds).toBe(0);
    expect(lived.heldUpSeconds).toBeLessThan(2);
  });

  test('a queue costs its seconds at the cost of waiting', () => {
    const [first, second] = runExperiment(errand(2))
      .record.agents.map(({ lived }) => lived)
      .sort((a, b) => a.effort - b.effort);
    expect(second.queuedSeconds).toBeGreaterThan(29);
    expect(Math.abs(second.effort - first.effort - 3 * second.queuedSeconds)).toBeLessThan(10);
  });

  test('a lift is no distance, and stairs are their slope', () => {
    const metresBy = (kind) => {
      const scenario = twoFloors(kind, 1, 0, {}, 1);
      scenario.places[0] = { id: 'from-0', type: 'spot', at: [-10, 0], floor: 'lower' };
      scenario.places[1] = { id: 'to-0', type: 'spot', at: [18, 0], floor: 'upper' };
      return runExperiment(scenario).record.agents[0].lived.metres;
    };
    expect(metresBy('lift')).toBeLessThan(20);
    expect(metresBy('lift')).toBeGreaterThan(15);
    expect(Math.abs(metresBy('stairs') - 20 - Math.hypot(8, 4.5))).toBeLessThan(2);
  });

  test('in a jam, people are held up and their legs keep to their tracks', () => {
    const { record, tracks } = runExperiment(bottleneck(1, 60), { fps: 1 });
    const heldUp = record.agents.map(({ lived }) => lived.heldUpSeconds);
    expect(Math.max(...heldUp)).toBeGreaterThan(15);
    for (const track of tracks) {
      const [leg] = record.agents[track[0].agent].legs;
      const metresOff = ({ x, y }) => {
        let least = Infinity;
        for (let at = LEG_POINT_NUMBERS; at < leg.length; at += LEG_POINT_NUMBERS) {
          const [ax, ay, , , bx, by] = leg.slice(at - LEG_POINT_NUMBERS);
          const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
          const share = Math.max(0, Math.min(1, along));
          least = Math.min(least, Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y));
        }
        return least;
      };
      expect(Math.max(...track.filter(({ x }) => x > -1 && x < 4).map(metresOff))).toBeLessThan(0.45);
    }
  });
});
