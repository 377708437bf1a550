import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readInput } from '../files.ts';
import { IMDF_UNITS } from './geo/imdf-files.ts';
import type { SourceFile } from './imported.ts';

/** A file on disk with the files beside it. A folder of IMDF is read from its units. */
export function sourceFileAt(path: string): SourceFile {
  const isImdf = existsSync(join(path, IMDF_UNITS)) && statSync(path).isDirectory();
  const name = isImdf ? join(path, IMDF_UNITS) : path;
  return { name, bytes: readInput(name), sibling: (other) => readInput(join(dirname(name), other)) };
}
