import type { Command } from 'commander';
import { DIFFERENCE_LABELS, DIFFERENCES } from '../../analysis/comparison.ts';
import type { Differences } from '../../analysis/differences.ts';
import { formatChange, formatTimeChange } from '../../analysis/figures.ts';
import { comparisonInWords } from '../../analysis/findings.ts';
import { InputError } from '../../common/input-error.ts';
import { csvText } from '../../formats/csv.ts';
import { comparisonRows } from '../../formats/export/tables.ts';
import { writeAtomically } from '../../formats/files.ts';
import { differencesBetween, outcomeOf } from '../../service/answers/outcome.ts';
import { Model } from '../../service/model.ts';
import { jsonOption, seedOption, threadsOption } from '../options.ts';
import { printJson, printLine, printTable, withProgress } from '../output.ts';
import { loadSources, variantsOption } from '../sources.ts';

interface Flags {
  seed: number;
  threads: number;
  variant?: string[];
  csv?: string;
  json?: boolean;
}

const MOST_ROWS = 10;

function printSection(header: string[], rows: (string | number)[][]): void {
  if (rows.length === 0) return;
  printLine();
  printTable(header, rows.slice(0, MOST_ROWS));
  if (rows.length > MOST_ROWS) printLine(`and ${rows.length - MOST_ROWS} more`);
}

function printDifferences({ changes, comparison, visits, streets }: Differences): void {
  printLine(comparisonInWords(comparison).join('\n'));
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
  for (const [title, rows] of [
    ['Visits to', visits],
    ['People passing', streets],
  ] as const) {
    printSection(
      [title, 'Before', 'After', 'Change'],
      rows.map(({ name, before, after }) => [name, before, after, formatChange(after - before)]),
    );
  }
}

async function compare(paths: string[], flags: Flags): Promise<void> {
  const [a, b, ...others] = loadSources(paths, flags.variant);
  if (!b || others.length > 0) {
    throw new InputError('give two files, or a project and two of its variants with --variant', { file: paths[0] });
  }
  const differences = await withProgress(async (progress) => {
    const options = { seed: flags.seed, threads: flags.threads, progress };
    const before = await outcomeOf(new Model(a.scenario), options);
    return differencesBetween(before, await outcomeOf(new Model(b.scenario, before.model), options));
  });
  const { comparison, changes, visits, streets } = differences;
  if (flags.csv) await writeAtomically(flags.csv, csvText(comparisonRows(comparison)));
  if (flags.json) return printJson({ ...comparison, changes: changes.map(({ text }) => text), visits, streets });
  printLine(`${b.name} against ${a.name}, seed ${flags.seed}`);
  printDifferences(differences);
}

export function define(command: Command): void {
  command
    .argument('<a>', 'a scenario, or a project with two variants')
    .argument('[b]')
    .addOption(variantsOption())
    .option('--csv <file>', 'write a row for each person who is affected')
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .action((a: string, b: string | undefined, flags: Flags) => compare(b === undefined ? [a] : [a, b], flags));
}
