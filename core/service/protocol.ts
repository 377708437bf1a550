/** What passes between the studio's window and the service, over either transport. */

import type { TimeSpan } from '../common/clock.ts';
import type { RunSummary } from '../crowd/stored-run.ts';

export interface VariantInfo {
  id: string;
  name: string;
  /** Counts the edits that were made to it. */
  revision: number;
}

export interface RevisionInfo {
  id: string;
  variant: string;
  name: string;
  revision: number;
  /** ISO 8601 */
  createdAt: string;
}

export interface RunInfo {
  id: string;
  /** Counts up within the project. */
  number: number;
  variant: string;
  revision: number;
  seed: number;
  /** Of the Footfall that made it. */
  version: string;
  createdAt: string;
  /** Absent while it is running. */
  summary?: RunSummary;
  /** The variant or the seed is no longer what was run. */
  outOfDate: boolean;
  bytes: number;
  /** Grows while it is running. */
  chunkSpans: TimeSpan[];
}

export interface ProjectInfo {
  /** Changes when another project is opened. */
  key: string;
  name: string;
  /** Absent until it is first saved; an untitled project is on disk all the same. */
  path?: string;
  seed: number;
  activeVariant: string;
  variants: VariantInfo[];
  revisions: RevisionInfo[];
  runs: RunInfo[];
  /** Why the last edits are not on disk. They are kept in memory, and tried again. */
  saveFault?: string;
  /** To be said once on opening: that it was recovered, upgraded, or is a copy. */
  notice?: string;
}

export interface RecentProject {
  path: string;
  name: string;
  untitled: boolean;
  openedAt: string;
}

export interface StudioState {
  version: string;
  project?: ProjectInfo;
  recent: RecentProject[];
  /** Why the file that the studio was started with did not open. */
  fault?: string;
}

export interface Progress {
  fraction: number;
  label: string;
}

export interface Failure {
  kind: 'input' | 'cancelled' | 'fault';
  message: string;
}

export type WindowMessage = { id: number; method: string; input: unknown } | { cancel: number };

export type ServiceMessage =
  | { id: number; result: unknown }
  | { id: number; failure: Failure }
  | { id: number; progress: Progress }
  | { state: StudioState };

export interface PathRequest {
  purpose: 'open' | 'save';
  name?: string;
  /** Without the dot: `footfall`, `footfall.json`. */
  extensions: string[];
}

export interface MenuCommand {
  id: string;
  title: string;
  /** The menu that it is in, such as `File`. */
  menu: string;
  /** Items of one group stand together. */
  group?: string;
  /** Such as `Mod+Shift+S`. */
  keys?: string;
  enabled?: boolean;
  checked?: boolean;
}

/** What Electron's preload gives the page. */
export interface DesktopBridge {
  send(message: WindowMessage): void;
  onMessage(listener: (message: ServiceMessage) => void): void;
  publishMenu(commands: MenuCommand[]): void;
  onMenuCommand(listener: (id: string) => void): void;
  /** Takes a `File` that was dropped on the window, and grants its path. Empty if it is not on disk. */
  pathOfFile(file: unknown): Promise<string>;
}

export class Cancelled extends Error {
  override readonly name = 'AbortError';

  constructor() {
    super('Cancelled');
  }
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { kind: 'fault', message: String(error) };
  const kind = error.name === 'InputError' ? 'input' : error.name === 'AbortError' ? 'cancelled' : 'fault';
  return { kind, message: error.message };
}

export function errorOf({ kind, message }: Failure): Error {
  if (kind === 'cancelled') return new Cancelled();
  return Object.assign(new Error(message), { name: kind === 'input' ? 'InputError' : 'Error' });
}

export const isCancelled = (error: unknown): boolean => failureOf(error).kind === 'cancelled';
