import { InputError, namingFile } from '../common/input-error.ts';
import { fileFault } from '../formats/files.ts';

const OPEN_ELSEWHERE = 'it is open in another Footfall. Close it there first';

const CAUSES: [codePrefix: string, cause: string][] = [
  ['SQLITE_NOTADB', 'it is not a Footfall project. A scenario written as JSON must end in .footfall.json'],
  ['SQLITE_CORRUPT', 'it is damaged, and has been left as it is'],
  ['SQLITE_FULL', 'the disk is full'],
  ['SQLITE_IOERR', 'the disk could not be read or written; it may be full, or gone'],
  ['SQLITE_READONLY', 'the file or its folder is read-only'],
  ['SQLITE_CANTOPEN', 'it cannot be opened; its folder may be read-only, or gone'],
  ['SQLITE_BUSY', OPEN_ELSEWHERE],
];

/** Turns what SQLite says of a project into an input error that names it. */
export function storeFault(error: unknown, file: string): unknown {
  const code = String((error as { code?: unknown } | undefined)?.code);
  const cause = CAUSES.find(([prefix]) => code.startsWith(prefix))?.[1];
  return cause ? new InputError(cause, { file }) : namingFile(fileFault(error, file), file);
}

/** Whatever goes wrong in reading what was stored means that it is damaged. */
export function readStored<Value>(what: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    const detail = error instanceof InputError ? `: ${error.message}` : '';
    throw new InputError(`it is damaged, and has been left as it is (${what} cannot be read${detail})`);
  }
}
