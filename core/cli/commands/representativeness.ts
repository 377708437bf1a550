import type { Command } from 'commander';
import { InputError, namingFile } from '../../common/input-error.ts';
import { readInput } from '../../formats/files.ts';
import { type Comparison, type Fit, survey } from '../../planning/survey/fit.ts';
import type { Scores } from '../../planning/survey/representativeness.ts';
import { readSetups } from '../../service/observations.ts';
import { saveScenario } from '../../service/scenario-io.ts';
import { jsonOption, seedOption, variantOption, wholeNumber } from '../options.ts';
import { printJson, printLine, printTable, withProgress } from '../output.ts';
import { withModel } from '../planning-options.ts';

interface Options {
  seed: number;
  people: number;
  fit?: boolean;
  holdOut?: string[];
  output?: string;
  variant?: string;
  json?: boolean;
}

const HELP = `
The CSV has the columns setup, visits and count:
  setup,visits,count
  parents leave=16:15 from=workplace-1,mall-2 > school > home,14

A setup is a population, with any of leave=TIME, from=PLACE, activity=ID and ROLE=PLACE.
A visit is a place, a role such as home, or task@place.`;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const cellsOf = (scores: Scores): string[] =>
  [scores.intersection, scores.neverGenerated, scores.neverObserved].map(percent);

function printComparison({ setups, mean }: Comparison): void {
  const rows = setups.map((scores) => [scores.setup, scores.observations, ...cellsOf(scores)]);
  printTable(
    ['setup', 'observed', 'in common', 'never generated', 'never observed'],
    [...rows, ['mean', '', ...cellsOf(mean)]],
  );
}

function printFit({ after, fitted, heldOut, archetypes }: Fit): void {
  const gain = (scores: Fit['fitted']): string =>
    `${percent(scores.before.intersection)} before, ${percent(scores.after.intersection)} after`;
  printLine('\nAfter the fit:');
  printComparison(after);
  printLine(`\nIn the fitted setups: ${gain(fitted)}.`);
  printLine(
    heldOut
      ? `In those held out (${heldOut.setups.join('; ')}): ${gain(heldOut)}.`
      : 'No setup was held out, so the fit is untested.',
  );
  for (const archetype of archetypes) printLine(`\n${JSON.stringify(archetype)}`);
}

function representativeness(
  file: string,
  table: string,
  { variant, json, output, ...options }: Options,
): Promise<void> {
  if (!options.fit && (output || options.holdOut)) throw new InputError('--output and --hold-out need --fit');
  return withModel(file, { variant }, async (model) => {
    const { scenario } = model;
    const setups = readSetups(scenario, { name: table, bytes: readInput(table) });
    const result = await withProgress((progress) => survey(model.world(), setups, { ...options, progress })).catch(
      (error) => {
        throw namingFile(error, table);
      },
    );
    const archetypes = scenario.archetypes.map((old) => result.fit?.archetypes.find(({ id }) => id === old.id) ?? old);
    if (output) await saveScenario(output, { ...scenario, archetypes });
    if (json) return printJson(result);
    printComparison(result);
    if (result.fit) printFit(result.fit);
    if (output) printLine(`\nWrote ${output}.`);
  });
}

export function define(command: Command): void {
  command
    .argument('<file>', 'a scenario or a project')
    .argument('<observed>', 'a CSV of observed schedules')
    .option('--people <n>', 'how many to simulate in each setup', wholeNumber(1, 100_000), 1000)
    .option('--fit', "tune the archetypes' costs to the observations")
    .option('--hold-out <setup...>', 'setups to keep out of the fit (default: every third)')
    .option('-o, --output <file>', 'write the scenario with the fitted archetypes')
    .addHelpText('after', HELP)
    .action(representativeness);
  for (const option of [seedOption, variantOption, jsonOption]) command.addOption(option());
}
