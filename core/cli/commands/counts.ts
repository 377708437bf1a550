import type { Command } from 'commander';
import { agreementRows, meanHourOf, ratioOf } from '../../analysis/counts/agreement.ts';
import { FEWEST_SITES_TO_TEST } from '../../analysis/counts/fit.ts';
import { comparedHours } from '../../analysis/counts/passings.ts';
import { formatFigure } from '../../analysis/figures.ts';
import { InputError } from '../../common/input-error.ts';
import { readCounts } from '../../formats/counts/read-counts.ts';
import { readInput } from '../../formats/files.ts';
import {
  type CountsComparison,
  compareWithCounts,
  fitWithCounts,
  type TestedFit,
} from '../../service/answers/counts.ts';
import { saveScenario } from '../../service/scenario-io.ts';
import { jsonOption, seedOption, threadsOption, variantOption } from '../options.ts';
import { printJson, printLine, printTable, warn, withProgress } from '../output.ts';
import { withModel } from '../planning-options.ts';

interface Options {
  seed: number;
  threads?: number;
  fit?: boolean;
  output?: string;
  variant?: string;
  json?: boolean;
}

type Result = CountsComparison & { fit?: TestedFit };

const HELP = `
The CSV has a row for each site and hour, or a column for each hour:
  name,longitude,latitude,hour,count
  Market Street,6.0839,50.7762,12,1450

Positions may also be x and y, in the map's metres.`;

function printResult({ sites, agreement, fit }: Result): void {
  const rows = sites.map((site) => {
    const hours = comparedHours(site);
    if (hours.length === 0) return [site.name, site.section ? 'outside the day' : 'on no street'];
    const { observed, predicted } = meanHourOf(hours);
    return [
      site.name,
      site.section?.street ?? '',
      formatFigure(observed),
      formatFigure(predicted),
      ratioOf(hours).toFixed(2),
    ];
  });
  printTable(['Site', 'Street', 'Counted an hour', 'Predicted', 'Ratio'], rows);
  printLine();
  if (fit?.test) {
    const header = ['At sites left out', 'Unfitted', 'Fitted', 'Nearby shops'];
    printTable(header, agreementRows(agreement, fit.test.fitted, fit.test.baseline));
  } else printTable(['Agreement', fit ? 'Unfitted' : 'Value'], agreementRows(agreement));
  if (!fit) return;
  if (!fit.test)
    printLine(`\nWith fewer than ${FEWEST_SITES_TO_TEST} sites none can be left out, so the fit is untested.`);
  printLine();
  printTable(['What the fit changes', 'Before', 'Fitted'], fit.changes);
}

function run(
  file: string,
  table: string | undefined,
  { variant, json, output, fit, ...options }: Options,
): Promise<void> {
  if (output && !fit) throw new InputError('--output needs --fit');
  return withModel(file, { variant }, async (model) => {
    const { scenario } = model;
    const { sites: counts = [], notes } = table
      ? readCounts({ name: table, bytes: readInput(table) }, scenario)
      : { sites: scenario.counts, notes: [] };
    if (counts.length === 0) throw new InputError('it holds no counts. Name a CSV of them after it');
    const result = await withProgress<Result>((progress) =>
      (fit ? fitWithCounts : compareWithCounts)(model, counts, { ...options, progress }),
    );
    if (output && result.fit) {
      const { populations, archetypes } = result.fit;
      await saveScenario(output, { ...scenario, populations, archetypes, counts });
    }
    const warnings = [...notes, ...result.warnings];
    for (const warning of warnings) warn(warning);
    if (json) return printJson({ ...result, warnings });
    printResult(result);
    if (fit) printLine(output ? `\nWrote ${output}.` : '\nNothing was written: add -o FILE to keep the fit.');
  });
}

export function define(command: Command): void {
  command
    .argument('<file>', 'a scenario or a project')
    .argument('[counts]', 'a CSV of counted people (default: the counts that the scenario keeps)')
    .option('--fit', "tune the populations' sizes, hours and tastes to the counts")
    .option('-o, --output <file>', 'write the fitted scenario, with the counts in it')
    .addHelpText('after', HELP)
    .action(run);
  for (const option of [seedOption, threadsOption, variantOption, jsonOption]) command.addOption(option());
}
