import type { Scenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { type BenchOptions, type Figure, peakMegabytes } from '../harness.ts';
import { timePlanner } from '../planner/measure.ts';
import { benchTown } from '../town.ts';

const PEOPLE = 20_000;
const DATES = { Tuesday: '2026-03-10', Saturday: '2026-03-14' };

/** On one thread, on ground of its own, so that no day inherits another's distances. */
function plan(scenario: Scenario): { seconds: number; provenPercent: number } {
  const model = new Model(scenario);
  const { msEach, schedules } = timePlanner(model.world(), model.agents(1), {});
  const proven = schedules.filter(({ status }) => status === 'planned').length;
  return { seconds: (msEach * schedules.length) / 1000, provenPercent: (100 * proven) / schedules.length };
}

export async function run(options: BenchOptions): Promise<Figure[]> {
  const afterWork = plan(await benchTown(options, PEOPLE));
  const figures: Figure[] = [{ name: '20,000 after-work schedules', value: afterWork.seconds, unit: 's' }];
  for (const [weekday, date] of Object.entries(DATES)) {
    const { seconds, provenPercent } = plan(await benchTown(options, PEOPLE, 'town-day', date));
    figures.push(
      { name: `20,000 people's ${weekday} against that`, value: seconds / afterWork.seconds, unit: '×', atMost: 5 },
      { name: `${weekday}: proved best`, value: provenPercent, unit: '%', atLeast: 99 },
    );
  }
  return [...figures, { name: 'peak memory', value: peakMegabytes(), unit: 'MB', atMost: 1024 }];
}
