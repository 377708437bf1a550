import { statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../common/input-error.ts';
import { APPLICATION_ID, MIGRATIONS, type Migration, migrate, versionOf } from './migrations.ts';

/** Frames and records are left out: they are most of a file, and their damage shows when they are read. */
const CHECKED_TABLES = ['settings', 'variants', 'edits', 'revisions'];

function connect(path: string, readonly: boolean): Database {
  // better-sqlite3 would end the process with a segmentation fault.
  if (/^2[01]\./.test(process.versions.node)) {
    throw new InputError(`projects need Node 22 or later, and this is ${process.versions.node}`);
  }
  const database = new Sqlite(path, { readonly, fileMustExist: readonly, timeout: 2000 });
  try {
    database.pragma('trusted_schema = OFF');
    database.pragma('foreign_keys = ON');
    // An edit is acknowledged only once it would survive a power cut.
    database.pragma('synchronous = FULL');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

function checkIsOurs(database: Database, newestVersion: number): void {
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new InputError('it is not a Footfall project');
  }
  const version = versionOf(database);
  if (version > newestVersion) {
    throw new InputError(
      `project format ${version} is newer than this Footfall reads (${newestVersion}). Update Footfall`,
    );
  }
  // Triggers and views would run a stranger's SQL.
  const foreignParts = "type NOT IN ('table', 'index') OR sql LIKE '%virtual%' OR sql LIKE '% AS%(%'";
  if (database.prepare(`SELECT 1 FROM sqlite_schema WHERE ${foreignParts}`).get()) {
    throw new InputError('it holds triggers, views or computed columns, which no Footfall project has');
  }
}

export function checkIsSound(database: Database): void {
  const present = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  for (const table of CHECKED_TABLES.filter((name) => present.includes(name))) {
    if (database.pragma(`quick_check(${table})`, { simple: true }) !== 'ok') {
      throw new InputError(`it is damaged, and has been left as it is (in the table of ${table})`);
    }
  }
}

/** A crash in the middle of a write leaves a journal, which only a connection that may write can take back. */
function connectToRead(path: string): Database {
  try {
    return connect(path, true);
  } catch (error) {
    if ((error as { code?: string }).code !== 'SQLITE_READONLY_ROLLBACK') throw error;
    connect(path, false).close();
    return connect(path, true);
  }
}

/** Changes nothing in the file, whatever it turns out to be. */
export function openToRead(path: string, migrations: Migration[] = MIGRATIONS): Database {
  if (statSync(path).isDirectory()) throw new InputError('it is a folder, not a file');
  const database = connectToRead(path);
  try {
    checkIsOurs(database, migrations.length);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** A new project, or one that `openToRead` has passed. It is brought up to the present format. */
export function openToWrite(path: string, migrations: Migration[] = MIGRATIONS): Database {
  const database = connect(path, false);
  try {
    // So that deleting a run gives its space back. It takes effect in a new file only.
    if (versionOf(database) === 0) database.pragma('auto_vacuum = INCREMENTAL');
    if (versionOf(database) < migrations.length) migrate(database, migrations);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** The whole project as one self-contained file, a few pages at a time so that the thread stays responsive. */
export async function copyDatabase(database: Database, path: string): Promise<void> {
  await database.backup(path, { progress: () => 500 });
  const copy = new Sqlite(path);
  try {
    copy.pragma('journal_mode = DELETE');
  } finally {
    copy.close();
  }
}
