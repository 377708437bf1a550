// A fit of a whole day in a town, to counts that are made up along its streets.
import { pointBetween } from '../../common/geometry.ts';
import type { CountSite } from '../../scenario/scenario.ts';
import { fitWithCounts } from '../../service/answers/counts.ts';
import { Model } from '../../service/model.ts';
import { type BenchOptions, type Figure, millisecondsOf } from '../harness.ts';
import { benchTown } from '../town.ts';

const PEOPLE = 20_000;
const SITES = 30;

export async function run(options: BenchOptions): Promise<Figure[]> {
  const model = new Model(await benchTown(options, PEOPLE, 'town-day'));
  const { streets } = model.scenario.map;
  const counts = Array.from({ length: SITES }, (_, site): CountSite => {
    const { path } = streets[Math.floor((site * streets.length) / SITES)];
    const hours: CountSite['hours'] = Array.from({ length: 12 }, (_, at) => [
      7 + at,
      (20 + 10 * site) * (1 + (at % 5)),
    ]);
    return { name: `Site ${site}`, at: pointBetween(path[0], path[1]), hours };
  });
  const planning = await millisecondsOf(() => model.schedules({ seed: 1 }));
  const fitting = await millisecondsOf(() => fitWithCounts(model, counts, { seed: 1 }));
  return [
    { name: 'a fit to 30 sites, with planning the day', value: (planning + fitting) / 1000, unit: 's', atMost: 60 },
    { name: 'the fit alone, against planning the day', value: fitting / planning, unit: '×' },
  ];
}
