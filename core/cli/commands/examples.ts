import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { EXAMPLES } from '../../../resources/examples/index.ts';
import { fileFault, writeAtomically } from '../../formats/files.ts';
import { scenarioText } from '../../formats/scenario-file.ts';
import { jsonOption } from '../options.ts';
import { printJson, printTable } from '../output.ts';

const fileIn = (folder: string, id: string): string => join(folder, `${id}.footfall.json`);

async function writeExamples(folder: string): Promise<void> {
  try {
    if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileFault(error, folder);
  }
  for (const { id, build } of EXAMPLES) await writeAtomically(fileIn(folder, id), scenarioText(build()));
}

export function define(command: Command): void {
  command
    .argument('[folder]', 'where to write each as ID.footfall.json')
    .addOption(jsonOption())
    .action(async (folder: string | undefined, flags: { json?: boolean }) => {
      if (folder) await writeExamples(folder);
      const examples = EXAMPLES.map(({ id, name, description }) => ({
        id,
        name,
        description,
        file: folder && fileIn(folder, id),
      }));
      if (flags.json) return printJson({ examples });
      const rows = examples.map(({ id, name, description, file }) => [id, name, file ?? description]);
      printTable(['Id', 'Name', folder ? 'Written to' : 'Description'], rows);
    });
}
