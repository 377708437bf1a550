// npm run validate -- [MODULE…] [--experiments DIR] [--counts DIR]
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { printLine, warn } from '../cli/output.ts';
import { InputError } from '../common/input-error.ts';
import { pageOf } from './validation/support/page.ts';
import type { Section, ValidationModule } from './validation/support/section.ts';

const DOCS = new URL('../../docs/', import.meta.url);

function writeDocs(sections: Section[]): void {
  mkdirSync(new URL('validation/', DOCS), { recursive: true });
  for (const { file, svg } of sections.flatMap((section) => section.plots ?? [])) {
    writeFileSync(new URL(`validation/${file}`, DOCS), svg);
  }
  writeFileSync(new URL('validation.md', DOCS), pageOf(sections));
}

async function main(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { experiments: { type: 'string' }, counts: { type: 'string' } },
  });
  const [experiments, counts] = [values.experiments, values.counts].map(
    (folder) => folder && resolve(process.env.INIT_CWD ?? '', folder),
  );
  const files = readdirSync(new URL('./validation', import.meta.url)).filter((file) => /^[\w-]+\.ts$/.test(file));
  const all = files.map((file) => basename(file, '.ts')).sort();
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new InputError(`There is no module "${unknown}". The modules are: ${all.join(', ')}.`);
  const sections: Section[] = [];
  for (const name of positionals.length > 0 ? positionals : all) {
    const made = await ((await import(`./validation/${name}.ts`)) as ValidationModule).run({ experiments, counts });
    for (const { title, holds } of made) printLine(`${holds ? 'holds ' : 'FAILS '} ${title}`);
    sections.push(...made);
  }
  // A run of some modules must not cut the page down to them.
  if (positionals.length > 0) printLine(`\n${pageOf(sections)}`);
  else writeDocs(sections);
  if (!experiments) warn('The measured trajectories were left out: give their folder with --experiments.');
  if (!counts) warn('The street counts were left out: give their folder with --counts.');
  return sections.every((section) => section.holds);
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  warn(error.message);
  process.exitCode = 2;
}
