// Imports point one way only: see docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { cyclesIn } from './import-cycles.ts';
import { ROOT } from './shell.ts';

/** A stage may import the stages of earlier rows. */
const STAGES = [
  ['common'],
  ['scenario'],
  ['ground', 'activity', 'agents'],
  ['planning'],
  ['crowd'],
  ['analysis'],
  ['formats'],
  ['store'],
  ['service'],
  ['cli', 'index.ts'],
  ['bench'],
];
const NEEDS_NODE = ['formats', 'store', 'service', 'cli', 'index.ts', 'bench'];
const SHARED_WITH_RENDERER = /^core\/service\/protocol\.ts$/;
const WINDOW_PACKAGES = /^(electron|react|react-dom|react-konva|konva|zustand|@xyflow\/react)(\/|$)/;
const IMPORT = /(?:^(?:import|export)\s+(type\s)?[^;']*?from\s+|^import\s+|\bimport\()'([^']+)'/gm;

const stageOf = (file: string): string => file.split('/')[1];
const rankOf = (stage: string): number => STAGES.findIndex((row) => row.includes(stage));

function faultInCore(file: string, target: string): string | undefined {
  if (WINDOW_PACKAGES.test(target) || /^(renderer|electron)\//.test(target)) return 'the core knows no window';
  const stage = stageOf(file);
  if (target.startsWith('node:') && !NEEDS_NODE.includes(stage)) return `${stage} must run without Node`;
  if (!target.startsWith('core/') || stageOf(target) === stage) return undefined;
  return rankOf(stageOf(target)) < rankOf(stage) ? undefined : `${stageOf(target)} does not come before ${stage}`;
}

const targetOf = (file: string, specifier: string): string =>
  specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : specifier;

export function faultIn(file: string, specifier: string, typeOnly: boolean): string | undefined {
  const target = targetOf(file, specifier);
  if (file.startsWith('core/')) return faultInCore(file, target);
  if (typeOnly) return undefined;
  if (file.startsWith('electron/')) return target.startsWith('renderer/') ? 'the main process has no page' : undefined;
  const needsNode =
    /^(node:|electron)/.test(target) ||
    (target.startsWith('core/') && NEEDS_NODE.includes(stageOf(target)) && !SHARED_WITH_RENDERER.test(target));
  return needsNode ? 'the renderer reaches this through the service only' : undefined;
}

/** `sources` holds each file's text by its path. */
export function faultsIn(sources: ReadonlyMap<string, string>): string[] {
  const faults: string[] = [];
  const graph = new Map<string, string[]>();
  for (const [file, text] of sources) {
    const loaded: string[] = [];
    for (const [, typeOnly, specifier] of text.matchAll(IMPORT)) {
      const fault = faultIn(file, specifier, Boolean(typeOnly));
      if (fault) faults.push(`${file} imports ${specifier}: ${fault}`);
      loaded.push(targetOf(file, specifier));
    }
    graph.set(file, loaded);
  }
  return [...faults, ...cyclesIn(graph).map((cycle) => `Imports run in a cycle: ${cycle.join(' → ')}`)];
}

function projectSources(): Map<string, string> {
  const files = ['core', 'electron', 'renderer']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
        (file) => `${folder}/${file.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|\/testing\/|vite\.config/.test(file));
  return new Map(files.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')]));
}

if (import.meta.main) {
  const faults = faultsIn(projectSources());
  console.log(faults.join('\n') || 'The dependency rule holds.');
  process.exitCode = faults.length > 0 ? 1 : 0;
}
