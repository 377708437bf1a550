import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from '../core/service/protocol.ts';
import { CHANNELS } from './channels.ts';

/** The page cannot make up a `File` that has a path, so this grants only what the user really dropped. */
async function pathOfFile(file: unknown): Promise<string> {
  if (!(file instanceof File)) return '';
  // Electron 25 has no `webUtils`; later ones have no `File.path`.
  const path = webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
  return path ? ipcRenderer.invoke(CHANNELS.grantDropped, path) : '';
}

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(CHANNELS.service, message),
  onMessage: (listener) => void ipcRenderer.on(CHANNELS.service, (_event, message) => listener(message)),
  publishMenu: (commands) => ipcRenderer.send(CHANNELS.publishMenu, commands),
  onMenuCommand: (listener) => void ipcRenderer.on(CHANNELS.menuCommand, (_event, id) => listener(id)),
  pathOfFile,
};

contextBridge.exposeInMainWorld('footfallDesktop', bridge);
