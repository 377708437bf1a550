#!/usr/bin/env node
// better-sqlite3 crashes on Node 20, so an older Node hands over to the one that was installed with this package.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const cli = require.resolve('../dist/node/cli.cjs');

function ownNode() {
  const path = join(
    dirname(require.resolve('node/package.json')),
    'bin',
    process.platform === 'win32' ? 'node.exe' : 'node',
  );
  return existsSync(path) ? path : undefined;
}

const newer = Number.parseInt(process.versions.node, 10) < 22 && ownNode();
if (newer) {
  const child = spawn(newer, [cli, ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
} else {
  require(cli);
}
