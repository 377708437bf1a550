import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../common/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied: the file or its folder is read-only or private',
  EPERM: 'permission is denied: the file or its folder is read-only or private',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the disk is full, or takes no file of this size',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns what the system says of a file into an input error that names it. */
export function fileFault(error: unknown, file: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException | undefined)?.code ?? ''];
  return cause ? new InputError(cause, { file }) : error;
}

function checkFileSize(bytes: number, file: string): void {
  if (bytes <= LIMITS.fileBytes) return;
  const megabytes = (size: number): number => Math.ceil(size / 2 ** 20);
  throw new InputError(`at ${megabytes(bytes)} MB it is past the limit of ${megabytes(LIMITS.fileBytes)} MB`, { file });
}

export function readInput(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size, path);
    return readFileSync(path);
  } catch (error) {
    throw fileFault(error, path);
  }
}

function flushToDisk(path: string): void {
  const descriptor = openSync(path, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** `fill` writes a draft beside `path`, which then replaces it in one step. If anything fails, `path` is untouched. */
export async function replaceAtomically<Result>(
  path: string,
  fill: (draftPath: string) => Result | Promise<Result>,
): Promise<Result> {
  const draftPath = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomBytes(4).toString('hex')}.part`);
  try {
    writeFileSync(draftPath, '', { flag: 'wx' });
    const result = await fill(draftPath);
    flushToDisk(draftPath);
    renameSync(draftPath, path);
    return result;
  } catch (error) {
    if (statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) rmSync(draftPath, { force: true });
    throw fileFault(error, path);
  }
}

export function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return replaceAtomically(path, (draftPath) => writeFileSync(draftPath, content));
}

const FLUSH_CHARACTERS = 1 << 20;

/** For text too large to hold: `produce` appends it piece by piece. */
export function streamAtomically<Result>(
  path: string,
  produce: (append: (text: string) => void) => Result | Promise<Result>,
): Promise<Result> {
  return replaceAtomically(path, async (draftPath) => {
    const descriptor = openSync(draftPath, 'w');
    let pending = '';
    try {
      const result = await produce((text) => {
        pending += text;
        if (pending.length < FLUSH_CHARACTERS) return;
        writeFileSync(descriptor, pending);
        pending = '';
      });
      writeFileSync(descriptor, pending);
      return result;
    } finally {
      closeSync(descriptor);
    }
  });
}
