import { existsSync, realpathSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { EXPORT_IDS, type ExportId, exportKind } from '../../analysis/export-kinds.ts';
import { InputError, namingFile } from '../../common/input-error.ts';
import type { ReportProgress } from '../../common/progress.ts';
import { withDays } from '../../scenario/days.ts';
import { exportFor, type Written, writeExport } from '../../service/answers/write-export.ts';
import { Model } from '../../service/model.ts';
import { loadScenario, saveScenario, withStoredRun } from '../../service/scenario-io.ts';
import { copyProject } from '../../store/project-files.ts';
import { isProjectPath } from '../../store/project-reader.ts';
import {
  daysOption,
  jsonOption,
  positiveNumber,
  seedOption,
  threadsOption,
  variantOption,
  wholeNumber,
} from '../options.ts';
import { printJson, printLine, withProgress } from '../output.ts';
import { withFreshRun } from '../sources.ts';

interface Flags {
  output: string;
  what?: ExportId;
  variant?: string;
  floor?: string;
  run?: number;
  runs: boolean;
  fps: number;
  days?: number;
  seed: number;
  threads: number;
  json?: boolean;
}

async function convert(path: string, { output: file, variant, runs }: Flags): Promise<Written> {
  if (isProjectPath(path) && isProjectPath(file) && variant === undefined) {
    await copyProject(path, file, { withRuns: runs });
    return { file, what: 'project', format: 'Footfall project', notes: [runs ? 'with its runs' : 'without runs'] };
  }
  await saveScenario(file, loadScenario(path, { variant }));
  return { file, what: 'scenario', format: isProjectPath(file) ? 'Footfall project' : 'Footfall text', notes: [] };
}

function write(path: string, flags: Flags, progress: ReportProgress): Promise<Written> {
  const { output, variant, floor, fps, seed, threads } = flags;
  const request = { path: output, what: exportFor(output, flags.what), floor, fps, seed, threads, progress };
  if (flags.run === undefined) {
    const model = new Model(withDays(loadScenario(path, { variant }), flags.days));
    const needsRun = exportKind(request.what).needs === 'run';
    if (!needsRun && (flags.days ?? 1) > 1)
      throw new InputError(
        `--days is for exports of a crowd, and none is walked for "${request.what}". Try --what walked`,
      );
    if (!needsRun) return writeExport({ ...request, model });
    return withFreshRun({ path, variant }, model, { seed, threads, progress }, (run) =>
      writeExport({ ...request, model, run }),
    );
  }
  return withStoredRun(path, { number: flags.run }, (run) => {
    if (!run) throw new InputError('only a .footfall project holds runs');
    return writeExport({ ...request, model: new Model(run.scenario), seed: run.seed, run: () => run });
  });
}

async function run(path: string, flags: Flags): Promise<void> {
  const { output } = flags;
  if (isProjectPath(path) && existsSync(path) && existsSync(output) && realpathSync(path) === realpathSync(output)) {
    throw new InputError('a project cannot be exported onto itself. Name another file', { file: output });
  }
  const isConversion = /\.footfall(\.json)?$/i.test(output) && !flags.what;
  const written = await withProgress((progress) =>
    isConversion ? convert(path, flags) : write(path, flags, progress),
  ).catch((error: unknown) => {
    throw namingFile(error, path);
  });
  if (flags.json) printJson(written);
  else printLine(`Wrote ${written.file}: ${[`${written.what} as ${written.format}`, ...written.notes].join('; ')}`);
}

const endings = (id: ExportId): string =>
  Object.keys(exportKind(id).endings)
    .map((ending) => `.${ending}`)
    .join(' ');

export function define(command: Command): void {
  const kinds = EXPORT_IDS.map((id) => `  ${id.padEnd(14)}${endings(id).padEnd(20)}${exportKind(id).label}`);
  command
    .argument('<file>')
    .requiredOption('-o, --output <file>', 'its ending picks the format; .footfall and .footfall.json convert')
    .addOption(new Option('--what <kind>', 'default: the first below that has the ending').choices(EXPORT_IDS))
    .option('--floor <id>', 'for a format that holds one floor (default: the first)')
    .addOption(
      new Option('--run <n>', "read this one of the project's runs")
        .argParser(wholeNumber(1, 2 ** 31))
        .conflicts('variant'),
    )
    .option('--no-runs', 'leave the runs out of a copy of a project')
    .option('--fps <n>', 'frames a second of trajectories', positiveNumber(100), 10)
    .addOption(variantOption())
    .addOption(daysOption().conflicts('run'))
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .addHelpText('after', `\nKinds:\n${kinds.join('\n')}`)
    .action(run);
}
