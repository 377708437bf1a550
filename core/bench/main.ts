// npm run bench -- [SUITE…] [--town EXTRACT.osm.gz]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { printLine, printTable } from '../cli/output.ts';
import type { Figure, Suite } from './harness.ts';

const { values: options, positionals } = parseArgs({ allowPositionals: true, options: { town: { type: 'string' } } });

const meetsTarget = ({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean =>
  value >= atLeast && value <= atMost;

function rowOf(figure: Figure): string[] {
  const bounds = [
    figure.atLeast === undefined ? '' : `≥ ${figure.atLeast}`,
    figure.atMost === undefined ? '' : `≤ ${figure.atMost}`,
  ];
  const target = bounds.join(' ').trim();
  const verdict = target && (meetsTarget(figure) ? 'met' : 'MISSED');
  return [figure.name, String(Number(figure.value.toPrecision(3))), figure.unit, target, verdict];
}

async function runHere(name: string): Promise<boolean> {
  const figures = await ((await import(`./suites/${name}.ts`)) as Suite).run(options);
  printTable([name, 'value', 'unit', 'target', ''], figures.map(rowOf));
  printLine();
  return figures.every(meetsTarget);
}

function runApart(name: string): boolean {
  const args = [fileURLToPath(import.meta.url), name, ...(options.town ? ['--town', options.town] : [])];
  return spawnSync(process.execPath, args, { stdio: 'inherit' }).status === 0;
}

const all = readdirSync(new URL('./suites', import.meta.url)).map((file) => basename(file, '.ts'));
const unknown = positionals.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${all.join(', ')}.`);
  process.exit(2);
}
const chosen = positionals.length > 0 ? positionals : all;
const results = chosen.length === 1 ? [await runHere(chosen[0])] : chosen.map(runApart);
process.exit(results.every(Boolean) ? 0 : 1);
