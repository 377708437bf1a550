import { type Command, InvalidArgumentError, Option } from 'commander';
import { formatDifference, formatFigure } from '../../analysis/figures.ts';
import {
  designStudy,
  replicationKeys,
  replicationName,
  STUDY_LIMITS,
  type Study,
} from '../../analysis/study/design.ts';
import { studyInWords } from '../../analysis/study/findings.ts';
import { type Replication, type StudyResult, studyResult, VERDICT_WORDS } from '../../analysis/study/results.ts';
import { SWEEP_KINDS, type Sweep } from '../../analysis/study/sweep.ts';
import { readSweepValues } from '../../analysis/study/sweep-values.ts';
import { InputError, messageOf, namingFile } from '../../common/input-error.ts';
import { counted } from '../../common/words.ts';
import { csvText } from '../../formats/csv.ts';
import { appendReplication, mergeJournals, openJournal } from '../../formats/export/study-journal.ts';
import { studyRows } from '../../formats/export/tables.ts';
import { writeAtomically } from '../../formats/files.ts';
import { runReplications } from '../../service/answers/run-replications.ts';
import { daysOption, jsonOption, seedOption, threadsOption, wholeNumber } from '../options.ts';
import { printJson, printLine, printTable, warn, withProgress } from '../output.ts';
import { loadSources, variantsOption } from '../sources.ts';

interface Shard {
  number: number;
  of: number;
}

interface Flags {
  seed: number;
  seeds: number;
  threads: number;
  variant?: string[];
  sweep?: Sweep;
  place?: string;
  crowd?: boolean;
  days?: number;
  journal?: string;
  shard?: Shard;
  merge?: boolean;
  csv?: string;
  json?: boolean;
}

function readSweep(text: string): Sweep {
  const [, name, id, values] = /^([^:]*):(.+)=([^=]*)$/s.exec(text) ?? [];
  const kind = SWEEP_KINDS.find((known) => known === name);
  if (!kind)
    throw new InvalidArgumentError(`Write KIND:ID=VALUE,VALUE,… where KIND is one of ${SWEEP_KINDS.join(', ')}.`);
  try {
    return { kind, id, values: readSweepValues(kind, values) };
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
}

function readShard(text: string): Shard {
  const [number, of] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (number < 1 || number > of) throw new InvalidArgumentError('Write i/n, with i from 1 to n.');
  return { number, of };
}

async function showResult(result: StudyResult, flags: Flags): Promise<void> {
  if (flags.csv) await writeAtomically(flags.csv, csvText(studyRows(result)));
  if (flags.json) return printJson({ ...result, findings: studyInWords(result) });
  for (const finding of studyInWords(result)) printLine(finding);
  printLine(
    [result.sweep, counted(result.seeds.length, 'seed'), `differences are from "${result.cases[0]}"`]
      .filter(Boolean)
      .join('; '),
  );
  const rows = result.measures.flatMap(({ label, unit, cases }) =>
    cases.map(({ name, value, difference, verdict }, index) => [
      ...[index === 0 ? `${label} (${unit})` : '', name, formatFigure(value?.mean ?? null, 1)],
      ...(verdict ? [formatDifference(difference), VERDICT_WORDS[verdict]] : []),
    ]),
  );
  printTable(['Measure', 'Case', 'Mean', 'Difference (95% interval)', 'Verdict'], rows);
}

/** Runs the shard's replications that its journal does not hold yet. */
async function completeShard(
  study: Study,
  { journal, shard = { number: 1, of: 1 }, threads }: Flags,
): Promise<Replication[]> {
  const done = journal ? await openJournal(journal, study) : [];
  const doneNames = new Set(done.map(replicationName));
  const own = replicationKeys(study.design).filter((_, index) => index % shard.of === shard.number - 1);
  const keys = own.filter((key) => !doneNames.has(replicationName(key)));
  if (done.length > 0) warn(`Resuming: ${own.length - keys.length} of ${own.length} replications are done.`);
  const onReplication = journal ? (replication: Replication) => appendReplication(journal, replication) : undefined;
  return [
    ...done,
    ...(await withProgress((progress) => runReplications(study, keys, { threads, onReplication, progress }))),
  ];
}

function studyOf(paths: string[], flags: Flags): Study {
  const variants = loadSources(paths, flags.variant, flags.days);
  const seeds = Array.from({ length: flags.seeds }, (_, index) => (flags.seed + index) % 2 ** 32);
  try {
    return designStudy({ variants, seeds, sweep: flags.sweep, crowd: flags.crowd, place: flags.place });
  } catch (error) {
    throw namingFile(error, paths.join(', '));
  }
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { shard, journal } = flags;
  if (flags.merge) {
    const merged = mergeJournals(paths);
    return showResult(studyResult(merged.design, merged.replications), flags);
  }
  if (shard && !journal) throw new InputError('--shard needs --journal, to keep its replications for the merge');
  const study = studyOf(paths, flags);
  const replications = await completeShard(study, flags);
  if (!shard) return showResult(studyResult(study.design, replications), flags);
  if (flags.json) return printJson({ journal, trials: replications.length, shard: shard.number, shards: shard.of });
  printLine(`Shard ${shard.number} of ${shard.of}: ${counted(replications.length, 'replication')} in ${journal}`);
}

export function define(command: Command): void {
  command
    .argument('<files...>', 'scenarios, or a project; with --merge, journals')
    .addOption(variantsOption())
    .option('--seeds <n>', 'how many seeds, counting up from --seed', wholeNumber(1, STUDY_LIMITS.seeds), 10)
    .option(
      '--sweep <kind:id=values>',
      `try values of one of ${SWEEP_KINDS.join(', ')}: opens:bakery-1=16:00,16:30`,
      readSweep,
    )
    .option('--place <id>', 'count the visits to this place too')
    .option('--crowd', 'walk each replication, and compare what people lived')
    .option('--journal <file>', 'keep each replication here as it ends; the same command then resumes')
    .addOption(new Option('--shard <i/n>', 'run only the ith of n parts').argParser(readShard).conflicts('csv'))
    .addOption(
      new Option('--merge', 'put journals together').conflicts([
        'shard',
        'sweep',
        'crowd',
        'days',
        'place',
        'variant',
        'journal',
      ]),
    )
    .option('--csv <file>', 'write the result as a table')
    .addOption(daysOption().implies({ crowd: true }))
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(jsonOption())
    .action(run);
}
