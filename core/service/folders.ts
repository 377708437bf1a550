import { readdirSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileFault } from '../formats/files.ts';

export interface FolderListing {
  path: string;
  /** Absent at the top. */
  parent?: string;
  separator: string;
  /** Folders first. */
  entries: { name: string; path: string; isFolder: boolean }[];
}

function isFolderAt(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** For the file chooser that the studio shows in a browser. */
export function listFolder(path: string): FolderListing {
  try {
    const entries = readdirSync(path)
      .filter((name) => !name.startsWith('.'))
      .map((name) => ({ name, path: join(path, name), isFolder: isFolderAt(join(path, name)) }))
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
    return { path, parent: dirname(path) === path ? undefined : dirname(path), separator: sep, entries };
  } catch (error) {
    throw fileFault(error, path);
  }
}
