/** The RiMEA tests of who people are, and of their ways through buildings. */
import { rectangle } from '../../common/geometry.ts';
import { type Experiment, runExperiment } from '../../crowd/experiments/experiment.ts';
import { type Group, walkScenario } from '../../crowd/experiments/layouts.ts';
import { clearingSeconds, isWithin, mean } from '../../crowd/experiments/measures.ts';
import type { Connector, Point, Ring, ScenarioMap } from '../../scenario/map.ts';
import type { DrawnNumber } from '../../scenario/scenario.ts';
import { box, planOf } from './support/plots.ts';
import type { Section } from './support/section.ts';

/** Years of age, and metres a second on Weidmann's curve. */
const SPEED_BY_AGE = [
  [20, 1.62],
  [30, 1.54],
  [40, 1.48],
  [50, 1.41],
  [60, 1.27],
  [70, 1.07],
];
const PEOPLE_OF_AN_AGE = 25;

function speedsByAge(): Section {
  const deviation = 0.1;
  const groups = SPEED_BY_AGE.map((_, at) => ({
    count: PEOPLE_OF_AN_AGE,
    from: rectangle(0, 100 * at, 10, 100 * at + 100),
    to: rectangle(50, 100 * at, 51, 100 * at + 100),
  }));
  const scenario = walkScenario(rectangle(0, 0, 51, 100 * groups.length), groups);
  scenario.archetypes = SPEED_BY_AGE.map(([age, speed]) => ({
    id: `age-${age}`,
    paces: [{ id: 'walk', speed: { normal: [speed, deviation] }, cost: 1 }],
    waitCost: 1,
  }));
  for (const [at, population] of scenario.populations.entries()) population.archetype = scenario.archetypes[at].id;
  const speeds = runExperiment(scenario, { fps: 1, seconds: 16 }).tracks.map(
    (track) => Math.hypot(track[14].x - track[4].x, track[14].y - track[4].y) / 10,
  );
  const ages = SPEED_BY_AGE.map(([age, given], at) => {
    const walked = speeds.slice(at * PEOPLE_OF_AN_AGE, (at + 1) * PEOPLE_OF_AN_AGE);
    const middle = mean(walked);
    return { age, given, middle, spread: Math.sqrt(mean(walked.map((speed) => (speed - middle) ** 2))) };
  });
  return {
    title: 'RiMEA 7: speeds by age',
    basis: 'predicted',
    text: `${PEOPLE_OF_AN_AGE} people of each age cross an open field. Their free speeds are drawn about Weidmann's figure for that age, with a deviation of ${deviation} m/s. The speeds are then read from their tracks: the mean and the deviation must be within 0.06 m/s of those given, which is three standard errors of the mean. This checks the program, and says nothing of real people.`,
    table: {
      header: ['Age', 'Given, m/s', 'Walked, m/s', 'Deviation'],
      rows: ages.map(({ age, given, middle, spread }) => [
        age,
        ...[given, middle, spread].map((value) => value.toFixed(2)),
      ]),
    },
    holds: ages.every(
      ({ given, middle, spread }) => Math.abs(middle - given) < 0.06 && Math.abs(spread - deviation) < 0.06,
    ),
  };
}

/** A corridor 2 m wide along y = 0, with rooms of 3 × 3 m on both sides: first the northern ones, from the west. */
function officeFloor(roomsASide: number, floor: string): { rooms: Ring[]; areas: ScenarioMap['areas'] } {
  const sites = [1, -1].flatMap((side) => Array.from({ length: roomsASide }, (_, at): Point => [3.2 * at, side]));
  const strip = ([x, side]: Point, west: number, east: number, near: number, far: number): Ring =>
    rectangle(x + west, Math.min(side * near, side * far), x + east, Math.max(side * near, side * far));
  const rooms = sites.map((site) => strip(site, 0, 3, 1.2, 4.2));
  const outlines = [rectangle(0, -1, 3.2 * roomsASide, 1), ...rooms, ...sites.map((site) => strip(site, 1, 2, 1, 1.2))];
  return { rooms, areas: outlines.map((outline, at) => ({ id: `${floor}-${at}`, outline, floor })) };
}

const flight = (id: string, from: Point, lower: string, to: Point, upper: string): Connector => ({
  id,
  kind: 'stairs',
  width: 2,
  stops: [
    { at: from, floor: lower },
    { at: to, floor: upper },
  ],
});

function threeStoreys(speed: DrawnNumber): Experiment {
  const floors = [0, 1, 2].map((level) => ({ id: `level-${level}`, elevation: 3 * level }));
  const storeys = floors.map(({ id }) => ({ floor: id, ...officeFloor(5, id) }));
  const landings = floors.flatMap(({ id }) =>
    [rectangle(16, -3.5, 18.5, 3.5), rectangle(24, -3.5, 26.5, 3.5), rectangle(18.5, -1, 24, 1)].map((outline, at) => ({
      id: `${id}-landing-${at}`,
      outline,
      floor: id,
    })),
  );
  const map = {
    floors,
    areas: [...storeys.flatMap(({ areas }) => areas), ...landings],
    connectors: [
      flight('lower', [24.5, -2.3], 'level-0', [18, -2.3], 'level-1'),
      flight('upper', [24.5, 2.3], 'level-1', [18, 2.3], 'level-2'),
    ],
  };
  const groups = storeys.flatMap(({ floor, rooms }) =>
    rooms.map((from) => ({ count: 4, from, fromFloor: floor, to: rectangle(25.5, 2, 26.5, 3.5), toFloor: 'level-0' })),
  );
  return runExperiment(walkScenario(map, groups, speed), { fps: 1 });
}

