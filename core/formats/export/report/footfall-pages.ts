import { formatFigure } from '../../../analysis/figures.ts';
import { privateTypes } from '../../../analysis/visits.ts';
import { clockOf } from '../../../common/clock.ts';
import { sumOf } from '../../../common/numbers.ts';
import { nameIn } from '../../../scenario/names.ts';
import type { Content } from '../markup.ts';
import { mapsByFloor, section, sideBySide, table } from './parts.ts';
import type { ReportVariant } from './report-data.ts';

const MOST_HOURS = 6;

function visitsTable({ visits, plan: { scenario } }: ReportVariant): Content {
  const homes = privateTypes(scenario);
  const hoursEach = Math.ceil(visits.seconds.length / MOST_HOURS);
  const places = visits.places.filter(({ type }) => !homes.has(type));
  const from = (hour: number, counts: number[]): number => sumOf(counts.slice(hour, hour + hoursEach));
  const starts = [...visits.seconds.keys()].filter(
    (hour) => hour % hoursEach === 0 && places.some(({ counts }) => from(hour, counts) > 0),
  );
  const rows = places.map(({ name, type, total, counts }) => [
    name,
    nameIn(scenario.placeTypes, type),
    ...starts.map((hour) => formatFigure(from(hour, counts))),
    formatFigure(total),
  ]);
  const header = ['Place', 'Type', ...starts.map((hour) => `From ${clockOf(visits.seconds[hour])}`), 'All'];
  return table('Visits by the hour', header, rows, { figuresFrom: 2, most: 12 });
}

function tablesOf(variant: ReportVariant): Content {
  const streets = variant.streets.map(({ name, people }) => [name, formatFigure(people)]);
  const flows = variant.flows.map(({ from, to, trips }) => [`${from} → ${to}`, formatFigure(trips)]);
  return [
    sideBySide(
      table('The busiest ways', ['Street, door or counter', 'People'], streets, { most: 8 }),
      table('Flows between kinds of place', ['From and to', 'Trips'], flows, { most: 8 }),
    ),
    visitsTable(variant),
  ];
}

/** Where variants are compared, the counts that differ are with their changes. */
export function footfallPages(variants: ReportVariant[]): Content {
  return section(
    'Footfall',
    variants[0].gist.lived
      ? 'Counted along the ways that people really took.'
      : 'From the schedules: everybody walks their planned route, with crowding left out.',
    mapsByFloor('People passing, over the whole day', variants, ({ footfall }) => footfall),
    variants.length === 1 && tablesOf(variants[0]),
  );
}
