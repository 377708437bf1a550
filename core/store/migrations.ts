import type { Database } from 'better-sqlite3';

/** "FTFL", in the file's header. */
export const APPLICATION_ID = 0x4654464c;

export type Migration = (database: Database) => void;

/**
 * Entry n takes a project from format version n to n + 1. A released entry is never changed: add one, and store a
 * project of the new version in `fixtures/`.
 */
export const MIGRATIONS: Migration[] = [
  (database) =>
    database.exec(`
      CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
      CREATE TABLE variants (
        id TEXT PRIMARY KEY,
        position INTEGER NOT NULL,
        name TEXT NOT NULL,
        revision INTEGER NOT NULL,
        scenario TEXT NOT NULL
      ) STRICT;
      CREATE TABLE edits (
        variant TEXT NOT NULL REFERENCES variants ON DELETE CASCADE,
        revision INTEGER NOT NULL,
        delta TEXT NOT NULL,
        PRIMARY KEY (variant, revision)
      ) STRICT;
      CREATE TABLE revisions (
        id TEXT PRIMARY KEY,
        variant TEXT NOT NULL REFERENCES variants ON DELETE CASCADE,
        name TEXT NOT NULL,
        revision INTEGER NOT NULL,
        created_at TEXT NOT NULL,
        scenario BLOB NOT NULL
      ) STRICT;
      CREATE TABLE runs (
        id TEXT PRIMARY KEY,
        number INTEGER NOT NULL,
        variant TEXT NOT NULL REFERENCES variants ON DELETE CASCADE,
        revision INTEGER NOT NULL,
        fingerprint TEXT NOT NULL,
        seed INTEGER NOT NULL,
        version TEXT NOT NULL,
        created_at TEXT NOT NULL,
        summary TEXT,
        scenario BLOB NOT NULL,
        record BLOB
      ) STRICT;
      CREATE TABLE chunks (
        run TEXT NOT NULL REFERENCES runs ON DELETE CASCADE,
        position INTEGER NOT NULL,
        start_seconds REAL NOT NULL,
        end_seconds REAL NOT NULL,
        data BLOB NOT NULL,
        PRIMARY KEY (run, position)
      ) STRICT;
    `),
];

export const versionOf = (database: Database): number => database.pragma('user_version', { simple: true }) as number;

/** All or nothing. */
export function migrate(database: Database, migrations = MIGRATIONS): void {
  database.transaction(() => {
    for (const migration of migrations.slice(versionOf(database))) migration(database);
    database.pragma(`user_version = ${migrations.length}`);
    database.pragma(`application_id = ${APPLICATION_ID}`);
  })();
}
