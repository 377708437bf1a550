/** Scenarios and runs from files of either kind: `.footfall` projects and `.footfall.json` text. */

import { InputError, namingFile } from '../common/input-error.ts';
import type { FrameChunk, RunRecord, StoredRun } from '../crowd/stored-run.ts';
import { readInput, writeAtomically } from '../formats/files.ts';
import { scenarioFromBytes, scenarioText } from '../formats/scenario-file.ts';
import { refuseErrors } from '../scenario/checks/index.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { zippedJson } from '../store/blobs.ts';
import { Project } from '../store/project.ts';
import { FIRST_VARIANT_NAME, writeNewProject } from '../store/project-files.ts';
import { isProjectPath, ProjectReader, readProject, variantAmong } from '../store/project-reader.ts';
import { storeFault } from '../store/store-fault.ts';

export interface LoadOptions {
  /** The name or id of a project's variant; without it, the first. */
  variant?: string;
  /** Returns a scenario that has errors, which can be shown and exported, but not planned. */
  lenient?: boolean;
}

export function loadScenario(path: string, { variant, lenient }: LoadOptions = {}): Scenario {
  try {
    const scenario = isProjectPath(path)
      ? readProject(path, (project) => project.variant(variant).scenario)
      : scenarioFromBytes(readInput(path));
    if (!lenient) refuseErrors(scenario);
    return scenario;
  } catch (error) {
    throw namingFile(error, path);
  }
}

/** A scenario file has one. They may have errors. */
export function loadVariants(path: string): { name: string; scenario: Scenario }[] {
  if (isProjectPath(path)) return readProject(path, (project) => project.variants.all());
  const scenario = loadScenario(path, { lenient: true });
  return [{ name: scenario.name ?? FIRST_VARIANT_NAME, scenario }];
}

/** Replaces the file in one step. A path that ends in `.footfall` becomes a project of one variant. */
export function saveScenario(path: string, scenario: Scenario): Promise<void> {
  return isProjectPath(path) ? writeNewProject(path, scenario) : writeAtomically(path, scenarioText(scenario));
}

/** Lends a run of a project: the one with that number, or else the variant's latest; undefined if it has none. */
export async function withStoredRun<Result>(
  path: string,
  wanted: { variant?: string; number?: number },
  use: (run: StoredRun | undefined) => Result | Promise<Result>,
): Promise<Result> {
  if (!isProjectPath(path)) return use(undefined);
  const project = new ProjectReader(path);
  try {
    const { id } = project.variant(wanted.variant);
    const entry = project.runs
      .all()
      .findLast(
        (run) => run.summary && (wanted.number === undefined ? run.variant === id : run.number === wanted.number),
      );
    if (!entry && wanted.number !== undefined) throw new InputError(`there is no run ${wanted.number}`);
    return await use(entry && project.runs.read(entry.id));
  } catch (error) {
    throw storeFault(error, path);
  } finally {
    project.close();
  }
}

/** Keeps the run that `simulate` makes in a project, which the studio must not have open. */
export async function saveRun(
  path: string,
  { variant, seed }: { variant?: string; seed: number },
  simulate: (onChunk: (chunk: FrameChunk) => void) => Promise<RunRecord>,
): Promise<RunRecord> {
  if (!isProjectPath(path))
    throw new InputError('only a .footfall project can hold a run. Export it as one first', { file: path });
  const project = await Project.open(path);
  try {
    const run = project.write(() => project.runs.begin(variantAmong(project.variants, variant), seed));
    const record = await simulate((chunk) => project.write(() => project.runs.appendChunk(run, chunk)));
    project.write(() => project.runs.finish(run, record.summary, zippedJson(record)));
    return record;
  } finally {
    project.close();
  }
}
