import { buildStation } from '../../../resources/examples/station/station.ts';
import { durationInWords } from '../../common/clock.ts';
import type { Visit } from '../../planning/schedule.ts';
import { withDays } from '../../scenario/days.ts';
import { findThing } from '../../scenario/things.ts';
import { callAt } from '../../scenario/vehicles/calls.ts';
import { Model } from '../../service/model.ts';
import { simulateModel } from '../../service/simulation.ts';
import type { Section } from './support/section.ts';

const DAYS = 5;
const SEEDS = [1, 2, 3];
const MOST_SHARE_STILL_MISSING = 0.25;

async function stationRow(seed: number): Promise<{ cells: (string | number)[]; holds: boolean }> {
  const model = new Model(withDays(buildStation(), DAYS));
  const { summary, learning } = await simulateModel(model, { seed });
  const { days = [] } = summary;
  const departureOf = ({ place, start }: Visit): number | never[] =>
    callAt(findThing(model.scenario, 'place', place)?.vehicle, start)?.departs ?? [];
  const [before, after] = [await model.schedules({ seed }), learning?.schedules ?? []].map((schedules) =>
    schedules.flatMap(({ visits }) => visits.flatMap(departureOf)),
  );
  const later = after.filter((train, passenger) => train > before[passenger]).length;
  const [first, last] = [days[0], days[DAYS - 1]];
  const times = [first, last].map(({ meanSeconds }) => durationInWords(meanSeconds));
  return {
    cells: [seed, before.length, days.map(({ missed }) => missed).join(', '), later, ...times],
    holds: first.missed > 0 && last.missed <= MOST_SHARE_STILL_MISSING * first.missed,
  };
}

export async function run(): Promise<Section[]> {
  const rows = await Promise.all(SEEDS.map(stationRow));
  return [
    {
      title: 'Regulars: the example station’s trains',
      basis: 'fitted',
      text: `The evening is lived ${DAYS} times. A passenger misses their train if they reach the platform too late for the one that they planned on when they set out; those whom a full train leaves behind are not counted. On the last day at most ${100 * MOST_SHARE_STILL_MISSING}% as many may miss it as on the first. Departure times are given, so regulars cannot come earlier: they hurry, change the order of their errands, or plan on a later train than they did on the first day. The mean time out is of everybody, arrivals too.`,
      table: {
        header: [
          'Seed',
          'Passengers',
          `Miss it on days 1 to ${DAYS}`,
          'Plan on a later train',
          'Time out, day 1',
          `Day ${DAYS}`,
        ],
        rows: rows.map(({ cells }) => cells),
      },
      holds: rows.every(({ holds }) => holds),
    },
  ];
}
