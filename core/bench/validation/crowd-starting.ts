import { drawAgents } from '../../agents/draw.ts';
import { rectangle } from '../../common/geometry.ts';
import { runExperiment } from '../../crowd/experiments/experiment.ts';
import { walkScenario } from '../../crowd/experiments/layouts.ts';
import type { Section } from './support/section.ts';

const NOON = 12 * 3600;
const PEOPLE = 10;
const MOVED_METRES = 0.2;
const LATEST_SECONDS = 1;

export function run(): Section[] {
  const ground = {
    areas: [
      { id: 'room', outline: rectangle(0, 0, 8, 5) },
      { id: 'exit', outline: rectangle(8, 2, 12, 3) },
    ],
  };
  const scenario = walkScenario(ground, [{ count: PEOPLE, from: rectangle(0, 0, 8, 5), to: [11.5, 2.5] }]);
  Object.assign(scenario.populations[0], { present: true, leave: { uniform: ['12:00:10', '12:01:40'] } });
  const agents = drawAgents(scenario, 1);
  const { tracks } = runExperiment(scenario, { seed: 1 });
  const people = tracks.map((track) => {
    const [{ agent, x, y, seconds: appears }] = track;
    const given = agents[agent].leave - NOON;
    const moves = track.find((now) => Math.hypot(now.x - x, now.y - y) > MOVED_METRES)?.seconds ?? Number.NaN;
    return { agent, appears, given, moves };
  });
  people.sort((a, b) => a.given - b.given);
  return [
    {
      title: 'RiMEA 5: time before setting off',
      basis: 'predicted',
      text: `${PEOPLE} people stand in a room of 8 × 5 m with an exit of 1 m. Each is given a time between 10 and 100 s. All must be in the room within the first second, and each must first have moved ${MOVED_METRES} m within ${LATEST_SECONDS} s after their own time.`,
      table: {
        header: ['Person', 'Given, s', 'Has moved, s'],
        rows: people.map(({ agent, given, moves }) => [agent + 1, given.toFixed(0), moves.toFixed(1)]),
      },
      holds:
        people.length === PEOPLE &&
        people.every(({ appears, given, moves }) => appears <= 1 && moves >= given && moves <= given + LATEST_SECONDS),
    },
  ];
}
