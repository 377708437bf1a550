import { rectangle } from '../../common/geometry.ts';
import { type Experiment, runExperiment } from '../../crowd/experiments/experiment.ts';
import { bottleneck, channel, walkScenario } from '../../crowd/experiments/layouts.ts';
import { clearingSeconds, firstSamples, isWithin, steadyFlow } from '../../crowd/experiments/measures.ts';
import type { Point, Ring } from '../../scenario/map.ts';
import { box, chartOf, cumulative, planOf } from './support/plots.ts';
import type { Section } from './support/section.ts';

/** Width in metres and persons a second, from Seyfried et al. 2009. */
const MEASURED_FLOWS: Point[] = [
  [0.8, 1.29],
  [0.9, 1.67],
  [1, 1.9],
  [1.1, 2.12],
  [1.2, 2.36],
];

/** Through 3 m, 2.4 persons/m/s were measured. */
const BROAD_FLOW: Point = [3, 7.2];

function flowByWidth(): Section {
  const flowAt = (width: number): Point => {
    const experiment = runExperiment(bottleneck(width, width > 1.5 ? 300 : 120), { fps: 5 });
    return [width, steadyFlow(firstSamples(experiment, ({ x }) => x >= 0.4))];
  };
  const measuredFlows = [...MEASURED_FLOWS, BROAD_FLOW];
  const flows = measuredFlows.map(([width]) => flowAt(width));
  const errors = measuredFlows.map(([, measured], at) => flows[at][1] / measured - 1);
  const series = [
    { name: 'Footfall', points: flows },
    { name: 'Measured', points: measuredFlows, isLine: true },
  ];
  return {
    title: 'Flow through a bottleneck, by width',
    basis: 'fitted',
    text: 'A crowd leaves a room through a passage 2.8 m long. The flow leaves out the first and the last tenth of them, and must be within 20% of what Seyfried et al. (2009) measured up to 1.2 m, and within 15% of the 2.4 persons/m/s measured through 3 m.',
    table: {
      header: ['Width, m', 'Footfall, persons/s', 'Measured', 'Difference'],
      rows: flows.map(([width, flow], at) => [
        width,
        flow.toFixed(2),
        measuredFlows[at][1].toFixed(2),
        `${Math.round(100 * errors[at])}%`,
      ]),
    },
    plots: [{ file: 'bottleneck.svg', svg: chartOf('Width, m', 'Flow, persons/s', series) }],
    holds: errors.every((error, at) => Math.abs(error) <= (at < MEASURED_FLOWS.length ? 0.2 : 0.15)),
  };
}

function exitFlow(): Section {
  const scenario = walkScenario(
    channel(-8, [
      [8, 5],
      [0.2, 1],
      [4, 5],
    ]),
    [{ count: 100, from: rectangle(-8, -2.5, 0, 2.5), to: rectangle(3, -2.5, 4.2, 2.5) }],
  );
  const presets = (['cautious', 'measured'] as const).map((crowdPreset) => {
    const passings = firstSamples(
      runExperiment({ ...scenario, settings: { crowdPreset } }, { fps: 5 }),
      ({ x }) => x >= 0.2,
    );
    return { crowdPreset, passings, flow: steadyFlow(passings) };
  });
  return {
    title: 'IMO 4: flow through an exit',
    basis: 'fitted',
    text: 'A hundred people leave a room of 8 × 5 m by a door 1 m wide. With the `cautious` preset the flow must stay under 1.33 persons/s. The default preset follows laboratory measurements, which are higher.',
    table: {
      header: ['Preset', 'Persons/m/s'],
      rows: presets.map(({ crowdPreset, flow }) => [crowdPreset, flow.toFixed(2)]),
    },
    plots: [
      {
        file: 'exit.svg',
        svg: chartOf(
          'Seconds',
          'People out',
          presets.map((one) => cumulative(one.crowdPreset, one.passings)),
        ),
      },
    ],
    holds: presets[0].flow < 1.33 && presets[0].passings.length === 100,
  };
}

function hallExperiment(opensNorth: boolean): Experiment {
  const passage = (x: number, isNorth: boolean): Ring =>
    rectangle(x - 0.5, isNorth ? 20 : -3, x + 0.5, isNorth ? 23 : 0);
  const groups = [7.5, 22.5].flatMap((x) =>
    [false, true].map((isNorth) => {
      const from = rectangle(x - 7.5, isNorth ? 10 : 0, x + 7.5, isNorth ? 20 : 10);
      return { count: 250, from, to: passage(x, isNorth && opensNorth) };
    }),
  );
  const outlines = [rectangle(0, 0, 30, 20), ...groups.map(({ to }) => to)];
  const areas = outlines.map((outline, index) => ({ id: `area-${index}`, outline }));
  const beyondDoor = groups.map((group) => ({
    ...group,
    to: group.to.map(([x, y]): Point => [x, y === 0 ? -1 : y === 20 ? 21 : y]),
  }));
  return runExperiment(walkScenario({ areas }, beyondDoor), { fps: 0.5 });
}

function closingExits(): Section {
  const [four, two] = [hallExperiment(true), hallExperiment(false)];
  const ratio = clearingSeconds(two) / clearingSeconds(four);
  const inside = (name: string, { frames }: Experiment) => ({
    name,
    isLine: true,
    points: frames.map((frame): Point => [frame[0].seconds, frame.length]),
  });
  return {
    title: 'RiMEA 9: closing two of four exits',
    basis: 'predicted',
    text: 'A thousand people leave a room of 30 × 20 m, each quarter by its nearest open exit, 1 m wide. With the two exits of one wall closed it must take 1.7 to 2.3 times as long.',
    table: {
      header: ['Four exits', 'Two exits', 'Ratio'],
      rows: [[`${clearingSeconds(four)} s`, `${clearingSeconds(two)} s`, ratio.toFixed(2)]],
    },
    plots: [
      {
        file: 'hall.svg',
        svg: chartOf('Seconds', 'People inside', [inside('Four exits', four), inside('Two exits', two)]),
      },
    ],
    holds: ratio >= 1.7 && ratio <= 2.3 && two.record.summary.finished === 1000,
  };
}

function roomsInARow(): Section {
  const ground = channel(-10, [
    [10, 10],
    [5, 1],
    [10, 10],
    [3, 1],
  ]);
  const scenario = walkScenario(ground, [
    { count: 150, from: rectangle(-10, -5, -5, 5), to: rectangle(17, -0.5, 18, 0.5) },
  ]);
  const { frames } = runExperiment(scenario, { fps: 1 });
  const [first, second] = [0, 15].map(
    (x) =>
      Math.max(...frames.map((frame) => frame.filter((one) => isWithin(box(x - 3, -1.5, x, 1.5), one)).length)) / 9,
  );
  return {
    title: 'RiMEA 12: two rooms in a row',
    basis: 'predicted',
    text: '150 people cross two rooms of 10 × 10 m, each with an exit 1 m wide. The first exit meters the flow, so a jam (over 2 persons/m² in the 3 × 3 m before an exit) must form there and not at the second.',
    table: {
      header: ['Exit', 'Highest density, persons/m²'],
      rows: [
        ['First', first.toFixed(1)],
        ['Second', second.toFixed(1)],
      ],
    },
    plots: [
      {
        file: 'rooms.svg',
        svg: planOf(scenario, { label: 'After 40 s', view: box(-10.5, -5.5, 18.5, 5.5), people: frames[40] }),
      },
    ],
    holds: first > 2 && second < 2,
  };
}

export function run(): Section[] {
  return [flowByWidth(), exitFlow(), closingExits(), roomsInARow()];
}
