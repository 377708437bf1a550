/** Replays two laboratory corridors and a corner: each person appears where and when the real one did. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../../common/input-error.ts';
import { runExperiment, type Sample } from '../../crowd/experiments/experiment.ts';
import { channel, walkScenario } from '../../crowd/experiments/layouts.ts';
import { mean } from '../../crowd/experiments/measures.ts';
import { readInput } from '../../formats/files.ts';
import type { Point, Ring, ScenarioMap } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { box, chartOf, planOf } from './support/plots.ts';
import type { Section, ValidationOptions } from './support/section.ts';

const TOLERANCE = 0.2;
const CORNER_TOLERANCE = 0.15;

interface Experiment {
  name: string;
  title: string;
  fps: number;
  /** From the file's centimetres to metres, with the corridor along x about y = 0. */
  toPlan(x: number, y: number): Point;
  ground: Partial<ScenarioMap>;
}

const EXPERIMENTS: Experiment[] = [
  {
    name: 'uo-180-180-120',
    title: 'one way, 1.8 m wide, with an exit of 1.2 m',
    fps: 16,
    toPlan: (x, y) => [-y / 100, x / 100 - 0.9],
    ground: channel(-8.5, [
      [4.5, 3.8],
      [8, 1.8],
      [0.4, 1.2],
      [2.6, 3.8],
    ]),
  },
  {
    name: 'bi_corr_400_b_03',
    title: 'both ways, 4.1 m wide',
    fps: 25,
    toPlan: (x, y) => [x / 100, y / 100 - 2.05],
    ground: channel(-6.5, [
      [1.5, 7],
      [10, 4.1],
      [1, 7],
    ]),
  },
];

type Track = Pick<Sample, 'seconds' | 'x' | 'y'>[];

function readTracks(folder: string, { name, fps, toPlan }: Pick<Experiment, 'name' | 'fps' | 'toPlan'>): Track[] {
  const file = [`${name}.txt`, `${name}.txt.gz`].map((ending) => join(folder, ending)).find(existsSync);
  if (!file) throw new InputError(`there is no ${name}.txt or ${name}.txt.gz`, { file: folder });
  const bytes = readInput(file);
  const lines = new TextDecoder().decode(file.endsWith('.gz') ? gunzipSync(bytes) : bytes).split('\n');
  const tracks = new Map<number, Track>();
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('#') || !line.trim()) continue;
    const [id, frame, fileX, fileY] = line.trim().split(/\s+/).map(Number);
    if (Number.isNaN(id + frame + fileX + fileY))
      throw new InputError('expected id, frame, x and y', { file, where: `line ${index + 1}` });
    const [x, y] = toPlan(fileX, fileY);
    if (!tracks.has(id)) tracks.set(id, []);
    tracks.get(id)?.push({ seconds: frame / fps, x, y });
  }
  return [...tracks.values()];
}

/** For each who walks from x = -4 to x = 4 or back: when they entered, and how long they took. */
function passages(tracks: Track[]): Point[] {
  return tracks.flatMap((track): Point[] => {
    const way = track[0].x < 0 ? 1 : -1;
    const [enters, leaves] = [-4, 4].map((line) => track.find(({ x }) => way * x >= line)?.seconds);
    return enters === undefined || leaves === undefined ? [] : [[enters, leaves - enters]];
  });
}

/** Person `i` of the scenario sets out when the real one was first seen. */
function walkedLike(real: Track[], scenario: Scenario): Sample[][] {
  return runExperiment(scenario, {
    adjust: (agent, index) => ({ ...agent, leave: agent.leave + real[index][0].seconds }),
  }).tracks;
}

function replay(folder: string, experiment: Experiment): Section {
  const real = readTracks(folder, experiment);
  const groups = real.map((track) => {
    const [first, last] = [track[0], track[track.length - 1]];
    return { count: 1, from: [first.x, first.y] as Point, to: [last.x + 0.4 * Math.sign(last.x), last.y] as Point };
  });
  const tracks = walkedLike(real, walkScenario(experiment.ground, groups));
  const series = [
    { name: 'Footfall', points: passages(tracks) },
    { name: 'Measured', points: passages(real) },
  ];
  const means = series.map(({ points }) => mean(points.map(([, seconds]) => seconds)));
  return {
    title: `Measured corridor: ${experiment.title}`,
    basis: 'fitted',
    text: `The run \`${experiment.name}\` from the pedestrian data archive of Forschungszentrum Jülich. Each person appears where and when the real one was first seen, with a drawn free speed, and walks to where they were last seen. The mean time over the middle 8 m must be within ${100 * TOLERANCE}% of the measured one.`,
    table: {
      header: ['', 'People', 'Mean travel time'],
      rows: series.map(({ name, points }, at) => [name, points.length, `${means[at].toFixed(1)} s`]),
    },
    plots: [{ file: `${experiment.name}.svg`, svg: chartOf('Time of entering, s', 'Travel time over 8 m, s', series) }],
    holds: Math.abs(means[0] / means[1] - 1) <= TOLERANCE && series[0].points.length >= series[1].points.length,
  };
}

/** People come from the east and leave to the north. The inner corner is the origin. */
function replayCorner(folder: string): Section {
  const real = readTracks(folder, { name: 'corner', fps: 16, toPlan: (x, y) => [x, y] });
  const ground: Ring = [
    [0, 0],
    [0, 6],
    [-3, 6],
    [-3, -3],
    [5, -3],
    [5, 0],
  ];
  const groups = real.map((track) => {
    const [first, last] = [track[0], track[track.length - 1]];
    return { count: 1, from: [first.x, first.y] as Point, to: [last.x, last.y + 0.4] as Point };
  });
  const scenario = walkScenario(ground, groups, { normal: [1.53, 0.2], min: 1, max: 2.1 });
  const tracks = walkedLike(real, scenario);
  const [ours, theirs] = [tracks, real].map((all: Track[]) => ({
    people: all.length,
    seconds: mean(all.map((track, at) => track[track.length - 1].seconds - real[at][0].seconds)),
    metres: mean(all.map((track) => Math.min(...track.map(({ x, y }) => Math.hypot(x, y))))),
  }));
  const rowOf = (name: string, { people, seconds, metres }: typeof ours): (string | number)[] => [
    name,
    people,
    `${seconds.toFixed(1)} s`,
    `${metres.toFixed(2)} m`,
  ];
  return {
    title: 'Measured corner: a right angle, 3 m wide',
    basis: 'fitted',
    text: `The run \`corner\` from the same archive, replayed in the same way, with free speeds of 1.53 ± 0.2 m/s, at which its leaders walk. The mean time from first to last sight, and the mean of the nearest that each comes to the inner corner, must be within ${100 * CORNER_TOLERANCE}% of the measured ones.`,
    table: {
      header: ['', 'People', 'Mean travel time', 'From the inner corner'],
      rows: [rowOf('Footfall', ours), rowOf('Measured', theirs)],
    },
    plots: [
      {
        file: 'measured-corner.svg',
        svg: planOf(scenario, { label: 'The simulated tracks', view: box(-8, -3.5, 10, 6.5), tracks }),
      },
    ],
    holds:
      ours.people === theirs.people &&
      [ours.seconds / theirs.seconds, ours.metres / theirs.metres].every(
        (ratio) => Math.abs(ratio - 1) <= CORNER_TOLERANCE,
      ),
  };
}

export function run({ experiments }: ValidationOptions): Section[] {
  if (!experiments) return [];
  return [...EXPERIMENTS.map((experiment) => replay(experiments, experiment)), replayCorner(experiments)];
}
