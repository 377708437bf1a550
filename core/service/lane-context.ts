import { InputError } from '../common/input-error.ts';
import type { ReportProgress } from '../common/progress.ts';
import type { StoredRun } from '../crowd/stored-run.ts';
import { refuseErrors } from '../scenario/checks/index.ts';
import { applyDelta } from '../scenario/delta.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { ProjectReader } from '../store/project-reader.ts';
import { checkChosen } from './chosen-paths.ts';
import type { LaneRequest } from './lane-messages.ts';
import { Model } from './model.ts';
import { Cancelled, type Progress } from './protocol.ts';
import type { QueryContext } from './query.ts';

const PROGRESS_INTERVAL_MS = 80;
const MOST_CACHED_RUNS = 4;

interface HeldVariant {
  name: string;
  scenario: Scenario;
  /** Of this scenario, or of an earlier one whose caches the next model can take over. */
  model?: Model;
}

/** What a lane's thread keeps from one query to the next. */
export class LaneContext implements QueryContext {
  private variants = new Map<string, HeldVariant>();
  private readonly runs = new Map<string, StoredRun>();
  private request?: LaneRequest;
  private reader?: ProjectReader;
  private lastProgressMs = 0;
  private readonly onProgress: (progress: Progress) => void;

  constructor(onProgress: (progress: Progress) => void) {
    this.onProgress = onProgress;
  }

  begin(request: LaneRequest): void {
    const before = this.variants;
    this.request = request;
    this.variants = new Map(
      request.variants.map(({ id, name, change }) => {
        const base = before.get(change ? (change.base ?? '') : id);
        const scenario = change ? applyDelta(base?.scenario, change.delta) : (base?.scenario as Scenario);
        return [id, { name, scenario, model: base?.model }];
      }),
    );
  }

  /** The project is let go between queries, so that the studio can move or close it. */
  end(): void {
    this.reader?.close();
    this.reader = undefined;
  }

  private held(variantId: string): HeldVariant {
    const held = this.variants.get(variantId);
    if (!held) throw new InputError('That variant has been deleted.');
    return held;
  }

  model(variantId: string, { lenient }: { lenient?: boolean } = {}): Model {
    const held = this.held(variantId);
    try {
      if (!lenient) refuseErrors(held.scenario);
    } catch (error) {
      // The studio's user has no file in which to look up the field.
      throw error instanceof InputError ? new InputError(error.reason) : error;
    }
    if (held.model?.scenario !== held.scenario) held.model = new Model(held.scenario, held.model);
    return held.model;
  }

  variantName(variantId: string): string {
    return this.held(variantId).name;
  }

  private project(): ProjectReader {
    if (!this.request?.projectPath) throw new InputError('No project is open.');
    this.reader ??= new ProjectReader(this.request.projectPath);
    return this.reader;
  }

  run(runId: string): StoredRun {
    const run = this.runs.get(runId) ?? {
      ...this.project().runs.read(runId),
      chunk: (index: number) => this.project().runs.chunk(runId, index),
    };
    this.runs.delete(runId);
    this.runs.set(runId, run);
    for (const old of [...this.runs.keys()].slice(0, -MOST_CACHED_RUNS)) this.runs.delete(old);
    return run;
  }

  chosenPath(path: string): string {
    return checkChosen(new Set(this.request?.chosenPaths), path);
  }

  readonly progress: ReportProgress = (fraction, label) => {
    if (this.request && Atomics.load(this.request.cancelled, 0) === 1) throw new Cancelled();
    const nowMs = performance.now();
    if (nowMs - this.lastProgressMs < PROGRESS_INTERVAL_MS) return;
    this.lastProgressMs = nowMs;
    this.onProgress({ fraction, label });
  };
}
