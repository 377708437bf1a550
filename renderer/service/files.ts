import { create } from 'zustand';
import { InputError } from '../../core/common/input-error.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { FolderListing } from '../../core/service/folders.ts';
import type { PathRequest } from '../../core/service/protocol.ts';
import { call } from './calls.ts';
import { desktop } from './transport.ts';

export interface PickedFile {
  name: string;
  bytes: Uint8Array;
}

export async function readFile(file: File): Promise<PickedFile> {
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(`it is past the limit of ${LIMITS.fileBytes / 2 ** 20} MB`, { file: file.name });
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Extensions have no dot. Undefined if the user cancels. */
export function pickFile(extensions: string[]): Promise<PickedFile | undefined> {
  const input = document.createElement('input');
  input.type = 'file';
  // File pickers match the last ending only.
  input.accept = extensions.map((extension) => `.${extension.split('.').at(-1)}`).join(',');
  return new Promise((resolve) => {
    input.onchange = () => resolve(input.files?.[0] && readFile(input.files[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

export interface PathQuestion extends PathRequest {
  /** With nothing, to cancel. */
  answer(path?: string): void;
}

/** A browser has no dialog that gives a path, so the window shows its own while there is a question here. */
export const usePathQuestion = create<{ question?: PathQuestion }>(() => ({}));

/** For that dialog. Without `path`, the folder that was used last. */
export function listFolder(path?: string): Promise<FolderListing> {
  return call('listFolder', { path });
}

/** For that dialog too: the file that a typed name stands for, with its ending. */
export function saveTarget(typed: string, extensions: string[]): Promise<{ path: string; exists: boolean }> {
  return call('saveTarget', { typed, extensions });
}

export async function choosePath(request: PathRequest): Promise<string | undefined> {
  if (desktop) return call('choosePath', request);
  const typed = await new Promise<string | undefined>((answer) =>
    usePathQuestion.setState({ question: { ...request, answer } }),
  );
  usePathQuestion.setState({ question: undefined });
  return typed === undefined ? undefined : call('choosePath', { ...request, typed });
}

/** A path that `context.chosenPath` accepts. Undefined if the user cancels. */
export function chooseSavePath({
  name,
  extensions,
}: {
  name: string;
  extensions: string[];
}): Promise<string | undefined> {
  return choosePath({ purpose: 'save', name: name.replaceAll(/[\\/:*?"<>|]+/g, ' ').trim(), extensions });
}

export function writeFile(path: string, content: Uint8Array | string): Promise<void> {
  return call('writeFile', { path, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content });
}

/** Asks where, and writes it there. Resolves to the path, unless the user cancels. */
export async function saveFile(
  stem: string,
  ending: string,
  content: Uint8Array | string,
): Promise<string | undefined> {
  const path = await chooseSavePath({ name: `${stem}.${ending}`, extensions: [ending] });
  if (path) await writeFile(path, content);
  return path;
}
