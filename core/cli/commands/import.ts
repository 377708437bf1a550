import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { boundsOf } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { capitalised, counted } from '../../common/words.ts';
import { importFile } from '../../formats/import/import-file.ts';
import {
  type Choices,
  type Imported,
  type ImportOptions,
  LAYER_ROLES,
  type LayerRole,
  type LineRole,
  PEOPLE_KINDS,
  type Region,
  UNITS,
} from '../../formats/import/imported.ts';
import { warningsIn } from '../../formats/import/plan/questions.ts';
import type { ReportLine } from '../../formats/import/report.ts';
import { sourceFileAt } from '../../formats/import/source-file.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { isDate } from '../../scenario/schema/values.ts';
import { loadScenario, saveScenario } from '../../service/scenario-io.ts';
import { isProjectPath } from '../../store/project-reader.ts';
import { jsonOption, positiveNumber, variantOption, wholeNumber } from '../options.ts';
import { printJson, printLine, printTable, warn, withProgress } from '../output.ts';

interface Flags extends Pick<ImportOptions, 'populate' | 'people' | 'date' | 'units' | 'up' | 'scale' | 'asIs'> {
  output: string;
  layer?: ImportOptions['roles'];
  region?: Region[];
  line?: LineRole[];
  furniture?: boolean;
  replace?: boolean;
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

/** Undefined unless it is that many numbers, with commas between them. */
function numbersIn(text: string, count: number): number[] | undefined {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  return numbers.length === count && numbers.every(Number.isFinite) ? numbers : undefined;
}

function lineRole(text: string, earlier: LineRole[] = []): LineRole[] {
  const [, position = '', role] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  const at = numbersIn(position, 2);
  if (!at || !Object.hasOwn(LAYER_ROLES, role))
    throw new InvalidArgumentError(`Write X,Y=ROLE, with one of: ${ROLE_LIST}.`);
  return [...earlier, { at: [at[0], at[1]], role: role as LayerRole }];
}

function region(text: string, earlier: Region[] = []): Region[] {
  const [part, point, ...rest] = text.split('@');
  const [box, anchor] = [numbersIn(part, 4), point === undefined ? undefined : numbersIn(point, 2)];
  const named = part === 'all' ? part : /^[1-9]\d{0,3}$/.test(part) ? Number(part) : undefined;
  const within = box
    ? boundsOf([
        [box[0], box[1]],
        [box[2], box[3]],
      ])
    : named;
  if (!within || rest.length > 0 || (point !== undefined && !anchor))
    throw new InvalidArgumentError(
      "Write a drawing's number, X1,Y1,X2,Y2 or all. A storey's common point follows as @X,Y.",
    );
  return [...earlier, { within, anchor: anchor && [anchor[0], anchor[1]] }];
}

function date(text: string): string {
  if (!isDate(text)) throw new InvalidArgumentError('Write a date of the calendar as YYYY-MM-DD, such as 2026-03-14.');
  return text;
}

function checkPaths(path: string, { output, into, floor, replace }: Flags): void {
  if (replace && !into) throw new InputError('--replace needs --into, the scenario that has the earlier drawing');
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
  if (flags.people && flags.populate === undefined)
    throw new InputError('--people needs --populate, the number of people to add');
  const { output, populate, units, up, layer: roles, variant, floor } = flags;
  const file = sourceFileAt(path);
  const into = flags.into
    ? { scenario: loadScenario(flags.into, { variant, lenient: true }), floor, replaces: flags.replace }
    : undefined;
  const { scale, asIs, region: regions, line: lines, furniture: furnitureBlocks } = flags;
  const chosen = { populate, people: flags.people, date: flags.date };
  const options = { ...chosen, units, up, roles, into, scale, asIs, regions, lines, furnitureBlocks };
  const result = await withProgress((progress) => importFile(file, options, progress));
  for (const warning of warningsIn(result)) warn(warning);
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
    .option('--populate <n>', 'add so many people', wholeNumber(0, LIMITS.agents))
    .addOption(
      new Option('--people <kind>', "which people: after-work errands (the default), or a whole day's mix").choices(
        PEOPLE_KINDS,
      ),
    )
    .option('--date <date>', 'the day, as YYYY-MM-DD: it picks the opening hours and who is about', date)
    .addOption(new Option('--units <units>', 'the units that the file is drawn in').choices(Object.keys(UNITS)))
    .option(
      '--layer <name=role>',
      `give a layer a role, with * for any text; repeatable. Roles: ${ROLE_LIST}`,
      layerRole,
    )
    .option(
      '--line <x,y=role>',
      "give a role to the line nearest to a point, in the file's coordinates; repeatable",
      lineRole,
    )
    .option(
      '--region <region>',
      "a drawing's number on the sheet, x1,y1,x2,y2 or all; repeat it for storeys, with @x,y as their common point",
      region,
    )
    .option('--scale <n>', 'for a drawing at a scale of 1:n', positiveNumber(1e6))
    .option('--furniture', 'make furniture obstacles')
    .option('--as-is', 'import a drawing even if the result looks wrong')
    .addOption(new Option('--up <axis>', 'the axis of a 3D model that points up').choices(['y', 'z']))
    .option('--into <file>', 'add to this scenario or project')
    .addOption(variantOption())
    .option('--floor <name>', 'the floor to add to; a new name makes a floor on top')
    .option('--replace', 'the file revises what was imported there: replace that, and keep what was added')
    .addOption(jsonOption())
    .action(run);
}
