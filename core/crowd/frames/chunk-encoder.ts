import type { FrameChunk } from '../stored-run.ts';
import { CHUNK_VERSION, STATE_FIELDS, UNITS_PER_METRE } from './chunk-format.ts';
import type { Frame } from './frame.ts';
import { VarintWriter } from './varint.ts';

const CHUNK_SECONDS = 60;
/** Ends a busy chunk early, so that decoding one stays quick. */
const CHUNK_KEY_POINTS = 250_000;
/** How far, along either axis, a stored track may stray from the frames that it was made of. */
const TOLERANCE_UNITS = 3;

/** Key points are rows of frame, x, y and the state. */
const KEY_FIELDS = 3 + STATE_FIELDS;

class Track {
  readonly keys: number[] = [];
  /** The newest sample, laid out as a key point. */
  readonly last: number[] = new Array(KEY_FIELDS).fill(0);
  /** The slopes from the last key point that pass close to every sample since. */
  private leastX = -Infinity;
  private mostX = Infinity;
  private leastY = -Infinity;
  private mostY = Infinity;
  readonly agent: number;
  readonly population: number;

  constructor(agent: number, population: number) {
    this.agent = agent;
    this.population = population;
  }

  add(index: number, frame: Frame, row: number): void {
    const { last } = this;
    const x = Math.round(frame.x[row] * UNITS_PER_METRE);
    const y = Math.round(frame.y[row] * UNITS_PER_METRE);
    const isFirst = this.keys.length === 0;
    if (!isFirst && !this.narrowTo(index, x, y)) {
      this.keepLast();
      this.narrowTo(index, x, y);
    }
    const hasChanged =
      last[3] !== frame.floor[row] ||
      last[4] !== frame.doing[row] ||
      last[5] !== frame.task[row] ||
      last[6] !== frame.lateSeconds[row];
    last[0] = index;
    last[1] = x;
    last[2] = y;
    last[3] = frame.floor[row];
    last[4] = frame.doing[row];
    last[5] = frame.task[row];
    last[6] = frame.lateSeconds[row];
    if (isFirst || hasChanged) this.keepLast();
  }

  keepLast(): void {
    if (this.keys[this.keys.length - KEY_FIELDS] === this.last[0]) return;
    this.keys.push(...this.last);
    this.leastX = this.leastY = -Infinity;
    this.mostX = this.mostY = Infinity;
  }

  /** False if a straight line from the last key point to this sample would miss an earlier one. */
  private narrowTo(index: number, x: number, y: number): boolean {
    const key = this.keys.length - KEY_FIELDS;
    const perFrame = 1 / (index - this.keys[key]);
    const slopeX = (x - this.keys[key + 1]) * perFrame;
    const slopeY = (y - this.keys[key + 2]) * perFrame;
    if (slopeX < this.leastX || slopeX > this.mostX || slopeY < this.leastY || slopeY > this.mostY) return false;
    const play = TOLERANCE_UNITS * perFrame;
    this.leastX = Math.max(this.leastX, slopeX - play);
    this.mostX = Math.min(this.mostX, slopeX + play);
    this.leastY = Math.max(this.leastY, slopeY - play);
    this.mostY = Math.min(this.mostY, slopeY + play);
    return true;
  }
}

function writeTrack(out: VarintWriter, { agent, population, keys }: Track): void {
  out.unsigned(agent);
  out.unsigned(population);
  out.unsigned(keys.length / KEY_FIELDS);
  for (let key = 0; key < keys.length; key += KEY_FIELDS) {
    const change = (field: number): number => keys[key + field] - (key === 0 ? 0 : keys[key + field - KEY_FIELDS]);
    const hasState = key === 0 || change(3) !== 0 || change(4) !== 0 || change(5) !== 0 || change(6) !== 0;
    out.unsigned(2 * change(0) + Number(hasState));
    out.signed(change(1));
    out.signed(change(2));
    if (hasState) for (let field = 3; field < KEY_FIELDS; field++) out.unsigned(keys[key + field]);
  }
}

/** Turns frames, given in order at a steady rate, into chunks. Frames with nobody in them may be left out. */
export class ChunkEncoder {
  private readonly fps: number;
  private readonly onChunk: (chunk: FrameChunk) => void;
  private readonly trackOfAgent = new Map<number, Track>();
  private tracks: Track[] = [];
  private startSeconds = 0;
  private endSeconds = 0;
  private keyPoints = 0;
  /** False while the chunk holds only the frame that the last one ended with. */
  private hasNews = false;

  constructor(fps: number, onChunk: (chunk: FrameChunk) => void) {
    this.fps = fps;
    this.onChunk = onChunk;
  }

  add(frame: Frame): void {
    if (frame.count === 0) return;
    const followsGap = (frame.seconds - this.endSeconds) * this.fps > 1.5;
    if (followsGap && (!this.hasNews || frame.seconds - this.startSeconds > CHUNK_SECONDS)) this.finish();
    this.append(frame);
    this.hasNews = true;
    if (frame.seconds - this.startSeconds < CHUNK_SECONDS && this.keyPoints < CHUNK_KEY_POINTS) return;
    this.finish();
    // Neighbouring chunks share a frame, so that the moments between any two frames lie in one chunk.
    this.append(frame);
  }

  /** Hands over what is not yet in a chunk. */
  finish(): void {
    if (this.hasNews)
      this.onChunk({ startSeconds: this.startSeconds, endSeconds: this.endSeconds, data: this.bytes() });
    this.tracks = [];
    this.trackOfAgent.clear();
    this.keyPoints = 0;
    this.hasNews = false;
  }

  private append(frame: Frame): void {
    if (this.tracks.length === 0) this.startSeconds = frame.seconds;
    this.endSeconds = frame.seconds;
    const index = Math.round((frame.seconds - this.startSeconds) * this.fps);
    for (let row = 0; row < frame.count; row++) {
      let track = this.trackOfAgent.get(frame.agent[row]);
      if (!track || track.last[0] !== index - 1) {
        track = new Track(frame.agent[row], frame.population[row]);
        this.trackOfAgent.set(track.agent, track);
        this.tracks.push(track);
      }
      const before = track.keys.length;
      track.add(index, frame, row);
      this.keyPoints += (track.keys.length - before) / KEY_FIELDS;
    }
  }

  private bytes(): Uint8Array {
    for (const track of this.tracks) track.keepLast();
    const out = new VarintWriter();
    out.unsigned(CHUNK_VERSION);
    out.unsigned(Math.round((this.endSeconds - this.startSeconds) * this.fps));
    out.unsigned(this.tracks.length);
    out.unsigned(this.tracks.reduce((sum, track) => sum + track.keys.length / KEY_FIELDS, 0));
    for (const track of this.tracks) writeTrack(out, track);
    return out.finish();
  }
}
