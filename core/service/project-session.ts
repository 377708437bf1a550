import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '../common/input-error.ts';
import { fileFault, writeAtomically } from '../formats/files.ts';
import { scenarioFromBytes } from '../formats/scenario-file.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { fingerprintOf } from '../store/blobs.ts';
import { Project } from '../store/project.ts';
import { copyProject, writeNewProject } from '../store/project-files.ts';
import { isProjectPath } from '../store/project-reader.ts';
import type { ProjectInfo } from './protocol.ts';
import { loadScenario } from './scenario-io.ts';
import type { UserData } from './user-data.ts';

function isWritable(path: string): boolean {
  try {
    for (const part of [path, dirname(path)]) accessSync(part, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** One file may have several names, and must have one lock. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw fileFault(error, path);
  }
}

/** Which project the studio has open, and the ways in which that changes. */
export class ProjectSession {
  private current?: { project: Project; key: string; notice?: string };
  private readonly userData: UserData;
  private readonly stopWork: () => Promise<void>;

  constructor(userData: UserData, stopWork: () => Promise<void>) {
    this.userData = userData;
    this.stopWork = stopWork;
  }

  get open(): Project | undefined {
    return this.current?.project;
  }

  get project(): Project {
    if (!this.current) throw new InputError('No project is open.');
    return this.current.project;
  }

  private nameOf({ path, variants }: Project): string {
    if (!this.userData.isUntitled(path)) return basename(path).replace(/\.footfall$/i, '');
    return variants[0].scenario.name?.trim() || 'Untitled';
  }

  info(): ProjectInfo | undefined {
    if (!this.current) return undefined;
    const { project, key, notice } = this.current;
    const { seed, variants, saveFault } = project;
    const wanted = project.setting('activeVariant');
    return {
      key,
      name: this.nameOf(project),
      path: this.userData.isUntitled(project.path) ? undefined : project.path,
      seed,
      activeVariant: (variants.find(({ id }) => id === wanted) ?? variants[0]).id,
      variants: variants.map(({ id, name, revision }) => ({ id, name, revision })),
      revisions: project.stored.revisions(),
      runs: project.runs.all().map(({ fingerprint, ...run }) => ({
        ...run,
        outOfDate: run.seed !== seed || fingerprint !== fingerprintOf(project.variant(run.variant).scenario),
      })),
      saveFault,
      notice,
    };
  }

  private async switchTo(path: string, notice?: string): Promise<void> {
    const project = await Project.open(path);
    await this.close().catch((error: unknown) => {
      project.close();
      throw error;
    });
    const upgraded =
      project.backupPath && `The project was upgraded. The file as it was is kept as ${project.backupPath}.`;
    this.current = { project, key: randomUUID(), notice: notice ?? upgraded };
    this.userData.remember(path, this.nameOf(project), true);
  }

  private async switchToUntitled(write: (path: string) => Promise<void>, notice?: string): Promise<void> {
    const path = this.userData.newUntitledPath();
    try {
      await write(path);
      await this.switchTo(path, notice);
    } catch (error) {
      this.userData.forget(path);
      throw error;
    }
  }

  create(scenario: Scenario): Promise<void> {
    return this.switchToUntitled((path) => writeNewProject(path, scenario));
  }

  async openFile(path: string, notice?: string): Promise<void> {
    if (!isProjectPath(path)) {
      const scenario = loadScenario(path, { lenient: true });
      return this.create(scenario);
    }
    const realPath = this.userData.isUntitled(path) ? path : realPathOf(path);
    if (realPath === this.open?.path) return;
    if (isWritable(realPath)) return this.switchTo(realPath, notice);
    return this.switchToUntitled(
      (copy) => copyProject(realPath, copy, { withRuns: true }),
      `${basename(path)} is read-only, or its folder is, so this is a copy. Use Save As to give it a place.`,
    );
  }

  /** For a file whose path is not known. */
  async openCopy(name: string, bytes: Uint8Array): Promise<void> {
    try {
      if (!isProjectPath(name)) return await this.create(scenarioFromBytes(bytes));
      await this.switchToUntitled(
        (path) => writeAtomically(path, bytes),
        `This is a copy of ${name}. Use Save As to give it a place.`,
      );
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, { ...error.place, file: name }) : error;
    }
  }

  async saveAs(path: string): Promise<void> {
    const old = this.project;
    if (path === old.path) return old.save();
    if (old.runs.all().some(({ summary }) => !summary))
      throw new InputError('Wait for the run to end, or cancel it, before Save As.');
    await old.copyTo(path, true);
    const project = await Project.open(realPathOf(path));
    this.current = { project, key: this.current?.key ?? randomUUID() };
    this.userData.remember(project.path, this.nameOf(project), true);
    old.close();
    if (this.userData.isUntitled(old.path)) this.userData.forget(old.path);
  }

  /** Edits that the project's own disk will not take go to an untitled copy. Throws, staying open, if that fails too. */
  private async rescue(project: Project): Promise<void> {
    try {
      project.save();
    } catch {
      const path = this.userData.newUntitledPath();
      await project.copyTo(path, false);
      this.userData.remember(path, `${this.nameOf(project)} (rescued)`, false);
    }
  }

  async close(): Promise<void> {
    const project = this.open;
    if (!project) return;
    if (project.saveFault) await this.rescue(project);
    await this.stopWork();
    const isUntouched =
      project.variants.length === 1 &&
      project.variants[0].revision === 0 &&
      project.runs.all().length + project.stored.revisions().length === 0;
    this.current = undefined;
    project.close();
    if (isUntouched && this.userData.isUntitled(project.path)) this.userData.forget(project.path);
    else this.userData.remember(project.path, this.nameOf(project), false);
  }
}
