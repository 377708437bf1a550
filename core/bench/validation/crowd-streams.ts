/** Dense streams on stairs, round a corner and in single file. */
import { rectangle } from '../../common/geometry.ts';
import { type Experiment, runExperiment } from '../../crowd/experiments/experiment.ts';
import { twoFloors, walkScenario } from '../../crowd/experiments/layouts.ts';
import { clearingSeconds, densityAndSpeed, firstSamples, steadyFlow } from '../../crowd/experiments/measures.ts';
import { leavingOver } from '../../crowd/experiments/questions.ts';
import type { Point, Ring } from '../../scenario/map.ts';
import { box, chartOf, planOf } from './support/plots.ts';
import type { Section } from './support/section.ts';

function stairsByWidth(): Section {
  const flows = [0.9, 1.15, 1.3, 1.5, 1.75, 2, 2.4].map((width): Point => {
    const experiment = runExperiment(twoFloors('stairs', 80, 0, { width }), { fps: 2 });
    return [width, steadyFlow(firstSamples(experiment, ({ x }) => x > 8))];
  });
  return {
    title: 'Flow up stairs, by width',
    basis: 'fitted',
    text: 'Eighty people climb a flight. Each width must carry more than the last, and 0.8 to 1.15 persons/m/s.',
    table: {
      header: ['Width, m', 'Persons/s', 'Persons/m/s'],
      rows: flows.map(([width, flow]) => [width, flow.toFixed(2), (flow / width).toFixed(2)]),
    },
    holds: flows.every(
      ([width, flow], at) => flow > 0.8 * width && flow < 1.15 * width && (at === 0 || flow > flows[at - 1][1]),
    ),
  };
}

/** The slowest and the fastest speeds that Corbetta and others saw at 0.6 to 1.5 persons/m², rounded outwards. */
const STAIR_SPEEDS = { up: [0.39, 1.03], down: [0.5, 1.13] };

function speedOnStairs(): Section {
  const states = (['up', 'down'] as const).map((way) =>
    [100, 60, 0].map((leavingSeconds) => {
      const scenario = twoFloors('stairs', way === 'up' ? 100 : 0, way === 'up' ? 0 : 100, { width: 2 });
      const experiment = runExperiment(leavingSeconds > 0 ? leavingOver(scenario, leavingSeconds) : scenario, {
        fps: 2,
      });
      const { density, speed } = densityAndSpeed(experiment, box(1.5, -1, 6.5, 1), [25, 55]);
      return { way, leavingSeconds, density, speed: Math.abs(speed) };
    }),
  );
  const series = states.map((list) => ({
    name: list[0].way,
    points: list.map(({ density, speed }): Point => [density, speed]),
  }));
  const [up, down] = states;
  return {
    title: 'RiMEA 13: speed against density on stairs',
    basis: 'predicted',
    text: `A hundred people take a flight 2 m wide, spread over some time or all at once, and 5 m of it are measured in plan. Down must be faster than up, the densest stream slower than the thinnest, and every speed within what Corbetta and others observed at 0.6 to 1.5 persons/m²: ${STAIR_SPEEDS.up.join(' to ')} m/s up, and ${STAIR_SPEEDS.down.join(' to ')} down. The stairs' greatest flow is fitted, but not these speeds.`,
    table: {
      header: ['Way', 'Leaving over', 'Persons/m²', 'Speed, m/s'],
      rows: states
        .flat()
        .map(({ way, leavingSeconds, density, speed }) => [
          way,
          `${leavingSeconds} s`,
          density.toFixed(2),
          speed.toFixed(2),
        ]),
    },
    plots: [{ file: 'stairs.svg', svg: chartOf('Density, persons/m²', 'Speed, m/s', series) }],
    holds:
      up.every(({ speed }, at) => speed < down[at].speed) &&
      states.every((list) => list[2].speed < list[0].speed) &&
      states.flat().every(({ way, speed }) => speed >= STAIR_SPEEDS[way][0] && speed <= STAIR_SPEEDS[way][1]),
  };
}

function largeCrowdAtACorner(): Section {
  const [width, leg, count] = [20, 20, 500];
  const from = rectangle(-leg, 0, -2, width);
  const straight = (metres: number): Experiment =>
    runExperiment(
      walkScenario(rectangle(-leg, 0, metres + 1, width), [
        { count, from, to: rectangle(metres, 0, metres + 1, width) },
      ]),
      { fps: 1 },
    );
  const bend: Ring = [
    [-leg, 0],
    [0, 0],
    [0, -leg - 1],
    [width, -leg - 1],
    [width, width],
    [-leg, width],
  ];
  const scenario = walkScenario(bend, [{ count, from, to: rectangle(0, -leg - 1, width, -leg) }]);
  const runs = [straight(leg), runExperiment(scenario, { fps: 1 }), straight(leg + (Math.PI / 2) * width)];
  const times = runs.map(clearingSeconds);
  const names = ['Straight, as long as the inner wall', 'Round the corner', 'Straight, as long as the outer bend'];
  return {
    title: 'RiMEA 15: a large crowd round a corner',
    basis: 'predicted',
    text: `${count} people walk round a right angle in a street ${width} m wide. They must take longer than on a straight street as long as its inner wall, and less long than on one as long as a bend round its outer side.`,
    table: { header: ['Street', 'Time for all'], rows: names.map((name, at) => [name, `${times[at]} s`]) },
    plots: [
      {
        file: 'large-corner.svg',
        svg: planOf(scenario, { label: 'After 20 s', view: box(-40, -22, 40, 21), people: runs[1].frames[20] }),
      },
    ],
    holds: runs.every(({ record }) => record.summary.finished === count) && times[0] < times[1] && times[1] < times[2],
  };
}

/** Persons a metre, and the speeds between which the middle 80% of those measured lie. */
const SINGLE_FILE = [
  [0.5, 0.71, 1.39],
  [0.9, 0.45, 1.1],
  [1.3, 0.19, 0.61],
  [1.9, 0.05, 0.31],
];

function singleFile(): Section {
  const states = SINGLE_FILE.map(([perMetre, least, most]) => {
    const people = Array.from({ length: Math.round(100 * perMetre) }, (_, at) => ({
      count: 1,
      from: [at / perMetre, 0] as Point,
      to: [199, 0] as Point,
    }));
    const experiment = runExperiment(walkScenario(rectangle(-1, -0.4, 200, 0.4), people), { fps: 1, seconds: 26 });
    const { density, speed } = densityAndSpeed(experiment, box(35, -0.4, 65, 0.4), [10, 25]);
    return { perMetre, found: 0.8 * density, speed, least, most };
  });
  return {
    title: 'RiMEA 16: speed in single file',
    basis: 'fitted',
    text: 'People are spaced evenly along 100 m of a passage 0.8 m wide, which stands for the ring of the experiments. The middle 30 m are measured from 10 to 25 s. The mean speed must lie among the middle 80% of measured speeds.',
    table: {
      header: ['Persons/m, placed', 'Found', 'Footfall, m/s', 'Measured, m/s'],
      rows: states.map(({ perMetre, found, speed, least, most }) => [
        perMetre,
        found.toFixed(2),
        speed.toFixed(2),
        `${least} to ${most}`,
      ]),
    },
    holds: states.every(({ speed, least, most }) => speed >= least && speed <= most),
  };
}

export function run(): Section[] {
  return [stairsByWidth(), speedOnStairs(), largeCrowdAtACorner(), singleFile()];
}