function parameterStudy(): Section {
  const speeds: [string, DrawnNumber][] = [
    ['0.75', 0.75],
    ['1', 1],
    ['1.25', 1.25],
    ['1.5', 1.5],
    ['0.5 to 1.5, evenly', { uniform: [0.5, 1.5] }],
  ];
  const runs = speeds.map(([, speed]) => threeStoreys(speed));
  const times = runs.map(clearingSeconds);
  return {
    title: 'RiMEA 8: varying a parameter',
    basis: 'predicted',
    text: "120 people leave 30 rooms on three storeys by stairs 2 m wide. (The guideline's building is larger.) The faster they walk, the sooner it must be empty; and people of mixed speeds must take longer than if all had their mean.",
    table: { header: ['Free speed, m/s', 'Time to empty'], rows: speeds.map(([name], at) => [name, `${times[at]} s`]) },
    holds:
      runs.every(({ record }) => record.summary.finished === 120) &&
      [1, 2, 3].every((at) => times[at] < times[at - 1]) &&
      times[4] > times[1],
  };
}

function assignedExits(): Section {
  const { rooms, areas } = officeFloor(6, 'ground');
  const exits = [
    {
      name: 'Main',
      passage: rectangle(-3, -0.6, 0, 0.6),
      beyond: box(-3, -0.6, 0, 0.6),
      to: rectangle(-3, -0.6, -2, 0.6),
    },
    {
      name: 'Second',
      passage: rectangle(19.2, -0.5, 22, 0.5),
      beyond: box(19.2, -0.5, 22, 0.5),
      to: rectangle(21, -0.5, 22, 0.5),
    },
  ];
  const exitOf = (room: number): number => Number(room % 6 >= 4);
  const groups = rooms.map((from, room): Group => ({ count: room === 2 ? 1 : 2, from, to: exits[exitOf(room)].to }));
  const outlines = [...areas.map(({ outline }) => outline), ...exits.map(({ passage }) => passage)];
  const scenario = walkScenario({ areas: outlines.map((outline, at) => ({ id: `area-${at}`, outline })) }, groups);
  const { tracks } = runExperiment(scenario);
  const assigned = groups.flatMap(({ count }, room) => Array.from({ length: count }, () => exitOf(room)));
  const taken = tracks.map((track) => exits.findIndex(({ beyond }) => isWithin(beyond, track[track.length - 1])));
  return {
    title: 'RiMEA 10: assigned exits',
    basis: 'predicted',
    text: '23 people leave twelve rooms along a corridor. The eight western rooms are assigned the main exit in the west, though for two of them the other is nearer. Everybody must take their own.',
    table: {
      header: ['Exit', 'Assigned', 'Of them, took it'],
      rows: exits.map(({ name }, exit) => [
        name,
        assigned.filter((one) => one === exit).length,
        taken.filter((one, at) => one === exit && assigned[at] === exit).length,
      ]),
    },
    plots: [
      {
        file: 'assigned-exits.svg',
        svg: planOf(scenario, { label: 'The tracks', view: box(-3.5, -4.5, 22.5, 4.5), tracks }),
      },
    ],
    holds: assigned.every((exit, at) => taken[at] === exit),
  };
}

/** How many of 30 go by the floor above, where the way on the level swings out by `depth` metres. */
function overTheTop(depth: number): number {
  const level = [rectangle(0, -depth, 4, 4), rectangle(0, -depth - 2, 30, -depth), rectangle(26, -depth, 30, 4)];
  const map = {
    floors: [
      { id: 'lower', elevation: 0 },
      { id: 'upper', elevation: 3 },
    ],
    areas: [
      ...level.map((outline, at) => ({ id: `lower-${at}`, outline, floor: 'lower' })),
      { id: 'upper', outline: rectangle(8, 1, 22, 3), floor: 'upper' },
    ],
    connectors: [
      flight('up', [3.5, 2], 'lower', [8.5, 2], 'upper'),
      flight('down', [26.5, 2], 'lower', [21.5, 2], 'upper'),
    ],
  };
  const group = {
    count: 30,
    from: rectangle(0, 0, 3, 4),
    to: rectangle(28, 0, 30, 4),
    fromFloor: 'lower',
    toFloor: 'lower',
  };
  const { tracks, record } = runExperiment(walkScenario(map, [group]), { fps: 1 });
  return record.summary.finished === 30
    ? tracks.filter((track) => track.some(({ floor }) => floor === 1)).length
    : Number.NaN;
}

function choiceOfRoute(): Section {
  const depths = [1, 6, 20];
  const above = depths.map(overTheTop);
  return {
    title: 'RiMEA 14: choice of route',
    basis: 'predicted',
    text: 'Thirty people can cross a gap of 22 m by two flights and the floor above, or go round on the level. The guideline asks only which they take. Here they must keep to the level while it is little longer, and climb when it is far longer.',
    table: {
      header: ['The level way swings out by', 'By the stairs', 'On the level'],
      rows: depths.map((depth, at) => [`${depth} m`, above[at], 30 - above[at]]),
    },
    holds: above[0] <= 3 && above[1] >= above[0] && above[2] >= 27,
  };
}

export function run(): Section[] {
  return [speedsByAge(), parameterStudy(), assignedExits(), choiceOfRoute()];
}
