/** Each rejects with a message for the user. Those that ask for a path resolve to false if the user cancels. */
import type { Scenario } from '../../core/scenario/scenario.ts';
import { call } from '../service/calls.ts';
import { choosePath, chooseSavePath, readFile } from '../service/files.ts';
import { asJob } from '../service/jobs.ts';
import { desktop } from '../service/transport.ts';
import { getProject, getVariantId } from './document-store.ts';
import { editTo } from './edits.ts';
import { switchVariant } from './switch-variant.ts';
import { settled } from './sync.ts';

const projectName = (): string => getProject()?.name ?? 'Untitled';

async function atPath(
  choosing: Promise<string | undefined>,
  act: (path: string) => Promise<unknown>,
): Promise<boolean> {
  const path = await choosing;
  if (path !== undefined) await settled(act(path));
  return path !== undefined;
}

/** An untitled project, empty or holding `scenario`. The project that was open loses nothing. */
export const newProject = (scenario?: Scenario): Promise<void> => settled(call('newProject', { scenario }));

/** A `.footfall.json` opens as an untitled project. */
export const openProject = (): Promise<boolean> =>
  atPath(choosePath({ purpose: 'open', extensions: ['footfall', 'footfall.json'] }), (path) => call('open', { path }));

export const openRecent = (path: string): Promise<void> => settled(call('open', { path }));

/** Takes it off the list. An untitled project is deleted. */
export const forgetRecent = (path: string): Promise<void> => settled(call('forgetRecent', { path }));

/** A browser does not tell a dropped file's path, so there it opens as an untitled copy. */
export async function openDroppedFile(file: File): Promise<void> {
  const path = await desktop?.pathOfFile(file);
  await settled(path ? call('open', { path }) : call('openCopy', await readFile(file)));
}

export const closeProject = (): Promise<void> => settled(call('close', {}));

export const saveProjectAs = (): Promise<boolean> =>
  atPath(chooseSavePath({ name: `${projectName()}.footfall`, extensions: ['footfall'] }), (path) =>
    asJob('Saving', () => call('saveAs', { path })),
  );

/** Edits are saved as they are made, so this only has work for an untitled project, or after a fault. */
export async function saveProject(): Promise<boolean> {
  if (!getProject()?.path) return saveProjectAs();
  await settled(call('save', {}));
  return true;
}

export const exportProject = (withRuns: boolean): Promise<boolean> =>
  atPath(chooseSavePath({ name: `${projectName()} copy.footfall`, extensions: ['footfall'] }), (path) =>
    asJob('Exporting the project', () => call('exportProject', { path, withRuns })),
  );

export const exportScenario = (): Promise<boolean> =>
  atPath(chooseSavePath({ name: `${projectName()}.footfall.json`, extensions: ['footfall.json'] }), (path) =>
    call('exportScenario', { path, variant: getVariantId() }),
  );

/** Adds a scenario file, or every variant of another project with or without its runs, as variants of this one. */
export const importVariants = (withRuns = true): Promise<boolean> =>
  atPath(choosePath({ purpose: 'open', extensions: ['footfall', 'footfall.json'] }), async (path) =>
    switchVariant(await settled(call('importVariants', { path, withRuns }))),
  );

/** Copies the active variant and switches to the copy. Resolves to its id. */
export async function duplicateVariant(name?: string): Promise<string> {
  const copy = await settled(call('duplicateVariant', { variant: getVariantId(), name }));
  switchVariant(copy);
  return copy;
}

export const renameVariant = (variant: string, name: string): Promise<void> =>
  settled(call('renameVariant', { variant, name }));

/** With its runs and revisions. It cannot be undone. */
export const deleteVariant = (variant: string): Promise<void> => settled(call('deleteVariant', { variant }));

export async function setSeed(seed: number): Promise<void> {
  await settled(call('setSeed', { seed }));
}

export const nameRevision = (name: string): Promise<void> =>
  settled(call('nameRevision', { variant: getVariantId(), name }));

/** As one edit, which can be undone. */
export async function restoreRevision(id: string): Promise<void> {
  const revision = getProject()?.revisions.find((other) => other.id === id);
  if (!revision) return;
  const scenario = await call('revisionScenario', { id });
  switchVariant(revision.variant);
  editTo(`Restore "${revision.name}"`, scenario);
}

export const deleteRevision = (id: string): Promise<void> => settled(call('deleteRevision', { id }));

/** Walks a variant's crowd, as a job. The run is among the project's from its start. Resolves to its id at its end. */
export const startRun = (variant = getVariantId()): Promise<string> =>
  asJob('Running the crowd', (options) => settled(call('run', { variant }, options)));

export const deleteRun = (run: string): Promise<void> => settled(call('deleteRun', { run }));
