import { InputError } from '../common/input-error.ts';
import type { PathRequest } from './protocol.ts';

/** The window reaches no file but those that the user picked, dropped, or started the studio with. */
export function checkChosen(chosen: ReadonlySet<string>, path: string): string {
  if (!chosen.has(path)) throw new InputError('this file was not chosen in a dialog', { file: path });
  return path;
}

/** Not every system's dialog adds the ending. */
export function withExtension(path: string, { purpose, extensions }: PathRequest): string {
  const hasOne =
    extensions.length === 0 || extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
  return purpose === 'open' || hasOne ? path : `${path}.${extensions[0]}`;
}
