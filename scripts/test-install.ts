// Installs the package as a user would, from its tarball and from git, and uses it on the Node that the machine has.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { officeIfc } from '../core/formats/import/testing/ifc-office.ts';
import { ROOT } from './shell.ts';

const USE_OF_LIBRARY = `
import { load, schedule, simulate } from 'footfall';
const scenario = load('town.footfall.json');
const [first] = await schedule(scenario);
console.log(JSON.stringify([first.status, (await simulate(scenario)).summary.finished]));
`;

const scratch = mkdtempSync(join(tmpdir(), 'footfall-install-'));
const withoutOurNode = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
const env = { ...process.env, PATH: withoutOurNode.join(delimiter), FOOTFALL_DATA: join(scratch, 'data') };

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

async function checkStudio(folder: string, footfall: string): Promise<void> {
  const studio = spawn(footfall, ['studio', 'town.footfall', '--browser'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [address] = await once(createInterface(studio.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
    assert.match(await (await fetch(address)).text(), /<title>Footfall/);
  } finally {
    studio.kill();
  }
  await once(studio, 'exit');
}

async function check(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--loglevel=error', source);
  const footfall = join(folder, 'node_modules/.bin/footfall');
  run(folder, footfall, 'examples', '.');
  run(folder, footfall, 'export', 'town.footfall.json', '-o', 'town.footfall');
  const { agents, finished } = JSON.parse(run(folder, footfall, 'simulate', 'town.footfall', '--json'));
  assert.ok(finished > 0.9 * agents);
  writeFileSync(join(folder, 'office.ifc'), officeIfc());
  assert.match(run(folder, footfall, 'import', 'office.ifc', '-o', 'office.footfall'), /Floors: 2/);
  await checkStudio(folder, footfall);

  writeFileSync(join(folder, 'use.mjs'), USE_OF_LIBRARY);
  assert.deepEqual(JSON.parse(run(folder, 'node', 'use.mjs')), ['planned', finished]);
  writeFileSync(join(folder, 'use.mts'), `${USE_OF_LIBRARY}// @ts-expect-error\nfirst.visits[0].nonsense;\n`);
  execFileSync(join(ROOT, 'node_modules/.bin/tsc'), ['--noEmit', '--strict', '--module', 'nodenext', 'use.mts'], {
    cwd: folder,
    stdio: 'inherit',
  });
  console.log(
    `From ${name}, on Node ${run(folder, 'node', '--version').trim()}: the command, the studio and the library work.`,
  );
}

try {
  run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  await check('tarball', join(scratch, readdirSync(scratch)[0]));
  await check('git', `git+${pathToFileURL(ROOT).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
