import type { ZodType } from 'zod';
import type { ReportProgress } from '../common/progress.ts';
import type { StoredRun } from '../crowd/stored-run.ts';
import type { Model } from './model.ts';

/**
 * Each lane is a thread with its own cached models, and answers one query at a time.
 * - `instant`: follows a drag; never plans more than a few people.
 * - `schedules`: anything that needs everybody's schedules.
 * - `analysis`: reads runs.
 * - `job`: imports, exports and studies; a new thread each time, which gives its memory back.
 */
export type Lane = 'instant' | 'schedules' | 'analysis' | 'job';

export interface QueryContext {
  /** The variant's scenario as of the call. Throws an input error if it has errors, unless `lenient`. */
  model(variantId: string, options?: { lenient?: boolean }): Model;
  variantName(variantId: string): string;
  run(runId: string): StoredRun;
  /** The path of a file that the user chose. Throws for any other. */
  chosenPath(path: string): string;
  progress: ReportProgress;
}

export interface Query<Input, Output> {
  lane: Lane;
  input: ZodType<Input>;
  answer(input: Input, context: QueryContext): Output | Promise<Output>;
}

/** Inputs and outputs are plain data: objects, arrays, numbers (infinite too), strings and typed arrays. */
export function defineQuery<Input, Output>(query: Query<Input, Output>): Query<Input, Output> {
  return query;
}
