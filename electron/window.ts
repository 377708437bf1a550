import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent, nativeTheme } from 'electron';
import { type Connection, connectWindow } from '../core/service/connection.ts';
import type { Studio } from '../core/service/studio.ts';
import { CHANNELS } from './channels.ts';
import { menuCommandsSchema, showMenus } from './menu.ts';
import { PAGE_URL } from './security.ts';
import { rememberedPlacement, rememberPlacement } from './window-bounds.ts';

/** Keeps a page that dies as it loads from being reloaded in a tight loop. */
const RELOAD_DELAY_MS = 300;

function bridge({ webContents: contents }: BrowserWindow, studio: Studio): void {
  let connection: Connection | undefined;
  const isOurPage = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    senderFrame === contents.mainFrame && senderFrame.url === PAGE_URL;
  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
  };

  contents.ipc.on(CHANNELS.service, (event, message: unknown) => {
    if (!isOurPage(event)) return;
    connection ??= connectWindow(studio, (reply) => contents.send(CHANNELS.service, reply));
    connection.receive(message);
  });
  contents.ipc.on(CHANNELS.publishMenu, (event, message: unknown) => {
    const { data: commands } = menuCommandsSchema.safeParse(message);
    if (isOurPage(event) && commands) showMenus(commands, (id) => contents.send(CHANNELS.menuCommand, id));
  });
  contents.ipc.handle(CHANNELS.grantDropped, (event, path: unknown) =>
    isOurPage(event) && typeof path === 'string' ? studio.grant(path) : '',
  );

  contents.on('did-navigate', disconnect).on('destroyed', disconnect);
  contents.on('render-process-gone', () => {
    disconnect();
    setTimeout(() => contents.isDestroyed() || contents.reload(), RELOAD_DELAY_MS);
  });
}

export function openWindow(studio: Studio): BrowserWindow {
  const placementFile = join(studio.options.dataFolder, 'window.json');
  const { maximized, ...bounds } = rememberedPlacement(placementFile);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 1024,
    minHeight: 640,
    title: 'Footfall',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1c1f' : '#f6f6f5',
    webPreferences: {
      preload: fileURLToPath(new URL('./preload.cjs', import.meta.url)),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => rememberPlacement(window, placementFile));
  bridge(window, studio);
  void window.loadURL(PAGE_URL);
  return window;
}
