import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError, messageOf } from '../common/input-error.ts';
import { replaceAtomically } from '../formats/files.ts';
import { applyDelta, type Delta } from '../scenario/delta.ts';
import { checkEditedShape } from '../scenario/parse.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { checkIsSound, copyDatabase, openToRead, openToWrite } from './database.ts';
import { type Lock, lockProject } from './lock.ts';
import { MIGRATIONS, type Migration, versionOf } from './migrations.ts';
import { writeCopy } from './project-files.ts';
import { settingIn } from './project-reader.ts';
import { RunTable } from './run-table.ts';
import { storeFault } from './store-fault.ts';
import { type Variant, VariantTable } from './variant-table.ts';

const EDITS_BETWEEN_WHOLE_WRITES = 250;

interface Inspection {
  /** Absent if the file is of an older format, which cannot be read until it is upgraded. */
  variants?: Variant[];
  backupPath?: string;
}

/** Refuses a file that cannot be used before anything is written to it, and backs up one of an older format. */
async function inspect(path: string, migrations: Migration[]): Promise<Inspection> {
  const database = openToRead(path, migrations);
  try {
    checkIsSound(database);
    const version = versionOf(database);
    if (version === migrations.length) {
      new RunTable(database).all();
      return { variants: new VariantTable(database).all() };
    }
    const stem = `${path.replace(/\.footfall$/i, '')}.format-${version}`;
    let backupPath = `${stem}.footfall`;
    for (let copy = 2; existsSync(backupPath); copy++) backupPath = `${stem}-${copy}.footfall`;
    await replaceAtomically(backupPath, (draftPath) => copyDatabase(database, draftPath));
    return { backupPath };
  } finally {
    database.close();
  }
}

/** A project that is open for editing. One process at a time can have it. */
export class Project {
  readonly path: string;
  readonly runs: RunTable;
  readonly stored: VariantTable;
  /** Where the file was copied before it was upgraded, if it was. */
  readonly backupPath?: string;
  /** Why some edits are in memory only. */
  saveFault?: string;
  private readonly database: Database;
  private readonly lock: Lock;
  private readonly byId: Map<string, Variant>;
  /** Edits since each variant was last written whole. */
  private readonly looseEdits = new Map<string, number>();

  static async open(path: string, migrations = MIGRATIONS): Promise<Project> {
    let lock: Lock | undefined;
    let database: Database | undefined;
    try {
      openToRead(path, migrations).close();
      lock = lockProject(path);
      const inspection = await inspect(path, migrations);
      database = openToWrite(path, migrations);
      database.pragma('journal_mode = WAL');
      return new Project(path, database, lock, inspection);
    } catch (error) {
      database?.close();
      lock?.release();
      throw storeFault(error, path);
    }
  }

  private constructor(path: string, database: Database, lock: Lock, { variants, backupPath }: Inspection) {
    this.path = path;
    this.database = database;
    this.lock = lock;
    this.backupPath = backupPath;
    this.stored = new VariantTable(database);
    this.runs = new RunTable(database);
    this.byId = new Map((variants ?? this.stored.all()).map((variant) => [variant.id, variant]));
    this.runs.removeUnfinished();
  }

  get variants(): Variant[] {
    return [...this.byId.values()];
  }

  variant(id: string): Variant {
    const variant = this.byId.get(id);
    if (!variant) throw new InputError('that variant has been deleted');
    return variant;
  }

  get seed(): number {
    return Number(this.setting('seed') ?? 1);
  }

  setting(key: string): string | undefined {
    return settingIn(this.database, key);
  }

  setSetting(key: string, value: string): void {
    this.write(() => this.database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(key, value));
  }

  /** One transaction, whose faults name the file. */
  write<Result>(work: () => Result): Result {
    try {
      return this.database.transaction(work)();
    } catch (error) {
      throw storeFault(error, this.path);
    }
  }

  /** For work that deletes: the file shrinks by what was freed. */
  writeAndShrink(work: () => void): void {
    this.write(() => {
      work();
      this.database.exec('PRAGMA incremental_vacuum');
    });
    this.database.pragma('wal_checkpoint(PASSIVE)');
  }

  /** On disk when it returns, unless `saveFault` is then set. */
  edit(id: string, delta: Delta): void {
    const before = this.variant(id);
    const after = { ...before, revision: before.revision + 1, scenario: applyDelta(before.scenario, delta) };
    checkEditedShape(after.scenario, before.scenario);
    this.byId.set(id, after);
    const loose = (this.looseEdits.get(id) ?? 0) + 1;
    this.looseEdits.set(id, loose);
    try {
      if (this.saveFault || loose > EDITS_BETWEEN_WHOLE_WRITES) this.save();
      else this.write(() => this.stored.appendEdit(after, delta));
    } catch (error) {
      this.saveFault = messageOf(error);
    }
  }

  /** Writes every edited variant whole, which also makes up for edits that did not reach the disk. */
  save(): void {
    this.write(() => {
      for (const id of this.looseEdits.keys()) this.stored.writeWhole(this.variant(id));
    });
    this.looseEdits.clear();
    this.saveFault = undefined;
  }

  /** `alongside` writes what belongs to the variant, in the same transaction. */
  addVariant(wantedName: string, scenario: Scenario, alongside?: (variant: Variant) => void): Variant {
    const taken = new Set(this.variants.map(({ name }) => name));
    let name = wantedName;
    for (let copy = 2; taken.has(name); copy++) name = `${wantedName} ${copy}`;
    const variant = this.write(() => {
      const added = this.stored.add(name, scenario);
      alongside?.(added);
      return added;
    });
    this.byId.set(variant.id, variant);
    return variant;
  }

  renameVariant(id: string, name: string): void {
    const variant = this.variant(id);
    if (this.variants.some((other) => other.id !== id && other.name === name)) {
      throw new InputError(`There is a variant called "${name}" already.`);
    }
    this.write(() => this.stored.rename(id, name));
    this.byId.set(id, { ...variant, name });
  }

  removeVariant(id: string): void {
    if (this.byId.size === 1) throw new InputError('A project needs at least one variant.');
    this.writeAndShrink(() => this.stored.remove(id));
    this.byId.delete(id);
    this.looseEdits.delete(id);
  }

  /** With every edit, also those that `saveFault` kept from this file. */
  copyTo(path: string, withRuns: boolean): Promise<void> {
    return writeCopy(this.database, path, { withRuns, latest: () => this.variants });
  }

  /** Leaves one self-contained file if it can; otherwise the log beside it keeps everything. */
  close(): void {
    try {
      this.save();
      this.database.pragma('journal_mode = DELETE');
    } catch {
      // Someone is still reading, or the disk is full.
    }
    this.database.close();
    this.lock.release();
  }
}
