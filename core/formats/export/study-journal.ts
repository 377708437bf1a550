/** A study on disk, as JSON lines: its design, then each trial as it ends. Adding a line spoils none before it. */
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import { z } from 'zod';
import { type Study, type StudyDesign, trialKeys, trialName } from '../../analysis/study/design.ts';
import type { Trial } from '../../analysis/study/results.ts';
import { InputError } from '../../common/input-error.ts';
import { VERSION } from '../../common/version.ts';
import { fileFault, readInput, writeAtomically } from '../files.ts';
import { decodeText } from '../text.ts';
import { designSchema, trialSchema } from './study-schema.ts';

export interface Journal {
  /** Of the scenarios, the design and the version: trials may be put together only if it is the same. */
  fingerprint: string;
  design: StudyDesign;
  trials: Trial[];
}

const headSchema = z.object({ footfallStudy: z.literal(1), fingerprint: z.string(), design: designSchema });

function parsedLine<Value>(schema: z.ZodType<Value>, line: string): Value | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** A last line that was cut short is passed over. */
function readJournal(file: string): Journal {
  const [first, ...lines] = decodeText(readInput(file)).split('\n');
  const head = parsedLine(headSchema, first);
  if (!head) throw new InputError('this is not the journal of a study', { file, where: 'line 1' });
  const trials = lines.flatMap((line, index) => {
    const trial = parsedLine(trialSchema, line);
    if (trial || !line.trim() || index === lines.length - 1) return trial ?? [];
    throw new InputError('this is not a trial. Delete the line, and it will be run again', {
      file,
      where: `line ${index + 2}`,
    });
  });
  return { fingerprint: head.fingerprint, design: head.design, trials };
}

const linesOf = (values: unknown[]): string => values.map((value) => `${JSON.stringify(value)}\n`).join('');

function writeJournal(file: string, { fingerprint, design, trials }: Journal): Promise<void> {
  return writeAtomically(file, linesOf([{ footfallStudy: 1, fingerprint, design }, ...trials]));
}

/** Starts a journal, or takes up the one that is there. Returns the trials that are done already. */
export async function openJournal(file: string, study: Study): Promise<Trial[]> {
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([VERSION, study]))
    .digest('hex');
  const journal = existsSync(file) ? readJournal(file) : { fingerprint, design: study.design, trials: [] };
  if (journal.fingerprint !== fingerprint) {
    const cause = 'it holds another study: the scenarios, the options or the version differ. Name another file';
    throw new InputError(cause, { file });
  }
  await writeJournal(file, journal);
  return journal.trials;
}

export function appendTrial(file: string, trial: Trial): void {
  try {
    appendFileSync(file, linesOf([trial]), { flush: true });
  } catch (error) {
    throw fileFault(error, file);
  }
}

/** Refuses shards of different studies, and a study with trials missing. */
export function mergeJournals(files: readonly string[]): Journal {
  const journals = files.map(readJournal);
  const [{ fingerprint, design }] = journals;
  const other = journals.findIndex((journal) => journal.fingerprint !== fingerprint);
  if (other >= 0) throw new InputError(`it holds another study than ${files[0]}`, { file: files[other] });
  const byName = new Map(journals.flatMap(({ trials }) => trials).map((trial) => [trialName(trial), trial]));
  const keys = trialKeys(design);
  const missing = keys.filter((key) => !byName.has(trialName(key)));
  if (missing.length > 0) {
    const first = `"${design.cases[missing[0].case]}" with seed ${missing[0].seed}`;
    const cause = `${missing.length} of ${keys.length} trials are missing, the first being ${first}. Run or resume the shards that have them`;
    throw new InputError(cause, { file: files.join(', ') });
  }
  return { fingerprint, design, trials: keys.flatMap((key) => byName.get(trialName(key)) ?? []) };
}
