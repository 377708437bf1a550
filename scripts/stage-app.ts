import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.ts';

const APP = join(ROOT, 'dist/app');
/** Everything else is in the bundles. */
const MODULES = ['better-sqlite3', 'opening_hours', 'web-ifc'];

interface Manifest {
  [field: string]: unknown;
  dependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

function copyModule(name: string): void {
  const folder = join('node_modules', name);
  cpSync(join(ROOT, folder), join(APP, folder), { recursive: true, dereference: true });
  for (const dependency of Object.keys(manifestIn(folder).dependencies ?? {})) copyModule(dependency);
}

/** What electron-builder packs. The npm package also depends on Node and Electron, which the app has of its own. */
export function stageApp(): void {
  const { name, productName, version, description, license, author, dependencies = {} } = manifestIn('.');
  rmSync(APP, { recursive: true, force: true });
  mkdirSync(APP, { recursive: true });
  for (const folder of ['node', 'renderer']) cpSync(join(ROOT, 'dist', folder), join(APP, folder), { recursive: true });
  cpSync(join(ROOT, 'LICENSE'), join(APP, 'LICENSE'));
  MODULES.forEach(copyModule);
  const manifest = {
    ...{ name, productName, version, description, license, author },
    main: 'node/main.cjs',
    desktopName: 'footfall.desktop',
    dependencies: Object.fromEntries(MODULES.map((module) => [module, dependencies[module]])),
  };
  writeFileSync(join(APP, 'package.json'), JSON.stringify(manifest, null, 2));
}
