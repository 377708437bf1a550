// Every npm script starts here, possibly on Node 20 with nothing installed: so plain JavaScript, and built-ins only.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, writeFileSync } from 'node:fs';
import module from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const modules = join(root, 'node_modules');
const ownNode = join(modules, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');

const stamp = join(modules, '.footfall-lock-hash');
const lockHash = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

function npm(command) {
  // Standard output belongs to the task that follows.
  const { status } = spawnSync(`npm ${command} --loglevel=error`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function installIfNeeded() {
  if (existsSync(ownNode) && existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash) return;
  // A linked node_modules is another checkout's to keep.
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  // `prepare` comes at the end of an install.
  if (process.argv[2] !== 'prepare') {
    console.error('Installing dependencies…');
    npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
  }
  // The one install script that is needed: it fetches this platform's Node 24 from the registry.
  if (!existsSync(ownNode)) npm('rebuild node --ignore-scripts=false');
  writeFileSync(stamp, lockHash);
}

installIfNeeded();
process.env.PATH = `${join(modules, '.bin')}${delimiter}${process.env.PATH}`;
if (Number.parseInt(process.versions.node, 10) >= 24) {
  // Compiling the bundle is a good part of a short command's time.
  module.enableCompileCache();
  await import('./tasks.ts');
} else {
  const { status } = spawnSync(ownNode, [join(root, 'scripts', 'tasks.ts'), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
