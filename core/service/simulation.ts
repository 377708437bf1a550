import { setImmediate } from 'node:timers/promises';
import { minuteOf } from '../common/clock.ts';
import { ignoreProgress, type ReportProgress } from '../common/progress.ts';
import { ChunkEncoder } from '../crowd/frames/chunk-encoder.ts';
import type { FrameListener } from '../crowd/frames/sampler.ts';
import { Simulation } from '../crowd/simulation.ts';
import type { FrameChunk, RunRecord, StoredRun } from '../crowd/stored-run.ts';
import { type DayToWalk, liveDays } from './days.ts';
import type { Model } from './model.ts';

const CHUNK_FPS = 2;
const REPORT_MILLISECONDS = 100;

export interface SimulateOptions {
  seed: number;
  /** For making the schedules; the crowd itself walks on one. */
  threads?: number;
  /** Of the frames that chunks are made from. */
  fps?: number;
  onChunk?: (chunk: FrameChunk) => void;
  /** Gets exact frames, at a rate of its own. */
  listener?: FrameListener;
  progress?: ReportProgress;
}

/** Only the last day is shown to `onChunk` and `listener`. */
async function walkDay(model: Model, options: SimulateOptions, day: DayToWalk): Promise<RunRecord> {
  const { seed, fps = CHUNK_FPS, onChunk, listener } = options;
  const { world, schedules, isLast, progress } = day;
  const encoder = isLast && onChunk ? new ChunkEncoder(fps, onChunk) : undefined;
  const listeners: FrameListener[] = isLast && listener ? [listener] : [];
  if (encoder) listeners.push({ fps, onFrame: (frame) => encoder.add(frame) });
  const simulation = new Simulation({ world, agents: model.agents(seed), schedules, seed, listeners });
  let reportAt = 0;
  while (simulation.tick()) {
    if (performance.now() < reportAt) continue;
    progress(simulation.fraction, `Walking, ${minuteOf(simulation.scene.seconds)}`);
    // Lets a cancellation in, and the chunks out.
    await setImmediate();
    reportAt = performance.now() + REPORT_MILLISECONDS;
  }
  encoder?.finish();
  return simulation.finish();
}

/**
 * Schedules everyone and walks them, for as many days as the scenario's settings say. Nothing is kept of the frames but
 * what `onChunk` and `listener` keep.
 */
export function simulateModel(model: Model, options: SimulateOptions): Promise<RunRecord> {
  const { seed, threads = 1, progress = ignoreProgress } = options;
  return liveDays(model, { seed, threads, progress }, (day) => walkDay(model, options, day));
}

/** The same, with every chunk kept in memory. */
export async function simulateInMemory(model: Model, options: Omit<SimulateOptions, 'onChunk'>): Promise<StoredRun> {
  const chunks: FrameChunk[] = [];
  const record = await simulateModel(model, { ...options, onChunk: (chunk) => chunks.push(chunk) });
  return {
    scenario: model.scenario,
    seed: options.seed,
    record,
    chunkSpans: chunks.map((chunk) => [chunk.startSeconds, chunk.endSeconds]),
    chunk: (index) => chunks[index],
  };
}
