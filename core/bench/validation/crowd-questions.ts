import { clockOf } from '../../common/clock.ts';
import { rectangle } from '../../common/geometry.ts';
import { meanOf } from '../../common/numbers.ts';
import { runExperiment } from '../../crowd/experiments/experiment.ts';
import { walkScenario } from '../../crowd/experiments/layouts.ts';
import { leavingOver, partedHall, roomWithExits, rowOfDesks } from '../../crowd/experiments/questions.ts';
import type { Lived, RunRecord } from '../../crowd/stored-run.ts';
import type { MapEvent, Point, Ring } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { box, planOf } from './support/plots.ts';
import type { Section } from './support/section.ts';

type Answer = [question: string, expected: string, found: string, holds: boolean];

const recordOf = (scenario: Scenario): RunRecord => runExperiment(scenario, { fps: 0.01 }).record;
const through = ({ summary }: RunRecord): number[] => summary.counters.map((one) => one.forward + one.backward);
const clearing = ({ span }: RunRecord): number => Math.round(span[1] - span[0]);
const meanLived = ({ agents }: RunRecord, figure: keyof Lived): number =>
  Math.round(meanOf(agents.map(({ lived }) => lived?.[figure] ?? 0)) ?? 0);

function choiceOfExit(): Section {
  const exits = [22.5, 27.5].map((x): [Point, Point] => [
    [x, 20],
    [0, 1],
  ]);
  const scenario = roomWithExits(rectangle(0, 0, 30, 20), rectangle(0.3, 0.3, 20, 19.7), 1000, exits);
  const { record, frames } = runExperiment(scenario, { fps: 0.05 });
  const [near, far] = through(record);
  return {
    title: 'RiMEA 11: choice of exit',
    basis: 'fitted',
    text: 'A thousand people start at one end of a room with two exits of 1 m at the other, 5 m apart. The nearer must be preferred, and the further used once there is a jam.',
    table: { header: ['Nearer exit', 'Further exit', 'Cleared in'], rows: [[near, far, `${clearing(record)} s`]] },
    plots: [
      {
        file: 'exits.svg',
        svg: planOf(scenario, { label: 'After 100 s', view: box(-0.5, -0.5, 30.5, 23.5), people: frames[5] }),
      },
    ],
    holds: near >= far && far >= 300 && record.summary.finished === 1000,
  };
}

function secondDesk(): Answer {
  const [one, two] = [[40], [40, 43]].map((xs) =>
    meanLived(
      recordOf(
        leavingOver(
          rowOfDesks(
            xs.map((x) => [x, 1]),
            120,
            50,
          ),
          3600,
        ),
      ),
      'queuedSeconds',
    ),
  );
  const question = 'A second desk, for 50 people in an hour who take 2 minutes each';
  return [question, 'Most of the wait goes', `Mean wait from ${one} to ${two} s`, two < one / 4];
}

function narrowerDoor(): Answer {
  const doors: [number, number][] = [
    [14, 3],
    [10, 0.8],
  ];
  const [wide, narrow] = doors.map((door) => meanLived(recordOf(partedHall([door], 300)), 'seconds'));
  const question = 'A door of 3 m becomes a nearer one of 0.8 m, for 300 people';
  return [question, 'Trips take far longer', `Mean trip from ${wide} to ${narrow} s`, narrow > 2 * wide];
}

function spareDoor(): Answer {
  const doors: [number, number][] = [
    [14, 3],
    [10, 0.8],
  ];
  const [before, after] = [1, 2].map((count) => clearing(recordOf(partedHall(doors.slice(0, count), 300))));
  return [
    'A door of 0.8 m is added beside one of 3 m',
    'No harm',
    `Cleared in ${after} s, from ${before} s`,
    after <= before,
  ];
}

function twoExits(): Answer {
  const exits: [Point, Point][] = [
    [
      [0, 10],
      [-1, 0],
    ],
    [
      [40, 10],
      [1, 0],
    ],
  ];
  const [west, east] = through(recordOf(roomWithExits(rectangle(0, 0, 40, 20), rectangle(1, 1, 33, 19), 400, exits)));
  const question = 'A hall with an exit at each end, whose 400 people stand nearer the west';
  return [question, 'Each takes 40% or more', `${west} west, ${east} east`, Math.min(west, east) >= 160];
}

function footbridge(): Answer {
  const target = { street: { from: [20, -3] as Point, to: [20, 3] as Point } };
  const events = Array.from({ length: 24 }, (_, at): MapEvent => {
    const seconds = 12 * 3600 + 30 * at + (at % 2 === 0 ? 45 : 30);
    return { id: `light-${at}`, time: clockOf(seconds), change: at % 2 === 0 ? 'open' : 'close', target };
  });
  const tripWith = (...bridge: Ring[]): number => {
    const outlines = [rectangle(0, -5, 15, 5), rectangle(15, -2, 25, 2), rectangle(25, -5, 40, 5), ...bridge];
    const areas = outlines.map((outline, index) => ({ id: `area-${index}`, outline }));
    const group = { count: 100, from: rectangle(0, -5, 3, 5), to: rectangle(37, -5, 40, 5) };
    return meanLived(recordOf({ ...leavingOver(walkScenario({ areas }, [group]), 480), events }), 'seconds');
  };
  const [before, after] = [
    tripWith(),
    tripWith(rectangle(12, 5, 15, 150), rectangle(25, 5, 28, 150), rectangle(12, 147, 28, 150)),
  ];
  const question = 'A footbridge 150 m from a crossing with 45 s of red';
  return [question, 'Nobody takes it', `Mean trip from ${before} to ${after} s`, Math.abs(after - before) <= 1];
}

function designQuestions(): Section {
  const answers = [secondDesk(), narrowerDoor(), spareDoor(), twoExits(), footbridge()];
  return {
    title: 'Design questions',
    basis: 'fitted',
    text: 'Changes whose effect is known by reasoning. The figures are what people lived.',
    table: {
      header: ['Change', 'Expected', 'Footfall'],
      rows: answers.map(([question, expected, found]) => [question, expected, found]),
    },
    holds: answers.every(([, , , holds]) => holds),
  };
}

export function run(): Section[] {
  return [choiceOfExit(), designQuestions()];
}
