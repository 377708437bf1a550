import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../common/input-error.ts';
import { capitalised, counted } from '../../common/words.ts';
import { importFile } from '../../formats/import/import-file.ts';
import {
  type Choices,
  type Imported,
  type ImportOptions,
  LAYER_ROLES,
  type LayerRole,
  UNITS,
} from '../../formats/import/imported.ts';
import type { ReportLine } from '../../formats/import/report.ts';
import { sourceFileAt } from '../../formats/import/source-file.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { loadScenario, saveScenario } from '../../service/scenario-io.ts';
import { isProjectPath } from '../../store/project-reader.ts';
import { jsonOption, variantOption, wholeNumber } from '../options.ts';
import { printJson, printLine, printTable, withProgress } from '../output.ts';

interface Flags extends Pick<ImportOptions, 'populate' | 'units' | 'up'> {
  output: string;
  layer?: ImportOptions['roles'];
  into?: string;
  variant?: string;
  floor?: string;
  json?: boolean;
}

const ROLE_LIST = Object.keys(LAYER_ROLES).join(', ');
const HEADINGS = { read: 'Read', repaired: 'Repaired', leftOut: 'Left out' } as const;

function layerRole(text: string, earlier: Flags['layer'] = []): Flags['layer'] {
  const [, layer, role] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!Object.hasOwn(LAYER_ROLES, role)) throw new InvalidArgumentError(`Write LAYER=ROLE, with one of: ${ROLE_LIST}.`);
  return [...earlier, [layer, role as LayerRole]];
}

function checkPaths(path: string, { output, into, floor }: Flags): void {
  if (floor !== undefined && !into) throw new InputError('--floor needs --into, the scenario that has the floor');
  if (resolve(output) === resolve(path))
    throw new InputError('the output would replace the file that is imported', { file: output });
  if (into && isProjectPath(into) && resolve(into) === resolve(output))
    throw new InputError('the project would lose its other variants and its runs. Write to a new file', {
      file: output,
    });
}

function inWords({ what, count, examples }: ReportLine): string {
  const some = count > examples.length ? [...examples, '…'] : examples;
  return `${capitalised(what)}: ${count.toLocaleString('en')}${examples.length > 0 ? ` (${some.join('; ')})` : ''}`;
}

function printReport({ report, layers, peopleAdded }: Imported & Choices, output: string): void {
  if (layers.length > 0)
    printTable(
      ['Layer', 'figures', 'role'],
      layers.map(({ name, figures, role }) => [name, figures, role]),
    );
  for (const [part, heading] of Object.entries(HEADINGS)) {
    const lines = report[part as keyof typeof HEADINGS];
    if (lines.length > 0) printLine(`\n${heading}`);
    for (const line of lines) printLine(`  ${inWords(line)}`);
  }
  printLine(`\nWrote ${output}${peopleAdded > 0 ? `, with ${counted(peopleAdded, 'person', 'people')}` : ''}.`);
}

async function run(path: string, flags: Flags): Promise<void> {
  checkPaths(path, flags);
  const { output, populate, units, up, layer: roles, variant, floor } = flags;
  const file = sourceFileAt(path);
  const into = flags.into ? { scenario: loadScenario(flags.into, { variant, lenient: true }), floor } : undefined;
  const result = await withProgress((progress) => importFile(file, { populate, units, up, roles, into }, progress));
  await saveScenario(output, result.scenario);
  const { format, layers, report, peopleAdded: people } = result;
  if (flags.json) printJson({ output, format, units: result.units, layers, ...report, people });
  else printReport(result, output);
}

export function define(command: Command): void {
  command
    .argument(
      '<file>',
      '.osm, .osm.gz, .osm.pbf, .dxf, .ifc, .wkt, .geojson, .json, .zip, .obj, .gltf, .glb, .csv, or a folder of IMDF',
    )
    .requiredOption('-o, --output <file>', 'the .footfall.json or .footfall file to write')
    .option(
      '--populate <n>',
      'add people: with after-work errands in a town, else walking through',
      wholeNumber(0, LIMITS.agents),
    )
    .addOption(new Option('--units <units>', 'the units that the file is drawn in').choices(Object.keys(UNITS)))
    .option(
      '--layer <name=role>',
      `give a layer a role, with * for any text; repeatable. Roles: ${ROLE_LIST}`,
      layerRole,
    )
    .addOption(new Option('--up <axis>', 'the axis of a 3D model that points up').choices(['y', 'z']))
    .option('--into <file>', 'add to this scenario or project')
    .addOption(variantOption())
    .option('--floor <name>', 'the floor to add to; a new name makes a floor on top')
    .addOption(jsonOption())
    .action(run);
}
