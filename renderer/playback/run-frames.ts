import { DecodedChunk } from '../../core/crowd/frames/decoded-chunk.ts';
import { Frame } from '../../core/crowd/frames/frame.ts';
import { chunkIndexAt } from '../../core/crowd/frames/frame-reader.ts';
import { getProject } from '../document/index.ts';
import { call } from '../service/calls.ts';
import { showError } from '../ui/index.ts';

const MOST_CHUNKS_HELD = 5;
const MOST_RUNS_HELD = 4;

interface Held {
  arrived: Promise<void>;
  chunk?: DecodedChunk;
}

/** A run's frames at any moment, fetched a chunk at a time, also while the run is being made. */
export class RunFrames {
  private readonly run: string;
  private readonly held = new Map<number, Held>();
  private readonly listeners = new Set<() => void>();
  private readonly frame = new Frame();
  private shownChunk?: DecodedChunk;

  constructor(run: string) {
    this.run = run;
  }

  /** Fires when a chunk has arrived. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private get spans(): [number, number][] {
    return getProject()?.runs.find(({ id }) => id === this.run)?.chunkSpans ?? [];
  }

  private async fetch(index: number, held: Partial<Held>): Promise<void> {
    try {
      held.chunk = new DecodedChunk(await call('runChunk', { run: this.run, index }));
      for (const listener of this.listeners) listener();
    } catch (error) {
      if (this.spans.length > 0) showError(error);
    }
  }

  private hold(index: number): Held {
    const known = this.held.get(index);
    const held: Partial<Held> = known ?? {};
    held.arrived ??= this.fetch(index, held);
    this.held.delete(index);
    this.held.set(index, held as Held);
    if (this.held.size > MOST_CHUNKS_HELD) this.held.delete([...this.held.keys()][0]);
    return held as Held;
  }

  /** Resolves once `frameAt(seconds)` is exact. */
  async load(seconds: number): Promise<void> {
    const index = chunkIndexAt(this.spans, seconds);
    if (index >= 0) await this.hold(index).arrived;
  }

  /** While its chunk is on the way, the frame that was shown last. It holds until the next call. */
  frameAt(seconds: number): Frame {
    const { spans, frame } = this;
    const index = chunkIndexAt(spans, seconds);
    if (index < 0) {
      frame.reset(seconds, 0);
      this.shownChunk = undefined;
      return frame;
    }
    const { chunk } = this.hold(index);
    if (chunk && index + 1 < spans.length) this.hold(index + 1);
    if (!chunk || (chunk === this.shownChunk && frame.seconds === seconds)) return frame;
    this.shownChunk = chunk;
    return chunk.frameAt(seconds, frame);
  }
}

const framesByRun = new Map<string, RunFrames>();

export function framesOfRun(run: string): RunFrames {
  const frames = framesByRun.get(run) ?? new RunFrames(run);
  framesByRun.delete(run);
  framesByRun.set(run, frames);
  if (framesByRun.size > MOST_RUNS_HELD) framesByRun.delete([...framesByRun.keys()][0]);
  return frames;
}
