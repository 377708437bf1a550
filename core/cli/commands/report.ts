import type { Command } from 'commander';
import { studyResult } from '../../analysis/study/results.ts';
import { InputError } from '../../common/input-error.ts';
import { mergeJournals } from '../../formats/export/study-journal.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import { type ReportSubject, writeReport } from '../../service/answers/write-report.ts';
import { Model } from '../../service/model.ts';
import type { SimulateOptions } from '../../service/simulation.ts';
import { daysOption, jsonOption, seedOption, threadsOption } from '../options.ts';
import { printJson, printLine, withProgress } from '../output.ts';
import {
  fileTitle,
  hasFreshRun,
  loadSources,
  type Source,
  variantsOption,
  withCurrentRun,
  withFreshRun,
} from '../sources.ts';

interface Flags {
  output: string;
  title?: string;
  variant?: string[];
  crowd?: boolean;
  days?: number;
  study?: string[];
  seed: number;
  threads: number;
  json?: boolean;
}

/** Without `crowd` nothing is walked, but runs that are there for every variant are used. */
async function subjectsOf(sources: Source[], options: SimulateOptions, crowd = false): Promise<ReportSubject[]> {
  const first = new Model(sources[0].scenario);
  const hasRuns = (await Promise.all(sources.map((source) => hasFreshRun(source, options.seed)))).every(Boolean);
  return sources.map((source, index): ReportSubject => {
    const [name, model] = [source.name, index === 0 ? first : new Model(source.scenario, first)];
    if (crowd) return { name, model, withRun: (use) => withCurrentRun(source, model, options, use) };
    if (!hasRuns) return { name, model };
    return { name, model, withRun: (use) => withFreshRun(source, model, options, async (run) => use(await run())) };
  });
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { output, seed, threads } = flags;
  if (!/\.html?$/i.test(output)) throw new InputError('the name of a report must end in .html', { file: output });
  const sources = loadSources(paths, flags.variant, flags.days);
  const journal = flags.study && mergeJournals(flags.study);
  const study = journal && studyResult(journal.design, journal.replications);
  const { name } = sources[0].scenario;
  const title = flags.title ?? (name === emptyScenario().name ? undefined : name) ?? fileTitle(paths[0]);
  await withProgress(async (progress) => {
    const subjects = await subjectsOf(sources, { seed, threads, progress }, flags.crowd);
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
    .option('--crowd', 'report what people lived, from stored runs or by walking the crowd now')
    .option('--study <journals...>', 'add the result of a study')
    .addOption(daysOption().implies({ crowd: true }))
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .action(run);
}
