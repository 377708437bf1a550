import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { uniformOf } from '../../agents/random.ts';
import type { TimeSpan } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import type { FrameChunk } from '../stored-run.ts';
import { ChunkEncoder } from './chunk-encoder.ts';
import { DecodedChunk } from './decoded-chunk.ts';
import { Frame } from './frame.ts';
import { frameReader, framesOf } from './frame-reader.ts';

type Row = [agent: number, x: number, y: number, doing: number];

function encode(frames: [seconds: number, rows: Row[]][]) {
  const chunks: FrameChunk[] = [];
  const encoder = new ChunkEncoder(2, (chunk) => chunks.push(chunk));
  const frame = new Frame();
  for (const [seconds, rows] of frames) {
    frame.reset(seconds, rows.length);
    for (const [agent, x, y, doing] of rows) {
      const row = frame.count++;
      [frame.agent[row], frame.x[row], frame.y[row], frame.doing[row]] = [agent, x, y, doing];
    }
    encoder.add(frame);
  }
  encoder.finish();
  const chunkSpans = chunks.map((chunk): TimeSpan => [chunk.startSeconds, chunk.endSeconds]);
  return { chunks, chunkSpans, chunk: (index: number) => chunks[index] };
}

test('every frame comes back within 4 cm, with the same people doing the same', async () => {
  const property = fc.property(fc.nat(), fc.integer({ min: -9_000_000, max: 9_000_000 }), (seed, origin) => {
    const frames = Array.from({ length: 300 }, (_, index): [number, Row[]] => {
      const present = [0, 1, 2].filter((agent) => uniformOf(seed + agent, index >> 3) < 0.6);
      const rowOf = (agent: number): Row => [
        agent,
        origin + 5 * Math.sin(index / (5 + agent)),
        uniformOf(seed, index) / 8,
        (index >> 4) % 5,
      ];
      return [1000 + index / 2, present.map(rowOf)];
    });
    const frameAt = frameReader(encode(frames));
    for (const [seconds, rows] of frames) {
      const frame = frameAt(seconds);
      expect(frame.count).toBe(rows.length);
      for (const [agent, x, y, doing] of rows) {
        const row = frame.agent.indexOf(agent);
        expect(Math.max(Math.abs(frame.x[row] - x), Math.abs(frame.y[row] - y))).toBeLessThan(0.04);
        expect(frame.doing[row]).toBe(doing);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

const straightWalk = (from: number): [number, Row[]][] =>
  Array.from({ length: 200 }, (_, index) => [from + index / 2, [[7, index * 0.6, 3, 0]]]);

test('a straight walk takes a few bytes a minute, and empty hours none', () => {
  const run = encode([...straightWalk(0), ...straightWalk(36_000)]);
  expect(run.chunks.map((chunk) => chunk.data.length < 30)).toEqual([true, true, true, true]);
  expect(frameReader(run)(20_000).count).toBe(0);
  expect(Array.from(framesOf(run, [0, 50_000], 1), (frame) => frame.seconds)).toHaveLength(200);
});

test('moments between frames, and between chunks, are interpolated', () => {
  const frame = frameReader(encode(straightWalk(0)))(60.25);
  expect(frame.x[0]).toBeCloseTo(60.25 * 1.2);
  expect(frame.velocityX[0]).toBeCloseTo(1.2);
});

test('a chunk that was cut short is refused', () => {
  const [chunk] = encode(straightWalk(0)).chunks;
  expect(() => new DecodedChunk({ ...chunk, data: chunk.data.slice(0, -2) })).toThrow(InputError);
});
