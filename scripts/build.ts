import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './shell.ts';

const SETTINGS = ['package.json', 'package-lock.json', 'scripts/build.ts'];

function fingerprint(folders: string[]): string {
  const files = folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  const hash = createHash('sha256');
  for (const file of [...SETTINGS, ...files].sort()) {
    const stats = statSync(join(ROOT, file));
    if (stats.isFile() && !file.includes('.test.')) hash.update(`${file} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

async function whenChanged(target: string, folders: string[], build: () => Promise<unknown>): Promise<void> {
  const stamp = join(ROOT, 'dist', `.${target}-stamp`);
  const current = fingerprint(folders);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  await build();
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  writeFileSync(stamp, current);
}

/** CommonJS for Node 18, so that the same files run in Electron 25 and in the current release. */
async function bundle(entryPoints: Record<string, string>, inPreload = false): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir: 'dist/node',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    // Its CommonJS entry loads its parts in a way that cannot be bundled.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    target: 'node18',
    // `require` reads from Electron's archive, and `import()` does not in every version.
    supported: { 'dynamic-import': false },
    // opening_hours is under the LGPL and web-ifc under the MPL: they stay modules that the user can replace.
    // web-ifc also finds its WebAssembly beside itself.
    external: ['electron', 'better-sqlite3', 'opening_hours', 'web-ifc', 'bufferutil', 'utf-8-validate'],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: inPreload
      ? {}
      : { js: `'use strict';const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
    logLevel: 'error',
  });
}

export function buildCore(): Promise<void> {
  return whenChanged('core', ['core', 'resources'], () => {
    const workers = readdirSync(join(ROOT, 'core/service/workers'))
      .filter((file) => /^[\w-]+\.ts$/.test(file))
      .map((file) => [`${basename(file, '.ts')}.worker`, `core/service/workers/${file}`]);
    return bundle({ cli: 'core/cli/main.ts', index: 'core/index.ts', ...Object.fromEntries(workers) });
  });
}

export async function buildStudio(): Promise<void> {
  await buildCore();
  await whenChanged('electron', ['core', 'electron', 'resources'], async () => {
    await bundle({ main: 'electron/main.ts' });
    await bundle({ preload: 'electron/preload.ts' }, true);
  });
  await whenChanged('renderer', ['core', 'renderer', 'resources'], async () => {
    const { build } = await import('vite');
    await build({ configFile: join(ROOT, 'renderer/vite.config.ts') });
  });
}
