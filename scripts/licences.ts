/** Collects the licences of what Footfall ships, for the studio's About dialog. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

export interface Licence {
  name: string;
  version: string;
  licence: string;
  text?: string;
}

interface Manifest {
  name: string;
  version: string;
  license?: string | { type: string };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Everything else among the development dependencies is bundled into the product. */
const TOOLS =
  /^(@(types|biomejs|playwright|axe-core|vitejs)\/|(electron-builder|esbuild|fast-check|knip|recast-navigation|typescript|vite|vitest)$)/;
/** Their dependencies only download them. */
const RUNTIMES = new Set(['electron', 'node']);
const MODULE_ID = 'virtual:licences';

const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function folderOf(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : folderOf(name, dirname(from));
}

function licenceIn(folder: string): Licence {
  const { name, version, license } = manifestIn(folder);
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name),
  );
  const text = files.map((file) => readFileSync(join(folder, file.name), 'utf8').trim()).join('\n\n');
  return {
    name,
    version,
    licence: (typeof license === 'object' ? license.type : license) ?? 'See its text',
    text: text || undefined,
  };
}

function shippedLicences(root: string): Licence[] {
  const folders = new Set<string>();
  function visit(dependencies: Record<string, string> | undefined, from: string): void {
    for (const name of Object.keys(dependencies ?? {})) {
      const folder = TOOLS.test(name) ? undefined : folderOf(name, from);
      if (!folder || folders.has(folder)) continue;
      folders.add(folder);
      if (!RUNTIMES.has(name)) visit(manifestIn(folder).dependencies, folder);
    }
  }
  const { dependencies, devDependencies } = manifestIn(root);
  visit({ ...dependencies, ...devDependencies }, root);
  const distinct = new Map([...folders].map(licenceIn).map((one) => [`${one.name} ${one.version}`, one]));
  return [...distinct.values()].sort((a, b) => a.name.replace('@', '').localeCompare(b.name.replace('@', ''), 'en'));
}

export function licences(root: string): Plugin {
  return {
    name: 'licences',
    resolveId: (id) => (id === MODULE_ID ? `\0${MODULE_ID}` : undefined),
    load: (id) => (id === `\0${MODULE_ID}` ? `export default ${JSON.stringify(shippedLicences(root))};` : undefined),
  };
}
