import type { FrameChunk } from '../stored-run.ts';
import { CHUNK_VERSION, STATE_FIELDS, UNITS_PER_METRE } from './chunk-format.ts';
import { Frame } from './frame.ts';
import { damagedFrames, VarintReader } from './varint.ts';

const ROUNDING_SECONDS = 1e-6;

/** A chunk, unpacked once; any moment in it can then be read, between the recorded frames too. */
export class DecodedChunk {
  readonly startSeconds: number;
  readonly endSeconds: number;
  private readonly agent: Uint32Array;
  private readonly population: Uint32Array;
  /** By track, and one more: where its key points begin. */
  private readonly firstKey: Uint32Array;
  private readonly seconds: Float64Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly state: Uint32Array;

  constructor({ startSeconds, endSeconds, data }: FrameChunk) {
    this.startSeconds = startSeconds;
    this.endSeconds = endSeconds;
    const input = new VarintReader(data);
    const [version, intervals, tracks, keys] = [input.unsigned(), input.unsigned(), input.unsigned(), input.unsigned()];
    if (version !== CHUNK_VERSION || tracks > keys || keys > data.length) throw damagedFrames();
    this.agent = new Uint32Array(tracks);
    this.population = new Uint32Array(tracks);
    this.firstKey = new Uint32Array(tracks + 1);
    this.seconds = new Float64Array(keys);
    this.x = new Float64Array(keys);
    this.y = new Float64Array(keys);
    this.state = new Uint32Array(keys * STATE_FIELDS);
    const secondsPerFrame = (endSeconds - startSeconds) / Math.max(1, intervals);
    for (let track = 0; track < tracks; track++) this.readTrack(input, track, secondsPerFrame);
  }

  /** Pass the last frame as `frame` to reuse its memory. */
  frameAt(seconds: number, frame: Frame = new Frame()): Frame {
    frame.reset(seconds, this.agent.length);
    for (let track = 0; track < this.agent.length; track++) {
      const first = this.firstKey[track];
      const last = this.firstKey[track + 1] - 1;
      if (seconds < this.seconds[first] - ROUNDING_SECONDS || seconds > this.seconds[last] + ROUNDING_SECONDS) continue;
      let key = first;
      while (key < last && this.seconds[key + 1] <= seconds + ROUNDING_SECONDS) key++;
      this.addRow(frame, track, key);
    }
    return frame;
  }

  private addRow(frame: Frame, track: number, key: number): void {
    const row = frame.count++;
    const to = Math.min(key + 1, this.firstKey[track + 1] - 1);
    const from = Math.max(to - 1, this.firstKey[track]);
    const perSecond = to === from ? 0 : 1 / (this.seconds[to] - this.seconds[from]);
    const velocityX = (this.x[to] - this.x[from]) * perSecond;
    const velocityY = (this.y[to] - this.y[from]) * perSecond;
    frame.agent[row] = this.agent[track];
    frame.population[row] = this.population[track];
    frame.x[row] = this.x[key] + velocityX * (frame.seconds - this.seconds[key]);
    frame.y[row] = this.y[key] + velocityY * (frame.seconds - this.seconds[key]);
    frame.velocityX[row] = velocityX;
    frame.velocityY[row] = velocityY;
    frame.floor[row] = this.state[key * STATE_FIELDS];
    frame.doing[row] = this.state[key * STATE_FIELDS + 1];
    frame.task[row] = this.state[key * STATE_FIELDS + 2];
    frame.lateSeconds[row] = this.state[key * STATE_FIELDS + 3];
  }

  private readTrack(input: VarintReader, track: number, secondsPerFrame: number): void {
    this.agent[track] = input.unsigned();
    this.population[track] = input.unsigned();
    const end = this.firstKey[track] + input.unsigned();
    if (end > this.seconds.length) throw damagedFrames();
    this.firstKey[track + 1] = end;
    let [index, x, y] = [0, 0, 0];
    for (let key = this.firstKey[track]; key < end; key++) {
      const head = input.unsigned();
      index += head >>> 1;
      x += input.signed();
      y += input.signed();
      this.seconds[key] = this.startSeconds + index * secondsPerFrame;
      this.x[key] = x / UNITS_PER_METRE;
      this.y[key] = y / UNITS_PER_METRE;
      for (let at = key * STATE_FIELDS; at < (key + 1) * STATE_FIELDS; at++) {
        this.state[at] = head & 1 ? input.unsigned() : this.state[at - STATE_FIELDS];
      }
    }
  }
}
