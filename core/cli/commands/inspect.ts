import type { Command } from 'commander';
import { minimalAutomaton } from '../../activity/automaton.ts';
import { unfoldForEverybody } from '../../activity/chances.ts';
import { type ActivityCounts, countsOf } from '../../activity/summary.ts';
import { InputError } from '../../common/input-error.ts';
import { sumBy } from '../../common/numbers.ts';
import { refuseErrors } from '../../scenario/checks/index.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Model } from '../../service/model.ts';
import { jsonOption, variantOption } from '../options.ts';
import { printJson, printLine, printTable } from '../output.ts';
import { withModel } from '../planning-options.ts';

interface Options {
  json?: boolean;
  variant?: string;
}

function countsFor({ activities }: Scenario, id: string): ActivityCounts {
  try {
    return countsOf(minimalAutomaton(unfoldForEverybody(activities, id)));
  } catch (error) {
    if (error instanceof InputError) return countsOf(undefined);
    throw error;
  }
}

function report(model: Model, json: boolean | undefined): void {
  const { scenario } = model;
  const activities = scenario.activities.map(({ id }) => ({ id, ...countsFor(scenario, id) }));
  const { walkableArea } = model.ground();
  const problems = model.problems().map(({ severity, message, rule, field }) => ({ severity, message, rule, field }));
  const people = sumBy(scenario.populations, ({ count }) => count);
  if (json) {
    printJson({ activities, walkableArea, places: scenario.places.length, people, problems });
    return;
  }
  printLine(`${walkableArea.toFixed(1)} m² walkable, ${scenario.places.length} places, ${people} people\n`);
  const rows = activities.map(({ id, situations, sequences }) => [
    id,
    situations ?? 'too many',
    sequences ?? 'too many',
  ]);
  if (rows.length > 0) printTable(['activity', 'situations', 'sequences'], rows);
  printLine(problems.length > 0 ? '' : '\nNo problems.');
  for (const { severity, message } of problems) printLine(`${severity}: ${message}`);
}

/** A scenario with errors has them all listed, and is then refused like any bad input. */
function inspect(file: string, { json, variant }: Options): Promise<void> {
  return withModel(file, { variant, lenient: true }, (model) => {
    report(model, json);
    refuseErrors(model.scenario);
  });
}

export function define(command: Command): void {
  command
    .argument('<file>', 'a scenario or a project')
    .addOption(variantOption())
    .addOption(jsonOption())
    .action(inspect);
}
