import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildCore, buildStudio } from './build.ts';
import { ROOT, runOrExit } from './shell.ts';

async function footfall(args: string[]): Promise<void> {
  await (args[0] === 'studio' ? buildStudio() : buildCore());
  // npm runs scripts in the project's root; the user's paths are relative to where they typed.
  if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  process.argv = [process.execPath, 'footfall', ...args];
  createRequire(import.meta.url)(join(ROOT, 'dist/node/cli.cjs'));
}

async function testInBrowser(args: string[]): Promise<void> {
  const { findOrInstallChromium } = await import('./chromium.ts');
  await buildStudio();
  runOrExit('playwright', ['test', '--project=browser', ...args], { FOOTFALL_CHROMIUM: findOrInstallChromium() });
}

async function buildPackage(): Promise<void> {
  await buildStudio();
  runOrExit('tsc', ['--project', 'tsconfig.types.json']);
}

const TASKS: Record<string, (args: string[]) => Promise<void> | void> = {
  footfall,
  start: (args) => footfall(['studio', ...args]),
  build: buildStudio,
  bench: (args) => runOrExit(process.execPath, ['core/bench/main.ts', ...args]),
  validate: (args) => runOrExit(process.execPath, ['core/bench/validate.ts', ...args]),
  'test-browser': testInBrowser,
  'test-install': () => runOrExit(process.execPath, ['scripts/test-install.ts']),
  async test() {
    runOrExit('biome', ['check', '.']);
    runOrExit('tsc', []);
    runOrExit(process.execPath, ['scripts/dependency-rule.ts']);
    await buildPackage();
    runOrExit('vitest', ['run']);
    await testInBrowser([]);
  },
  async 'test-electron'(args) {
    await buildStudio();
    runOrExit('playwright', ['test', '--project=electron', ...args]);
  },
  async package(args) {
    await buildStudio();
    (await import('./stage-app.ts')).stageApp();
    runOrExit('electron-builder', args);
  },
  // npm runs this before it packs the project, or installs it from git.
  prepare: buildPackage,
};

const [task, ...rest] = process.argv.slice(2);
await TASKS[task](rest);
