import { dirname, resolve } from 'node:path';
import { messageOf } from '../common/input-error.ts';
import { VERSION } from '../common/version.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { checkChosen, type FileDialogs } from './chosen-paths.ts';
import type { Assignment } from './lane.ts';
import { Lanes } from './lanes.ts';
import { ProjectSession } from './project-session.ts';
import type { StudioState } from './protocol.ts';
import type { Lane } from './query.ts';
import { UserData } from './user-data.ts';

/** Without the system's dialogs, as in a browser, the window shows its own and sends the path. */
export interface StudioOptions extends FileDialogs {
  dataFolder: string;
}

const SAVE_RETRY_MS = 3000;

/** The state behind the window, which outlives the window and every thread. */
export class Studio {
  readonly options: StudioOptions;
  readonly userData: UserData;
  readonly session: ProjectSession;
  /** A gesture under way, which only the instant lane sees. */
  preview?: { variant: string; scenario: Scenario };
  lastFolder?: string;
  private readonly lanes = new Lanes();
  private readonly chosenPaths = new Set<string>();
  private readonly listeners = new Set<(state: StudioState) => void>();
  private readonly saveRetry: NodeJS.Timeout;
  private turn: Promise<unknown> = Promise.resolve();
  private fault?: string;

  constructor(options: StudioOptions) {
    this.options = options;
    this.userData = new UserData(options.dataFolder);
    this.session = new ProjectSession(this.userData, () => this.lanes.stop());
    this.saveRetry = setInterval(() => this.retrySaving(), SAVE_RETRY_MS).unref();
  }

  /** Opens `path`, or else the project that a crash left open. A fault is shown in the window, not thrown. */
  start(path?: string): Promise<void> {
    return this.inTurn(async () => {
      const { leftOpen } = this.userData;
      this.fault = undefined;
      try {
        if (path) await this.session.openFile(resolve(path));
        else if (leftOpen)
          await this.session.openFile(leftOpen, 'Footfall did not close properly. Your last edit is here.');
      } catch (error) {
        if (path) this.fault = messageOf(error);
      }
      this.lanes.warmUp();
      this.announce();
    });
  }

  /** Closes the project. Throws if edits would be lost. */
  stop(): Promise<void> {
    return this.inTurn(async () => {
      await this.session.close();
      clearInterval(this.saveRetry);
      await this.lanes.stop();
    });
  }

  /** What changes the project takes turns, so that no edit falls between a copy and the switch to it. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => {});
    return result;
  }

  state(): StudioState {
    return { version: VERSION, project: this.session.info(), recent: this.userData.recent, fault: this.fault };
  }

  /** Returns the function that stops the listening. */
  listen(listener: (state: StudioState) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(): void {
    if (this.listeners.size === 0) return;
    const state = this.state();
    for (const listener of this.listeners) listener(state);
  }

  private retrySaving(): void {
    try {
      if (!this.session.open?.saveFault) return;
      this.session.project.save();
      this.announce();
    } catch {
      // Still full: the window goes on showing the fault.
    }
  }

  /** Lets the window use a path that the user has chosen, and no other spelling of it. */
  grant(path: string): string {
    const full = resolve(this.lastFolder ?? '', path);
    this.chosenPaths.add(full);
    this.lastFolder = dirname(full);
    return full;
  }

  chosen(path: string): string {
    return checkChosen(this.chosenPaths, path);
  }

  /** Hands work to a thread, with the project as it is now. */
  assign(lane: Lane, task: Pick<Assignment, 'work' | 'signal' | 'onProgress' | 'onChunk'>): Promise<unknown> {
    const project = this.session.open;
    const preview = lane === 'instant' ? this.preview : undefined;
    const variants = (project?.variants ?? []).map((variant) =>
      variant.id === preview?.variant ? { ...variant, scenario: preview.scenario } : variant,
    );
    return this.lanes.assign(lane, {
      ...task,
      variants,
      projectPath: project?.path,
      chosenPaths: [...this.chosenPaths],
    });
  }
}
