/** A study on disk, as JSON lines: its design, then each replication as it ends. Adding a line spoils none before it. */
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import { z } from 'zod';
import { replicationKeys, replicationName, type Study, type StudyDesign } from '../../analysis/study/design.ts';
import type { Replication } from '../../analysis/study/results.ts';
import { InputError } from '../../common/input-error.ts';
import { VERSION } from '../../common/version.ts';
import { fileFault, readInput, writeAtomically } from '../files.ts';
import { decodeText } from '../text.ts';
import { designSchema, replicationSchema } from './study-schema.ts';

export interface Journal {
  /** Of the scenarios, the design and the version: replications may be put together only if it is the same. */
  fingerprint: string;
  design: StudyDesign;
  replications: Replication[];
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
  const replications = lines.flatMap((line, index) => {
    const replication = parsedLine(replicationSchema, line);
    if (replication || !line.trim() || index === lines.length - 1) return replication ?? [];
    throw new InputError('this is not a replication. Delete the line, and it will be run again', {
      file,
      where: `line ${index + 2}`,
    });
  });
  return { fingerprint: head.fingerprint, design: head.design, replications };
}

const linesOf = (values: unknown[]): string => values.map((value) => `${JSON.stringify(value)}\n`).join('');

function writeJournal(file: string, { fingerprint, design, replications }: Journal): Promise<void> {
  return writeAtomically(file, linesOf([{ footfallStudy: 1, fingerprint, design }, ...replications]));
}

/** Starts a journal, or takes up the one that is there. Returns the replications that are done already. */
export async function openJournal(file: string, study: Study): Promise<Replication[]> {
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([VERSION, study]))
    .digest('hex');
  const journal = existsSync(file) ? readJournal(file) : { fingerprint, design: study.design, replications: [] };
  if (journal.fingerprint !== fingerprint) {
    const cause = 'it holds another study: the scenarios, the options or the version differ. Name another file';
    throw new InputError(cause, { file });
  }
  await writeJournal(file, journal);
  return journal.replications;
}

export function appendReplication(file: string, replication: Replication): void {
  try {
    appendFileSync(file, linesOf([replication]), { flush: true });
  } catch (error) {
    throw fileFault(error, file);
  }
}

/** Refuses shards of different studies, and a study with replications missing. */
export function mergeJournals(files: readonly string[]): Journal {
  const journals = files.map(readJournal);
  const [{ fingerprint, design }] = journals;
  const other = journals.findIndex((journal) => journal.fingerprint !== fingerprint);
  if (other >= 0) throw new InputError(`it holds another study than ${files[0]}`, { file: files[other] });
  const byName = new Map(
    journals
      .flatMap(({ replications }) => replications)
      .map((replication) => [replicationName(replication), replication]),
  );
  const keys = replicationKeys(design);
  const missing = keys.filter((key) => !byName.has(replicationName(key)));
  if (missing.length > 0) {
    const first = `"${design.cases[missing[0].case]}" with seed ${missing[0].seed}`;
    const cause = `${missing.length} of ${keys.length} replications are missing, the first being ${first}. Run or resume the shards that have them`;
    throw new InputError(cause, { file: files.join(', ') });
  }
  return { fingerprint, design, replications: keys.flatMap((key) => byName.get(replicationName(key)) ?? []) };
}
