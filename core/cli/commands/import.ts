import type { Command } from 'commander';
import { readInput } from '../../formats/files.ts';
import { importFile } from '../../formats/import/import-file.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { saveScenario } from '../../service/scenario-io.ts';
import { jsonOption, wholeNumber } from '../options.ts';
import { printJson, printTable, withProgress } from '../output.ts';

export function define(command: Command): void {
  command
    .argument('<file>')
    .requiredOption('-o, --output <file>', 'the scenario or project to write')
    .option('--populate <n>', 'add this many people with after-work errands', wholeNumber(0, LIMITS.agents))
    .addOption(jsonOption())
    .action(async (path: string, flags: { output: string; populate?: number; json?: boolean }) => {
      const file = { name: path, bytes: readInput(path) };
      const { scenario, report } = await withProgress((progress) => importFile(file, flags, progress));
      await saveScenario(flags.output, scenario);
      if (flags.json) return printJson(report);
      for (const [title, lines] of Object.entries(report))
        printTable(
          [title, '', ''],
          lines.map((line: (typeof report.read)[0]) => [line.count, line.what, line.examples.join('; ')]),
        );
    });
}
