import type { Database } from 'better-sqlite3';
import Sqlite from 'better-sqlite3';
import { InputError } from '../common/input-error.ts';
import { checkIsSound, openToRead } from './database.ts';
import { MIGRATIONS, migrate, versionOf } from './migrations.ts';
import { RunTable } from './run-table.ts';
import { storeFault } from './store-fault.ts';
import { type Variant, VariantTable } from './variant-table.ts';

export const isProjectPath = (path: string): boolean => /\.footfall$/i.test(path);

export function settingIn(database: Database, key: string): string | undefined {
  return database.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(key);
}

/** An older project is upgraded in memory, so that reading never changes a file. */
function inPresentFormat(database: Database): Database {
  if (versionOf(database) === MIGRATIONS.length) return database;
  const image = database.serialize();
  database.close();
  // A write-ahead log cannot be had in memory: bytes 18 and 19 of the header choose the plain journal.
  const copy = new Sqlite(image.fill(1, 18, 20));
  migrate(copy);
  return copy;
}

/** Reads a project, also while the studio has it open. */
export class ProjectReader {
  readonly path: string;
  readonly database: Database;
  readonly variants: VariantTable;
  readonly runs: RunTable;

  constructor(path: string) {
    this.path = path;
    try {
      this.database = inPresentFormat(openToRead(path));
    } catch (error) {
      throw storeFault(error, path);
    }
    this.variants = new VariantTable(this.database);
    this.runs = new RunTable(this.database);
  }

  get seed(): number {
    return Number(settingIn(this.database, 'seed') ?? 1);
  }

  /** By name or id; without either, the first. */
  variant(wanted?: string): Variant {
    checkIsSound(this.database);
    return variantAmong(this.variants.all(), wanted);
  }

  close(): void {
    this.database.close();
  }
}

export function variantAmong(variants: Variant[], wanted?: string): Variant {
  const found = variants.find(({ id, name }) => wanted === undefined || id === wanted || name === wanted);
  if (found) return found;
  throw new InputError(`there is no variant "${wanted}". There are: ${variants.map(({ name }) => name).join(', ')}`);
}

/** Errors name the file. */
export function readProject<Result>(path: string, read: (project: ProjectReader) => Result): Result {
  const project = new ProjectReader(path);
  try {
    return read(project);
  } catch (error) {
    throw storeFault(error, path);
  } finally {
    project.close();
  }
}
