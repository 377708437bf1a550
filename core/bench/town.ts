import { buildTown } from '../../resources/examples/town/town.ts';
import { sumBy } from '../common/numbers.ts';
import { readInput } from '../formats/files.ts';
import { importFile } from '../formats/import/import-file.ts';
import type { ImportOptions, SourceFile } from '../formats/import/imported.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { AACHEN_BLOCKS, generatedTownXml } from './generated-town.ts';
import type { BenchOptions } from './harness.ts';

/** The extract that `--town` names, or else a generated one the size of Aachen's centre. */
function benchTownFile({ town }: BenchOptions): SourceFile {
  return town
    ? { name: town, bytes: readInput(town) }
    : { name: 'generated.osm', bytes: Buffer.from(generatedTownXml(AACHEN_BLOCKS)) };
}

export async function benchTown(
  options: BenchOptions,
  people: number,
  kind?: ImportOptions['people'],
  date?: string,
): Promise<Scenario> {
  return (await importFile(benchTownFile(options), { populate: people, people: kind, date })).scenario;
}

/** The example town, with its adults scaled up and no children. */
export function crowdedTown(people: number): Scenario {
  const town = buildTown();
  const adults = town.populations.filter(({ joins }) => !joins);
  const scale = people / sumBy(adults, ({ count }) => count);
  return { ...town, populations: adults.map((one) => ({ ...one, count: Math.round(one.count * scale) })) };
}
