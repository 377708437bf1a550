import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { LOG_ENDINGS } from '../store/project-files.ts';
import type { RecentProject } from './protocol.ts';

const MOST_RECENT_FILES = 12;

const rememberedSchema = z.object({
  recent: z.array(z.object({ path: z.string(), name: z.string(), openedAt: z.string() })),
  /** Still set at the next start if the studio did not get to close it. */
  openPath: z.string().optional(),
});
type Remembered = z.infer<typeof rememberedSchema>;

export function defaultDataFolder(): string {
  const { FOOTFALL_DATA, APPDATA, XDG_DATA_HOME } = process.env;
  if (FOOTFALL_DATA) return FOOTFALL_DATA;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Footfall');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Footfall');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'footfall');
}

/** What the studio keeps apart from the user's own files: untitled projects, and which projects were open. */
export class UserData {
  private readonly file: string;
  private readonly untitledFolder: string;

  constructor(folder: string) {
    this.file = join(folder, 'projects.json');
    this.untitledFolder = join(folder, 'untitled');
    mkdirSync(this.untitledFolder, { recursive: true });
  }

  private read(): Remembered {
    try {
      return rememberedSchema.parse(JSON.parse(readFileSync(this.file, 'utf8')));
    } catch {
      return { recent: [] };
    }
  }

  private update(change: (remembered: Remembered) => Remembered): void {
    try {
      writeFileSync(`${this.file}.part`, JSON.stringify(change(this.read())));
      renameSync(`${this.file}.part`, this.file);
    } catch {
      // A full disk must not keep a project from opening or closing.
    }
  }

  newUntitledPath(): string {
    return join(this.untitledFolder, `${randomUUID()}.footfall`);
  }

  isUntitled(path: string): boolean {
    return dirname(path) === this.untitledFolder;
  }

  get recent(): RecentProject[] {
    return this.read()
      .recent.filter(({ path }) => existsSync(path))
      .map((entry) => ({ ...entry, untitled: this.isUntitled(entry.path) }));
  }

  get leftOpen(): string | undefined {
    return this.read().openPath;
  }

  /** An untitled project never falls off the list, which is the only way back to it. */
  remember(path: string, name: string, isOpen: boolean): void {
    this.update(({ recent }) => ({
      recent: [
        { path, name, openedAt: new Date().toISOString() },
        ...recent.filter((entry) => entry.path !== path),
      ].filter((entry, index) => index < MOST_RECENT_FILES || this.isUntitled(entry.path)),
      openPath: isOpen ? path : undefined,
    }));
  }

  /** An untitled project is deleted. */
  forget(path: string): void {
    this.update(({ recent, openPath }) => ({
      recent: recent.filter((entry) => entry.path !== path),
      openPath: openPath === path ? undefined : openPath,
    }));
    if (this.isUntitled(path)) for (const ending of ['', ...LOG_ENDINGS]) rmSync(`${path}${ending}`, { force: true });
  }
}
