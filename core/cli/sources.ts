/** The scenarios that a command is to set side by side. */

import { basename } from 'node:path';
import { Option } from 'commander';
import { isOfFirstVersion } from '../analysis/run/lived-record.ts';
import { InputError } from '../common/input-error.ts';
import { sameData } from '../common/same-data.ts';
import type { StoredRun } from '../crowd/stored-run.ts';
import { daysOf, withDays } from '../scenario/days.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Model } from '../service/model.ts';
import { loadScenario, loadVariants, withStoredRun } from '../service/scenario-io.ts';
import { type SimulateOptions, simulateInMemory } from '../service/simulation.ts';
import { isProjectPath } from '../store/project-reader.ts';

export interface Source {
  name: string;
  scenario: Scenario;
  path: string;
  variant?: string;
}

export const variantsOption = (): Option =>
  new Option('--variant <name>', "repeat it to pick a project's variants, or one of each file's").argParser(
    (name: string, names: string[] = []) => [...names, name],
  );

export const fileTitle = (path: string): string => basename(path).replace(/(\.footfall)?(\.json)?$/i, '');

function picks(paths: string[], variants: string[]): Pick<Source, 'path' | 'variant'>[] {
  const [path] = paths;
  if (paths.length === 1 && isProjectPath(path)) {
    const names = variants.length > 0 ? variants : loadVariants(path).map(({ name }) => name);
    return names.map((variant) => ({ path, variant }));
  }
  if (variants.length > 0 && (variants.length !== paths.length || !paths.some(isProjectPath))) {
    throw new InputError('--variant needs a single project, or one name for each file');
  }
  return paths.map((path, index) => ({ path, variant: variants[index] }));
}

/** A single project gives all its variants, or those named. Several files give one each. No two get one name. */
export function loadSources(paths: string[], variants: string[] = [], days?: number): Source[] {
  const sources = picks(paths, variants).map((pick) => ({
    ...pick,
    scenario: withDays(loadScenario(pick.path, pick), days),
  }));
  const namings = [
    sources.map(({ variant, scenario, path }) => variant ?? scenario.name ?? fileTitle(path)),
    sources.map(({ path }) => fileTitle(path)),
  ];
  const names =
    namings.find((list) => new Set(list).size === list.length) ?? namings[0].map((name, at) => `${name} (${at + 1})`);
  return sources.map((source, index) => ({ ...source, name: names[index] }));
}

/** A run that was given its days on the command line has them in its summary, and not in its scenario. */
const isFresh = (run: StoredRun | undefined, scenario: Scenario, seed: number): boolean =>
  run?.seed === seed &&
  sameData(withDays(run.scenario, run.record.summary.days?.length ?? 1), withDays(scenario, daysOf(scenario)));

/** Lends the project's latest run if it is of this very scenario and seed; else walks the crowd now. */
export function withFreshRun<Result>(
  { path, variant }: Pick<Source, 'path' | 'variant'>,
  model: Model,
  options: SimulateOptions,
  use: (run: () => Promise<StoredRun>) => Promise<Result>,
): Promise<Result> {
  return withStoredRun(path, { variant }, (stored) => {
    const fits = stored && isFresh(stored, model.scenario, options.seed);
    return use(async () => (fits ? stored : simulateInMemory(model, options)));
  });
}

/** The same for a verdict, which must not rest on a run in which nobody chose by the crowd. */
export function withCurrentRun<Result>(
  source: Pick<Source, 'path' | 'variant'>,
  model: Model,
  options: SimulateOptions,
  use: (run: StoredRun) => Promise<Result>,
): Promise<Result> {
  return withFreshRun(source, model, options, async (lend) => {
    const run = await lend();
    return use(isOfFirstVersion(run.record) ? await simulateInMemory(model, options) : run);
  });
}

export function hasFreshRun({ path, variant, scenario }: Source, seed: number): Promise<boolean> {
  return withStoredRun(path, { variant }, (stored) => isFresh(stored, scenario, seed));
}
