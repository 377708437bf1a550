import { basename, dirname, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import type { PathRequest } from '../core/service/protocol.ts';

export async function showFileDialog(
  window: BrowserWindow,
  { purpose, name = '', extensions }: PathRequest,
  folder = app.getPath('documents'),
): Promise<string | undefined> {
  const options = {
    defaultPath: join(folder, name),
    // Filters match the last ending only.
    filters: [
      {
        name: extensions.map((ending) => `.${ending}`).join(', '),
        extensions: extensions.map((ending) => ending.replace(/.*\./, '')),
      },
    ],
  };
  if (purpose === 'open')
    return (await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] })).filePaths[0];
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  return canceled ? undefined : filePath;
}

export async function confirmReplacing(window: BrowserWindow, path: string): Promise<boolean> {
  const buttons = ['Cancel', 'Replace'];
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Replace “${basename(path)}”?`,
    detail: `A file of that name is already in ${dirname(path)}.`,
    buttons,
    defaultId: 0,
    cancelId: 0,
  });
  return buttons[response] === 'Replace';
}
