import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { agreementOf, type ComparedHour, FIGURES, intervalOf } from '../../analysis/counts/agreement.ts';
import { comparedDays } from '../../analysis/counts/passings.ts';
import { InputError } from '../../common/input-error.ts';
import { readCounts } from '../../formats/counts/read-counts.ts';
import { readInput } from '../../formats/files.ts';
import { importFile } from '../../formats/import/import-file.ts';
import type { SourceFile } from '../../formats/import/imported.ts';
import { fitWithCounts } from '../../service/answers/counts.ts';
import { Model } from '../../service/model.ts';
import type { Section, ValidationOptions } from './support/section.ts';

const PEOPLE = 20_000;
const LEAST = { rankCorrelation: 0.7, withinFactorOfTwo: 0.6, hourCorrelation: 0.9 };
const [TUESDAY, SATURDAY] = ['2026-03-10', '2026-03-14'];
const [FIRST_HOUR, END_HOUR] = [7, 19];
const SYDNEY_CREDIT =
  ' Counts: City of Sydney open data, surveys of 2023 to 2025. The ready-made day and the fit were written with these counts at hand, so no column is a blind test.';

const fileIn = (folder: string, name: string): SourceFile => ({ name, bytes: readInput(join(folder, name)) });

function cellsOf(days: ComparedHour[][]): string[] {
  const agreement = agreementOf(days);
  return FIGURES.map(({ key, format }) => {
    const [value, interval] = [agreement[key], intervalOf(days, key)];
    return value === null || !interval ? '–' : `${format(value)} (${interval.map(format).join(' to ')})`;
  });
}

async function sectionOf(folder: string, map: string, table: string): Promise<Section> {
  const date = /saturday/i.test(table) ? SATURDAY : TUESDAY;
  const { scenario } = await importFile(fileIn(folder, map), { populate: PEOPLE, people: 'town-day', date });
  const counts = readCounts(fileIn(folder, table), scenario).sites.map((site) => ({
    ...site,
    hours: site.hours.filter(([hour]) => hour >= FIRST_HOUR && hour < END_HOUR),
  }));
  const { sites, fit } = await fitWithCounts(new Model(scenario), counts, { seed: 1 });
  const { leftOut = [], test } = fit;
  const columns = [
    comparedDays(sites),
    leftOut.map(({ fitted }) => fitted),
    leftOut.map(({ baseline }) => baseline),
  ].map(cellsOf);
  return {
    title: `Street counts: ${table.replace(/\.csv$/, '')}`,
    basis: 'fitted',
    text: `The town is imported with a ready-made day of 20,000 planned people, and [held against](counts.md) ${sites.length} sites from ${FIRST_HOUR} to ${END_HOUR} h. At sites left out, the fit must reach a rank correlation of ${LEAST.rankCorrelation}, ${100 * LEAST.withinFactorOfTwo}% within a factor of two, and ${LEAST.hourCorrelation} for the hours. The 95% intervals come from drawing the sites again 1,000 times. Map: © OpenStreetMap contributors.${table.startsWith('sydney') ? SYDNEY_CREDIT : ''}`,
    table: {
      header: ['Figure', 'Unfitted', 'Fitted, sites left out', 'Nearby shops, sites left out'],
      rows: FIGURES.map(({ title }, row) => [title, ...columns.map((cells) => cells[row])]),
    },
    holds: FIGURES.every(({ key }) => key === 'typicalFactor' || (test?.fitted[key] ?? 0) >= LEAST[key]),
  };
}

/** Each table, such as `town-weekday.csv`, goes with the map whose name it begins with: `town.osm.pbf`. */
export async function run({ counts: folder }: ValidationOptions): Promise<Section[]> {
  if (!folder) return [];
  const [files, sections] = [readdirSync(folder).sort(), [] as Section[]];
  for (const table of files.filter((file) => file.endsWith('.csv'))) {
    const map = files.find((file) => file.includes('.osm') && table.startsWith(file.split('.')[0]));
    if (!map) throw new InputError(`${folder} has no OpenStreetMap extract whose name begins "${table}".`);
    sections.push(await sectionOf(folder, map, table));
  }
  return sections;
}
