import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '../common/input-error.ts';
import type { PathRequest } from './protocol.ts';

export interface FileDialogs {
  /** Shows the system's file dialog, which asks before it returns the name of a file to replace. */
  showFileDialog?(request: PathRequest, folder: string | undefined): Promise<string | undefined>;
  /** Asks whether to replace a file that the dialog did not ask about. Without it, the answer is no. */
  confirmReplacing?(path: string): Promise<boolean>;
}

/** The window reaches no file but those that the user picked, dropped, or started the studio with. */
export function checkChosen(chosen: ReadonlySet<string>, path: string): string {
  if (!chosen.has(path)) throw new InputError('this file was not chosen in a dialog', { file: path });
  return path;
}

/** Not every system's dialog adds the ending, and some add only the `.json` of `.footfall.json`. */
function withEnding(path: string, extensions: readonly string[]): string {
  const endsIn = (ending: string): boolean => path.toLowerCase().endsWith(`.${ending}`);
  if (extensions.length === 0 || extensions.some(endsIn)) return path;
  const half = extensions[0].split('.').find(endsIn);
  return `${half ? path.slice(0, -half.length - 1) : path}.${extensions[0]}`;
}

/** The file that a name typed for saving stands for, and whether there is one already. */
export function saveTarget(typed: string, extensions: readonly string[]): { path: string; exists: boolean } {
  const path = withEnding(typed, extensions);
  return { path, exists: existsSync(path) };
}

/** A dialog asks about replacing the name as typed. If the ending makes that another file, the user is asked again. */
export async function askForPath(
  dialogs: FileDialogs,
  request: PathRequest,
  folder: string | undefined,
): Promise<string | undefined> {
  const typed = await dialogs.showFileDialog?.(request, folder);
  if (typed === undefined || request.purpose === 'open') return typed;
  const { path, exists } = saveTarget(typed, request.extensions);
  if (path === typed || !exists || (await dialogs.confirmReplacing?.(path))) return path;
  return askForPath(dialogs, { ...request, name: basename(path) }, dirname(path));
}
