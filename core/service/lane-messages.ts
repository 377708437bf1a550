import type { FrameChunk, RunSummary } from '../crowd/stored-run.ts';
import type { Delta } from '../scenario/delta.ts';
import type { Failure, Progress } from './protocol.ts';

export interface VariantUpdate {
  id: string;
  name: string;
  /** Absent if the thread's copy is current. It applies to the variant `base`, or to nothing. */
  change?: { base?: string; delta: Delta };
}

export type Work = { query: string; input: unknown } | { simulate: string; seed: number };

export interface LaneRequest {
  work: Work;
  /** Every variant of the project. */
  variants: VariantUpdate[];
  projectPath?: string;
  chosenPaths: string[];
  /** Shared: set to 1 to cancel. */
  cancelled: Int32Array;
}

export interface SimulationResult {
  summary: RunSummary;
  zippedRecord: Uint8Array;
}

export type LaneReply = { result: unknown } | { failure: Failure } | { progress: Progress } | { chunk: FrameChunk };
