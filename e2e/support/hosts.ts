import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { _electron, type Browser, type ElectronApplication, type Page } from '@playwright/test';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/node/cli.cjs');
const VIEWPORT = { width: 1440, height: 900 };

const MENU_BAR_PIXELS = 27;

/** Chromium refuses to start its sandbox as root. */
export const ELECTRON_FLAGS = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

export interface Host {
  page: Page;
  /** Only on the desktop. */
  app?: ElectronApplication;
  /** Answers the file dialog that `open` brings up. */
  answerDialog(path: string, open: () => Promise<unknown>): Promise<void>;
  quit(): Promise<void>;
  crash(): Promise<void>;
}

export async function end(child: ChildProcess, signal: NodeJS.Signals) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

export async function startInBrowser(browser: Browser, env: NodeJS.ProcessEnv, args: string[]): Promise<Host> {
  const child = spawn(process.execPath, [CLI, 'studio', '--browser', ...args], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  createInterface(child.stderr).on('line', (line) => line.startsWith('Open this address') || console.error(line));
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    child.once('exit', (code) => reject(new Error(`The studio ended with ${code}`)));
  });
  const context = await browser.newContext({ viewport: VIEWPORT, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  await page.goto(address);
  const stop = (signal: NodeJS.Signals) => async () => {
    await end(child, signal);
    await context.close();
  };
  return {
    page,
    async answerDialog(path, open) {
      await open();
      const field = page.getByRole('textbox', { name: 'File name' });
      await field.fill(path);
      await field.press('Enter');
    },
    quit: stop('SIGTERM'),
    crash: stop('SIGKILL'),
  };
}

export async function startInElectron(env: NodeJS.ProcessEnv, args: string[]): Promise<Host> {
  const placement = join(env.FOOTFALL_DATA, 'window.json');
  mkdirSync(env.FOOTFALL_DATA, { recursive: true });
  const height = VIEWPORT.height + MENU_BAR_PIXELS;
  if (!existsSync(placement))
    writeFileSync(placement, JSON.stringify({ x: 0, y: 0, ...VIEWPORT, height, maximized: false }));
  const app = await _electron.launch({
    args: [join(ROOT, 'dist/node/main.cjs'), ...ELECTRON_FLAGS, ...args],
    env: env as Record<string, string>,
  });
  const child = app.process();
  const page = await app.firstWindow();
  return {
    page,
    app,
    async answerDialog(path, open) {
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
      }, path);
      await open();
    },
    quit: () => app.close(),
    crash: () => end(child, 'SIGKILL'),
  };
}
