import type { Command } from 'commander';
import { studyResult } from '../../analysis/study/results.ts';
import { InputError } from '../../common/input-error.ts';
import { mergeJournals } from '../../formats/export/study-journal.ts';
import { type ReportSubject, writeReport } from '../../service/answers/write-report.ts';
import { Model } from '../../service/model.ts';
import type { SimulateOptions } from '../../service/simulation.ts';
import { jsonOption, seedOption, threadsOption } from '../options.ts';
import { printJson, printLine, withProgress } from '../output.ts';
import { fileTitle, loadSources, type Source, variantsOption, withFreshRun } from '../sources.ts';

interface Flags {
  output: string;
  title?: string;
  variant?: string[];
  crowd?: boolean;
  study?: string[];
  seed: number;
  threads: number;
  json?: boolean;
}

function subjectsOf(sources: Source[], options: SimulateOptions, crowd = false): ReportSubject[] {
  const first = new Model(sources[0].scenario);
  return sources.map((source, index): ReportSubject => {
    const subject = { name: source.name, model: index === 0 ? first : new Model(source.scenario, first) };
    if (!crowd) return subject;
    return {
      ...subject,
      withRun: (use) => withFreshRun(source, subject.model, options, async (run) => use(await run())),
    };
  });
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { output, seed, threads } = flags;
  if (!/\.html?$/i.test(output)) throw new InputError('the name of a report must end in .html', { file: output });
  const sources = loadSources(paths, flags.variant);
  const journal = flags.study && mergeJournals(flags.study);
  const study = journal && studyResult(journal.design, journal.replications);
  const title = flags.title ?? sources[0].scenario.name ?? fileTitle(paths[0]);
  await withProgress((progress) => {
    const subjects = subjectsOf(sources, { seed, threads, progress }, flags.crowd);
    return writeReport({ path: output, title, seed, subjects, study, threads, progress });
  });
  const variants = sources.map(({ name }) => name);
  if (flags.json) printJson({ file: output, what: 'report', format: 'HTML', variants, seed });
  else printLine(`Wrote ${output}: a report on ${variants.join(', ')}`);
}

export function define(command: Command): void {
  command
    .argument('<files...>', 'scenarios, or a project; the others are compared with the first')
    .requiredOption('-o, --output <file>', 'the HTML file to write')
    .option('--title <text>', "default: the first scenario's name")
    .addOption(variantsOption())
    .option('--crowd', 'add density, queues and lateness, from stored runs or by walking the crowd now')
    .option('--study <journals...>', 'add the result of a study')
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .action(run);
}
