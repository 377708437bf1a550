import { rectangle, ringContains } from '../../common/geometry.ts';
import { runExperiment } from '../../crowd/experiments/experiment.ts';
import { counterflow, twoFloors, walkScenario } from '../../crowd/experiments/layouts.ts';
import { clearingSeconds, densityAndSpeed, firstSamples, mean } from '../../crowd/experiments/measures.ts';
import { DOING } from '../../crowd/frames/frame.ts';
import type { Point, Ring } from '../../scenario/map.ts';
import { box, chartOf, planOf } from './support/plots.ts';
import type { Section } from './support/section.ts';

function freeWalk(): Section {
  const experiment = runExperiment(
    walkScenario(rectangle(-3, 0, 43, 2), [{ count: 1, from: [-2, 1], to: [42, 1] }], 1.33),
  );
  const [enters, leaves] = [0, 40].map((x) => firstSamples(experiment, (sample) => sample.x >= x)[0].seconds);
  return {
    title: 'RiMEA 1: keeping a speed',
    basis: 'fitted',
    text: 'One person walks 40 m of a corridor 2 m wide at 1.33 m/s, and must take 30.1 s, to within 1 s.',
    table: { header: ['Expected', 'Footfall'], rows: [['30.1 s', `${(leaves - enters).toFixed(1)} s`]] },
    holds: Math.abs(leaves - enters - 40 / 1.33) < 1,
  };
}

function stairs(): Section {
  const slopeMetres = Math.hypot(8, 4.5);
  const cases = [
    { name: 'Up (RiMEA 2)', up: 1, speed: 0.67 },
    { name: 'Down (RiMEA 3)', up: 0, speed: 0.804 },
  ].map((one) => {
    const [track] = runExperiment(twoFloors('stairs', one.up, 1 - one.up, {}, 1.34)).tracks;
    const seconds = track.filter(({ doing, x }) => doing === DOING.riding && x > 0 && x < 8).length / 10;
    return { ...one, seconds, expected: slopeMetres / one.speed };
  });
  return {
    title: 'RiMEA 2 and 3: keeping a speed on stairs',
    basis: 'fitted',
    text: `One person whose speed on the level is 1.34 m/s takes a flight 2 m wide and ${slopeMetres.toFixed(1)} m along the slope, at half that speed going up and 0.6 of it going down. The time must agree to within 0.5 s.`,
    table: {
      header: ['Way', 'Speed', 'Expected', 'Footfall'],
      rows: cases.map(({ name, speed, expected, seconds }) => [
        name,
        `${speed.toFixed(2)} m/s`,
        `${expected.toFixed(1)} s`,
        `${seconds.toFixed(1)} s`,
      ]),
    },
    holds: cases.every(({ seconds, expected }) => Math.abs(seconds - expected) < 0.5),
  };
}

const weidmann = (density: number): number => 1.34 * (1 - Math.exp(-1.913 * (1 / density - 1 / 5.4)));

function speedAgainstDensity(): Section {
  const states = [0.5, 1, 1.5, 2, 2.5, 3, 4].map((density) => {
    const group = { count: 210 * density, from: rectangle(0, 0, 70, 3), to: rectangle(299, 0, 300, 3) };
    const experiment = runExperiment(walkScenario(rectangle(0, 0, 300, 3), [group]), { fps: 2, seconds: 17 });
    return densityAndSpeed(experiment, box(28, 0, 48, 3), [8, 16]);
  });
  const curve = Array.from({ length: 53 }, (_, step): Point => [0.2 + step / 10, weidmann(0.2 + step / 10)]);
  const points = states.map(({ density, speed }): Point => [density, speed]);
  const series = [
    { name: 'Footfall', points },
    { name: 'Weidmann 1993', points: curve, isLine: true },
  ];
  return {
    title: 'RiMEA 4: speed against density',
    basis: 'fitted',
    text: "70 m of a corridor 3 m wide are filled to a density, and the middle 20 m are measured from 8 to 16 s, before the free ends are felt. (The guideline's corridor is far larger.) Speed must fall with density. The guideline sets no limit on the difference from Weidmann's curve; this test allows 0.2 m/s.",
    table: {
      header: ['Persons/m²', 'Footfall, m/s', 'Weidmann, m/s'],
      rows: points.map(([density, speed]) => [density, speed, weidmann(density)].map((value) => value.toFixed(2))),
    },
    plots: [{ file: 'speed-density.svg', svg: chartOf('Density, persons/m²', 'Speed, m/s', series) }],
    holds: points.every(
      ([density, speed], at) => Math.abs(speed - weidmann(density)) < 0.2 && (at === 0 || speed < points[at - 1][1]),
    ),
  };
}

function corner(): Section {
  const ground: Ring = [
    [0, 0],
    [12, 0],
    [12, 12],
    [10, 12],
    [10, 2],
    [0, 2],
  ];
  const scenario = walkScenario(ground, [{ count: 20, from: rectangle(0, 0, 6, 2), to: rectangle(10, 11, 12, 12) }]);
  const { tracks, record } = runExperiment(scenario);
  const inWalls = tracks.flat().filter(({ x, y }) => !ringContains(ground, [x, y])).length;
  return {
    title: 'RiMEA 6: round a corner',
    basis: 'predicted',
    text: 'Twenty people take a left turn in a corridor 2 m wide. All must arrive, and none may pass through a wall.',
    table: { header: ['Arrived', 'Positions in walls'], rows: [[record.summary.finished, inWalls]] },
    plots: [
      { file: 'corner.svg', svg: planOf(scenario, { label: 'The tracks', view: box(-8, -0.5, 20, 12.5), tracks }) },
    ],
    holds: record.summary.finished === 20 && inWalls === 0,
  };
}

function opposingStreams(): Section {
  const counts = [0, 10, 50, 100];
  // Ten oncoming cost less than the last one's time varies from seed to seed.
  const experiments = counts.map((count) =>
    [1, 2, 3].map((seed) => runExperiment(counterflow(2, 100, count), { fps: 2, seed })),
  );
  const times = experiments.map((runs) =>
    mean(runs.map((run) => clearingSeconds({ ...run, tracks: run.tracks.slice(0, 100) }))),
  );
  const drawing = {
    label: '100 against 100, after 30 s',
    view: box(-10.5, -5.5, 20.5, 5.5),
    people: experiments[3][0].frames[60],
    secondGroup: 100,
  };
  return {
    title: 'IMO 8: counterflow',
    basis: 'fitted',
    text: 'A hundred people go from one room of 10 × 10 m to another, through a corridor 10 m long and 2 m wide, while others come the opposite way. The more they meet, the longer they must take, and all must arrive. The times are means over three seeds.',
    table: {
      header: ['Oncoming', 'Time for the hundred'],
      rows: counts.map((count, at) => [count, `${times[at].toFixed(1)} s`]),
    },
    plots: [{ file: 'counterflow.svg', svg: planOf(counterflow(2, 0, 0), drawing) }],
    holds: times.every(
      (time, at) =>
        experiments[at].every(({ record }) => record.summary.unfinished === 0) && (at === 0 || time > times[at - 1]),
    ),
  };
}

export function run(): Section[] {
  return [freeWalk(), stairs(), speedAgainstDensity(), corner(), opposingStreams()];
}
