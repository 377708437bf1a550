/** Replays two laboratory corridors: each person appears where and when the real one did. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../../common/input-error.ts';
import { runExperiment, type Sample } from '../../crowd/experiments/experiment.ts';
import { channel, walkScenario } from '../../crowd/experiments/layouts.ts';
import { mean } from '../../crowd/experiments/measures.ts';
import { readInput } from '../../formats/files.ts';
import type { Point, ScenarioMap } from '../../scenario/map.ts';
import { chartOf } from './support/plots.ts';
import type { Section, ValidationOptions } from './support/section.ts';

const TOLERANCE = 0.2;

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

function readTracks(folder: string, { name, fps, toPlan }: Experiment): Track[] {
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

function replay(folder: string, experiment: Experiment): Section {
  const real = readTracks(folder, experiment);
  const groups = real.map((track) => {
    const [first, last] = [track[0], track[track.length - 1]];
    return { count: 1, from: [first.x, first.y] as Point, to: [last.x + 0.4 * Math.sign(last.x), last.y] as Point };
  });
  const { tracks } = runExperiment(walkScenario(experiment.ground, groups), {
    adjust: (agent, index) => ({ ...agent, leave: agent.leave + real[index][0].seconds }),
  });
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

export function run({ experiments }: ValidationOptions): Section[] {
  return experiments ? EXPERIMENTS.map((experiment) => replay(experiments, experiment)) : [];
}
