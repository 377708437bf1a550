import { planAgent } from '../../planning/plan.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { type BenchOptions, type Figure, millisecondsOf, peakMegabytes, processorMillisecondsOf } from '../harness.ts';
import { probeFigures, replanFigures } from '../planner/edits.ts';
import { longDay } from '../planner/long-day.ts';
import { missesOf, timePlanner } from '../planner/measure.ts';
import { benchTown } from '../town.ts';

const PEOPLE = 10_000;
const PEOPLE_FOR_PAPER = 50;

function withPeople(model: Model, count: number): Model {
  const scenario: Scenario = { ...model.scenario, populations: [{ ...model.scenario.populations[0], count }] };
  return new Model(scenario, model);
}

/** Drawing and planning, on ground that is ready. */
async function crowdFigures(ready: Model): Promise<Figure[]> {
  const secondsFor = async (count: number): Promise<number> =>
    (await millisecondsOf(() => withPeople(ready, count).schedules({ seed: 2, threads: 2 }))) / 1000;
  const few = await secondsFor(PEOPLE);
  const many = await secondsFor(10 * PEOPLE);
  return [
    { name: '10,000 people, two threads', value: few, unit: 's', atMost: 2.5 },
    { name: '100,000 people against 10,000', value: many / few, unit: '×', atMost: 12 },
    { name: 'peak memory, with 100,000', value: peakMegabytes(), unit: 'MB', atMost: 1024 },
  ];
}

function plannerFigures(model: Model): Figure[] {
  const [world, agents] = [model.world(), model.agents(1)];
  const exact = timePlanner(world, agents, {});
  const paper = timePlanner(world, agents.slice(0, PEOPLE_FOR_PAPER), { planner: 'paper' });
  const reactive = timePlanner(world, agents.slice(0, 1000), { planner: 'reactive' });
  const misses = Object.entries({ paper, reactive }).flatMap(([planner, { schedules }]): Figure[] => {
    const { foundNone, foundWorse, meanExcess } = missesOf(schedules, exact.schedules);
    return [
      { name: `${planner} misses the optimum, of ${schedules.length}`, value: foundNone + foundWorse, unit: '%' },
      { name: `${planner}'s mean excess where it does`, value: meanExcess, unit: '%' },
    ];
  });
  return [
    { name: 'exact, one thread', value: exact.msEach, unit: 'ms a person' },
    { name: 'paper, one thread', value: paper.msEach, unit: 'ms a person' },
    { name: 'paper against exact', value: paper.msEach / exact.msEach, unit: '×', atLeast: 30 },
    ...misses,
  ];
}

function longDayFigures(errands: number, windowMinutes?: number): Figure[] {
  const model = new Model(longDay(errands, windowMinutes));
  const name = `${errands} errands, ${windowMinutes ? `${windowMinutes}-minute windows` : 'no windows'}`;
  let gap = Infinity;
  const ms = processorMillisecondsOf(() => {
    const { effort, lowerBound } = planAgent(model.world(), model.agents(1)[0]);
    if (effort !== null) gap = 100 * (effort / (lowerBound ?? effort) - 1);
  });
  return [
    { name, value: ms / 1000, unit: 's', atMost: 60 },
    { name: `${name}: above the lower bound`, value: gap, unit: '%', atMost: windowMinutes ? 0 : undefined },
  ];
}

export async function run(options: BenchOptions): Promise<Figure[]> {
  const model = new Model(await benchTown(options, PEOPLE));
  const edits = replanFigures(model);
  const crowds = await crowdFigures(model);
  const longDays = [[20], [20, 30], [40, 20], [60, 15], [60]].flatMap(([errands, minutes]) =>
    longDayFigures(errands, minutes),
  );
  return [...plannerFigures(model), ...crowds, ...edits, ...longDays, ...probeFigures()];
}
