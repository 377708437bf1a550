import type { Command } from 'commander';
import { DIFFERENCE_LABELS, DIFFERENCES } from '../../analysis/comparison.ts';
import type { Differences } from '../../analysis/differences.ts';
import { formatChange, formatTimeChange } from '../../analysis/figures.ts';
import { findingOf, type SideNames, warningsOf } from '../../analysis/findings.ts';
import { type Gist, gistRows, gistsOf } from '../../analysis/gist.ts';
import { movingIn } from '../../analysis/trade.ts';
import { InputError } from '../../common/input-error.ts';
import { csvText } from '../../formats/csv.ts';
import { comparisonRows } from '../../formats/export/tables.ts';
import { writeAtomically } from '../../formats/files.ts';
import { writeHourlyChanges } from '../../service/answers/hourly-changes.ts';
import { differencesBetween, type Outcome, outcomeOf, outcomeOfRun } from '../../service/answers/outcome.ts';
import { Model } from '../../service/model.ts';
import { daysOption, jsonOption, seedOption, threadsOption } from '../options.ts';
import { printJson, printLine, printTable, warn, withProgress } from '../output.ts';
import { loadSources, variantsOption, withCurrentRun } from '../sources.ts';

interface Flags {
  seed: number;
  threads: number;
  variant?: string[];
  crowd?: boolean;
  days?: number;
  csv?: string;
  hours?: string;
  json?: boolean;
}

const MOST_ROWS = 10;

function printSection(header: string[], rows: (string | number)[][]): void {
  if (rows.length === 0) return;
  printLine();
  printTable(header, rows.slice(0, MOST_ROWS));
  if (rows.length > MOST_ROWS) printLine(`and ${rows.length - MOST_ROWS} more`);
}

function printDifferences(names: SideNames, differences: Differences, gists: Gist[]): void {
  const { changes, comparison, visits, trade, streets } = differences;
  printLine(findingOf(names, differences).join('\n'));
  printSection(['', ...names], gistRows(gists));
  printSection(
    ['Changes'],
    changes.map(({ text }) => [text]),
  );
  printSection(
    ['Population', 'People', 'Gain', 'Lose', 'Mean effort', 'Mean time'],
    comparison.populations.map(({ id, agents, gain, lose, effortChange, secondsChange }) => [
      ...[id, agents, gain, lose, formatChange(effortChange, 1), formatTimeChange(secondsChange)],
    ]),
  );
  const kinds = DIFFERENCES.filter((kind) => comparison.differences[kind] > 0);
  printSection(
    ['Plans', 'People'],
    kinds.map((kind) => [DIFFERENCE_LABELS[kind], comparison.differences[kind]]),
  );
  const passing = ([-1, 1] as const)
    .flatMap((sign) => movingIn(trade, 'passersBy', sign))
    .map(({ name, passersBy }) => ({ name, ...passersBy }));
  for (const [title, rows] of [
    ['Visits to', visits],
    ['Passers-by of', passing],
    ['People passing', streets],
  ] as const) {
    printSection(
      [title, 'Before', 'After', 'Change'],
      rows.map(({ name, before, after }) => [name, before, after, formatChange(after - before)]),
    );
  }
}

const figuresOf = ({ comparison, visits, streets, trade }: Differences): object => ({
  ...comparison,
  visits,
  streets,
  trade,
});

async function compare(paths: string[], flags: Flags): Promise<void> {
  const [a, b, ...others] = loadSources(paths, flags.variant, flags.days);
  if (!b || others.length > 0) {
    throw new InputError('give two files, or a project and two of its variants with --variant', { file: paths[0] });
  }
  const first = new Model(a.scenario);
  const names = [a.name, b.name] as const;
  const [planned, walked]: Outcome[][] = [[], []];
  await withProgress(async (progress) => {
    const options = { seed: flags.seed, threads: flags.threads, progress };
    planned.push(await outcomeOf(first, options));
    planned.push(await outcomeOf(new Model(b.scenario, first), options));
    for (const [side, source] of flags.crowd ? [a, b].entries() : []) {
      const { model } = planned[side];
      walked.push(await withCurrentRun(source, model, options, (run) => outcomeOfRun(model, run, options)));
    }
  });
  const ofSchedules = differencesBetween(planned[0], planned[1]);
  const lived = flags.crowd ? differencesBetween(walked[0], walked[1]) : undefined;
  const [shown, warnings] = [lived ?? ofSchedules, warningsOf(names, ofSchedules)];
  const gists = gistsOf(
    (lived ? walked : planned).map((outcome) => outcome.days()),
    walked.map(({ record }) => record?.summary),
  );
  if (flags.csv) await writeAtomically(flags.csv, csvText(comparisonRows(shown.comparison)));
  const [before, after] = lived ? walked : planned;
  if (flags.hours) await writeHourlyChanges(flags.hours, before, after);
  if (flags.json) {
    return printJson({
      finding: findingOf(names, shown).join(' '),
      lived: lived && { ...figuresOf(lived), tasks: lived.lived?.tasks, sides: gists },
      ...figuresOf(ofSchedules),
      changes: ofSchedules.changes.map(({ text }) => text),
      warnings,
    });
  }
  printDifferences(names, shown, gists);
  printLine(`\n${b.name} against ${a.name}, seed ${flags.seed}, ${lived ? 'as walked' : 'by the schedules'}`);
  if (!lived && warnings.length > 0) warn([...warnings, 'Add --crowd to walk both.'].join('\n'));
}

export function define(command: Command): void {
  command
    .argument('<a>', 'a scenario, or a project with two variants')
    .argument('[b]')
    .addOption(variantsOption())
    .option('--crowd', 'walk both, and compare what people lived')
    .option('--csv <file>', 'write a row for each person who is affected')
    .option('--hours <file>', 'write the footfall, visits and passers-by of both, by the hour, as CSV')
    .addOption(daysOption().implies({ crowd: true }))
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .action((a: string, b: string | undefined, flags: Flags) => compare(b === undefined ? [a] : [a, b], flags));
}
