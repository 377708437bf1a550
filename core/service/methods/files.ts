import { resolve } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../common/input-error.ts';
import { writeAtomically } from '../../formats/files.ts';
import { scenarioText } from '../../formats/scenario-file.ts';
import { parseScenario } from '../../scenario/parse.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import type { Project } from '../../store/project.ts';
import { isProjectPath, readProject } from '../../store/project-reader.ts';
import { askForPath, saveTarget } from '../chosen-paths.ts';
import { listFolder } from '../folders.ts';
import { changing, reading } from '../method.ts';
import { loadVariants } from '../scenario-io.ts';
import type { Studio } from '../studio.ts';

const nothing = z.object({});
const path = z.string().min(1);
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const extensions = z.array(z.string().regex(/^[\w.]+$/));
const pathRequest = z.object({
  purpose: z.enum(['open', 'save']),
  name: z.string().optional(),
  extensions,
  typed: path.optional(),
});

const isRecent = (studio: Studio, wanted: string): boolean =>
  studio.userData.recent.some((entry) => entry.path === wanted);

function refuseOnDesktop(studio: Studio): void {
  if (studio.options.showFileDialog) throw new InputError("Files are chosen in the system's dialog.");
}

/** Returns the id of the first variant that it added. */
function importVariants(project: Project, from: string, withRuns: boolean): string {
  if (!isProjectPath(from)) {
    const [{ name, scenario }] = loadVariants(from);
    return project.addVariant(name, scenario).id;
  }
  return readProject(from, (source) => {
    const added = source.variants.all().map(({ id, name, scenario }) =>
      project.addVariant(name, scenario, (variant) => {
        for (const revision of source.variants.revisions().filter((other) => other.variant === id)) {
          const asItWas = {
            ...variant,
            revision: revision.revision,
            scenario: source.variants.revisionScenario(revision.id),
          };
          project.stored.nameRevision(asItWas, revision.name, revision.createdAt);
        }
        const runs = source.runs.all().filter((run) => withRuns && run.variant === id && run.summary);
        for (const run of runs) project.runs.copyFrom(source.runs, run, variant.id);
      }),
    );
    return added[0].id;
  });
}

export const fileMethods = {
  choosePath: reading(pathRequest, async ({ typed, ...request }, { studio }) => {
    if (typed) refuseOnDesktop(studio);
    const chosen = typed ?? (await askForPath(studio.options, request, studio.lastFolder));
    return chosen === undefined ? undefined : studio.grant(chosen);
  }),
  /** For the window's own dialog, which then asks about replacing and sends the whole name to `choosePath`. */
  saveTarget: reading(z.object({ typed: path, extensions }), (input, { studio }) => {
    refuseOnDesktop(studio);
    return saveTarget(resolve(studio.lastFolder ?? '', input.typed), input.extensions);
  }),
  listFolder: reading(z.object({ path: path.optional() }), (input, { studio }) => {
    refuseOnDesktop(studio);
    return listFolder(resolve(studio.lastFolder ?? '', input.path ?? ''));
  }),
  writeFile: reading(z.object({ path, bytes }), (input, { studio }) =>
    writeAtomically(studio.chosen(input.path), input.bytes),
  ),

  newProject: changing(z.object({ scenario: z.unknown().optional() }), ({ scenario }, { studio }) =>
    studio.session.create(scenario === undefined ? emptyScenario() : parseScenario(scenario)),
  ),
  open: changing(z.object({ path }), (input, { studio }) =>
    studio.session.openFile(isRecent(studio, input.path) ? input.path : studio.chosen(input.path)),
  ),
  openCopy: changing(z.object({ name: path, bytes }), (input, { studio }) =>
    studio.session.openCopy(input.name, input.bytes),
  ),
  forgetRecent: changing(z.object({ path }), (input, { studio }) => {
    if (isRecent(studio, input.path) && input.path !== studio.session.open?.path) studio.userData.forget(input.path);
  }),
  close: changing(nothing, (_, { studio }) => studio.session.close()),
  save: changing(nothing, (_, { studio }) => studio.session.project.save()),
  saveAs: changing(z.object({ path }), (input, { studio }) => studio.session.saveAs(studio.chosen(input.path))),
  exportProject: changing(z.object({ path, withRuns: z.boolean() }), (input, { studio }) =>
    studio.session.project.copyTo(studio.chosen(input.path), input.withRuns),
  ),
  exportScenario: changing(z.object({ path, variant: z.string() }), (input, { studio }) =>
    writeAtomically(studio.chosen(input.path), scenarioText(studio.session.project.variant(input.variant).scenario)),
  ),
  importVariants: changing(z.object({ path, withRuns: z.boolean() }), (input, { studio }) =>
    importVariants(studio.session.project, studio.chosen(input.path), input.withRuns),
  ),
};
