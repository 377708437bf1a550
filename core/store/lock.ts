import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';

export interface Lock {
  release(): void;
}

/**
 * Keeps other writers from a project while readers come and go. The system holds the lock, so a crash releases it.
 * Throws SQLITE_BUSY if someone else has it.
 */
export function lockProject(path: string): Lock {
  const lockPath = `${path}-lock`;
  const holder = new Sqlite(lockPath, { timeout: 0 });
  try {
    holder.pragma('journal_mode = MEMORY');
    holder.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    holder.close();
    throw error;
  }
  return {
    release() {
      holder.close();
      rmSync(lockPath, { force: true });
    },
  };
}
