// Every npm script starts here, possibly on Node 20 with nothing installed: so plain JavaScript, and built-ins only.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const modules = join(root, 'node_modules');
const ownNode = join(modules, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');

function installIfNeeded() {
  const stamp = join(modules, '.footfall-lock-hash');
  const lockHash = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  if (existsSync(ownNode) && existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash) return;
  console.error('Installing dependencies…');
  // Standard output belongs to the command that follows.
  const flags = '--include=dev --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`npm install ${flags} --no-save`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lockHash);
}

installIfNeeded();
process.env.PATH = `${join(modules, '.bin')}${delimiter}${process.env.PATH}`;
if (Number.parseInt(process.versions.node, 10) >= 24) {
  await import('./tasks.ts');
} else {
  const { status } = spawnSync(ownNode, [join(root, 'scripts', 'tasks.ts'), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
