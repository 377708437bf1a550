/** Whole projects, written in one step. */
import { existsSync, rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { replaceAtomically } from '../formats/files.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { copyDatabase, openToWrite } from './database.ts';
import { lockProject } from './lock.ts';
import { ProjectReader } from './project-reader.ts';
import { RunTable } from './run-table.ts';
import { storeFault } from './store-fault.ts';
import { type Variant, VariantTable } from './variant-table.ts';

export const FIRST_VARIANT_NAME = 'Original';

/** Of the files that SQLite keeps beside a project while it is open. */
export const LOG_ENDINGS = ['-wal', '-shm', '-journal'];

/** A log that a crash left beside a project would be played into whatever takes the project's name. */
function retireLog(path: string): void {
  const logs = LOG_ENDINGS.map((ending) => `${path}${ending}`);
  if (!logs.some(existsSync)) return;
  try {
    const old = existsSync(path) ? openToWrite(path, []) : undefined;
    old?.pragma('journal_mode = DELETE');
    old?.close();
  } catch {
    // It is about to be replaced, so it does not matter that it is unreadable.
  }
  for (const log of logs) rmSync(log, { force: true });
}

async function replaceProject(
  path: string,
  copyOf: Database | undefined,
  fill: (database: Database) => void,
): Promise<void> {
  try {
    const lock = existsSync(path) ? lockProject(path) : undefined;
    await replaceAtomically(path, async (draftPath) => {
      if (copyOf) await copyDatabase(copyOf, draftPath);
      const database = openToWrite(draftPath);
      try {
        fill(database);
      } finally {
        database.close();
      }
      retireLog(path);
    }).finally(() => lock?.release());
  } catch (error) {
    throw storeFault(error, path);
  }
}

export function writeNewProject(path: string, scenario: Scenario): Promise<void> {
  return replaceProject(path, undefined, (database) => new VariantTable(database).add(FIRST_VARIANT_NAME, scenario));
}

export interface CopyOptions {
  withRuns: boolean;
  /** Variants as they are in memory, which may be ahead of the file. */
  latest?: () => Variant[];
}

export function writeCopy(source: Database, path: string, { withRuns, latest }: CopyOptions): Promise<void> {
  return replaceProject(path, source, (database) => {
    for (const variant of latest?.() ?? []) new VariantTable(database).writeWhole(variant);
    const runs = new RunTable(database);
    if (withRuns) runs.removeUnfinished();
    else runs.removeAll();
    database.exec('PRAGMA incremental_vacuum');
  });
}

export async function copyProject(from: string, to: string, options: CopyOptions): Promise<void> {
  const source = new ProjectReader(from);
  try {
    source.variant();
    await writeCopy(source.database, to, options);
  } catch (error) {
    throw storeFault(error, from);
  } finally {
    source.close();
  }
}
