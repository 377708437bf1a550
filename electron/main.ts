import { join, resolve } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import { messageOf } from '../core/common/input-error.ts';
import { Studio } from '../core/service/studio.ts';
import { defaultDataFolder } from '../core/service/user-data.ts';
import { confirmReplacing, showFileDialog } from './file-dialog.ts';
import { showMenus } from './menu.ts';
import { confinePages, serveOnlyThePage } from './security.ts';
import { openWindow } from './window.ts';

function fileAmong(args: string[], folder: string): string | undefined {
  const file = args.findLast((arg) => !arg.startsWith('-') && /\.(footfall|json)$/i.test(arg));
  return file && resolve(folder, file);
}

/** Closes the project first. If edits cannot be saved anywhere, the user decides. */
async function mayQuit(studio: Studio, window: BrowserWindow): Promise<boolean> {
  try {
    await studio.stop();
    return true;
  } catch (error) {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Your last edits are not saved.',
      detail: `${messageOf(error)}. Make room, or use Save As to put the project on another disk.`,
      buttons: ['Go back', 'Quit and lose them'],
      cancelId: 0,
    });
    return response === 1;
  }
}

function quitWith(window: BrowserWindow, studio: Studio): void {
  let state: 'open' | 'closing' | 'closed' = 'open';
  window.on('close', async (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (state === 'closing') return;
    state = 'closing';
    state = (await mayQuit(studio, window)) ? 'closed' : 'open';
    if (state === 'closed') app.quit();
  });
}

async function main(dataFolder: string): Promise<void> {
  let window: BrowserWindow | undefined;
  let firstFile = fileAmong(process.argv, process.cwd());
  const studio = new Studio({
    dataFolder,
    showFileDialog: async (request, folder) => window && showFileDialog(window, request, folder),
    confirmReplacing: async (path) => window !== undefined && confirmReplacing(window, path),
  });
  const show = (file: string | undefined): void => {
    if (!window) firstFile = file ?? firstFile;
    else if (file) void studio.start(file);
    if (window?.isMinimized()) window.restore();
    window?.focus();
  };
  // A double-click arrives as an event on macOS, and as a second instance elsewhere.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    show(file);
  });
  app.on('second-instance', (_event, args, folder) => show(fileAmong(args, folder)));

  await app.whenReady();
  serveOnlyThePage();
  showMenus([], () => {});
  void studio.start(firstFile);
  window = openWindow(studio);
  quitWith(window, studio);
}

const dataFolder = defaultDataFolder();
app.setName('Footfall');
app.setPath('userData', join(dataFolder, 'chromium'));
confinePages();
if (app.requestSingleInstanceLock()) {
  main(dataFolder).catch((error: unknown) => {
    dialog.showErrorBox('Footfall cannot start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
