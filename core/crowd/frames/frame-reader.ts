import type { TimeSpan } from '../../common/clock.ts';
import type { StoredRun } from '../stored-run.ts';
import { DecodedChunk } from './decoded-chunk.ts';
import { Frame } from './frame.ts';

type Chunks = Pick<StoredRun, 'chunkSpans' | 'chunk'>;

/** -1 if nobody is in the crowd then. */
export function chunkIndexAt(spans: readonly TimeSpan[], seconds: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle][0] <= seconds) low = middle + 1;
    else high = middle;
  }
  return low > 0 && seconds <= spans[low - 1][1] ? low - 1 : -1;
}

/** Reads any moment of a run, with one chunk in memory. The frame that it returns holds until the next call. */
export function frameReader(run: Chunks): (seconds: number) => Frame {
  const frame = new Frame();
  let held: { index: number; chunk: DecodedChunk } | undefined;
  return (seconds) => {
    const index = chunkIndexAt(run.chunkSpans, seconds);
    if (index < 0) {
      frame.reset(seconds, 0);
      return frame;
    }
    if (held?.index !== index) held = { index, chunk: new DecodedChunk(run.chunk(index)) };
    return held.chunk.frameAt(seconds, frame);
  };
}

/** The frames at `from`, `from + 1 / fps`, … up to `to` in which there is someone. Each holds until the next. */
export function* framesOf(run: Chunks, [from, to]: TimeSpan, fps: number): Generator<Frame> {
  const frameAt = frameReader(run);
  let next = 0;
  for (const [start, end] of run.chunkSpans) {
    next = Math.max(next, Math.ceil((start - from) * fps - 1e-6));
    for (; from + next / fps <= Math.min(end, to); next++) {
      const frame = frameAt(Math.max(start, from + next / fps));
      if (frame.count > 0) yield frame;
    }
  }
}
