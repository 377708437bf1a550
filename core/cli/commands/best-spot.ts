import { type Command, Option } from 'commander';
import { SPOT_DEFAULTS } from '../../analysis/best-spot.ts';
import { formatChange } from '../../analysis/figures.ts';
import { overloadWarnings } from '../../analysis/overloads.ts';
import { namingFile } from '../../common/input-error.ts';
import { csvText } from '../../formats/csv.ts';
import { spotRows } from '../../formats/export/tables.ts';
import { writeAtomically } from '../../formats/files.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { outcomeOf } from '../../service/answers/outcome.ts';
import { type SpotRequest, type SpotSearch, searchSpots } from '../../service/answers/search-spots.ts';
import { Model } from '../../service/model.ts';
import { loadScenario } from '../../service/scenario-io.ts';
import { jsonOption, seedOption, variantOption, wholeNumber } from '../options.ts';
import { printJson, printLine, printTable, warn, withProgress } from '../output.ts';

interface Flags extends SpotRequest {
  variant?: string;
  csv?: string;
  json?: boolean;
}

const MOST_ROWS = 10;

function printSpots({ name, visitsNow, spots, sampled, people }: SpotSearch): void {
  const basis = sampled < people ? `, estimated from ${sampled} of ${people} people` : '';
  printLine(`${name} has ${visitsNow} visits where it is. The best of ${spots.length} positions${basis}:`);
  const rows = spots
    .slice(0, MOST_ROWS)
    .map(({ at, street, floor, visits, visitsWon, effortSaved, madeInfeasible }, index) => [
      ...[index + 1, at[0].toFixed(1), at[1].toFixed(1), street ?? floor ?? '', visits],
      ...[visitsWon, effortSaved, madeInfeasible].map((change) => formatChange(change)),
    ]);
  printTable(['Rank', 'x', 'y', 'Where', 'Visits', 'Visits won', 'Effort saved', 'Made infeasible'], rows);
}

async function run(path: string, flags: Flags): Promise<void> {
  const model = new Model(loadScenario(path, flags));
  const search = await withProgress((progress) => searchSpots(model, flags, progress)).catch((error: unknown) => {
    throw namingFile(error, path);
  });
  if (flags.csv) await writeAtomically(flags.csv, csvText(spotRows(search.spots)));
  const overloads = (await withProgress((progress) => outcomeOf(model, { ...flags, progress }))).overloads();
  const warnings = overloadWarnings([{ name: path, overloads }]);
  if (flags.json) return printJson({ ...search, warnings });
  printSpots(search);
  for (const warning of warnings) warn(warning);
}

export function define(command: Command): void {
  const { candidates, mostCandidates, sample } = SPOT_DEFAULTS;
  command
    .argument('<file>')
    .requiredOption('--place <id>', 'the place to move')
    .addOption(
      new Option('--by <ranking>', 'visits won, or total effort saved').choices(['visits', 'effort']).default('visits'),
    )
    .option('--candidates <n>', 'how many positions to try', wholeNumber(1, mostCandidates), candidates)
    .option('--sample <n>', 'the most people to plan for each position', wholeNumber(1, LIMITS.agents), sample)
    .option('--csv <file>', 'write every position as a table')
    .addOption(variantOption())
    .addOption(seedOption())
    .addOption(jsonOption())
    .action(run);
}
