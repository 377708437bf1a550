import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const DOWNLOAD_TIMEOUT_MS = 180_000;

/** Loading the `electron` package fetches its binary on first use, and is noisy when it cannot: so not in this process. */
function electronBinary(): string | undefined {
  try {
    const script = 'process.stdout.write("\\n" + require(process.argv[1]))';
    const entry = createRequire(import.meta.url).resolve('electron');
    const { stdout } = spawnSync(process.execPath, ['-e', script, entry], {
      encoding: 'utf8',
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
    const path = stdout.split('\n').at(-1);
    return path && existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** A window that fails this soon never opened. */
const START_UP_MS = 10_000;

/** Runs the studio in its own window until that is closed. Resolves to why it cannot, if it cannot. */
export async function runOnDesktop(file?: string): Promise<string | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display';
  const binary = electronBinary();
  if (!binary) return "Electron's binary cannot be had";
  const args = [
    fileURLToPath(new URL('./main.cjs', import.meta.url)),
    // Chromium refuses to start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(file ? [resolve(file)] : []),
  ];
  const beganMs = performance.now();
  const child = spawn(binary, args, { stdio: 'inherit', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  let wasStopped = false;
  const stop = (): void => {
    wasStopped = true;
    child.kill();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  const code = await new Promise<number | null>((done) => child.once('exit', done).once('error', () => done(1)));
  process.off('SIGINT', stop).off('SIGTERM', stop);
  return code !== 0 && !wasStopped && performance.now() - beganMs < START_UP_MS ? 'Electron did not start' : undefined;
}
