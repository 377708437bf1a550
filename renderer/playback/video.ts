import {
  BufferTarget,
  CanvasSource,
  canEncodeVideo,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import { minuteOf, type TimeSpan } from '../../core/common/clock.ts';
import { Cancelled } from '../../core/service/protocol.ts';
import { getProject, pause, setClock, useClock } from '../document/index.ts';
import type { CallOptions } from '../service/calls.ts';
import { asJob, chooseSavePath, writeFile } from '../service/index.ts';
import { readToken, toast } from '../ui/index.ts';
import { keyEntries, keyTitle } from './map-key.tsx';
import { framesOfRun } from './run-frames.ts';
import { crowdMap, useCrowdView } from './view-state.ts';

const FRAMES_PER_SECOND = 30;
const WIDEST_PIXELS = 1920;
const LINE_PIXELS = 17;

export interface Shot {
  run: string;
  span: TimeSpan;
  /** Seconds of the day in one second of video. */
  speed: number;
}

const nextPaint = (): Promise<number> => new Promise(requestAnimationFrame);

/** The clock and the map's key, which in the window are not on the canvas. */
function paintCaption(context: CanvasRenderingContext2D, seconds: number, right: number): void {
  const lines = useCrowdView
    .getState()
    .keys.flatMap((key) => [{ label: keyTitle(key), colour: '' }, ...keyEntries(key)]);
  const left = right - 192;
  context.fillStyle = readToken('--surface-raised');
  context.beginPath();
  context.roundRect(left, 12, 180, 44 + lines.length * LINE_PIXELS, 8);
  context.fill();
  const write = (text: string, font: string, x: number, y: number): void => {
    context.fillStyle = readToken('--text');
    context.font = `${font} ${readToken('--font')}`;
    context.fillText(text, x, y, right - 22 - x);
  };
  write(minuteOf(seconds), '600 20px', left + 10, 38);
  for (const [index, { label, colour }] of lines.entries()) {
    const baseline = 60 + index * LINE_PIXELS;
    write(label, colour ? '11px' : '600 11px', left + (colour ? 26 : 10), baseline);
    context.fillStyle = colour || 'transparent';
    context.fillRect(left + 10, baseline - 9, 10, 10);
  }
}

async function paintMoment(canvas: HTMLCanvasElement, run: string, seconds: number): Promise<void> {
  await framesOfRun(run).load(seconds);
  setClock(seconds);
  await nextPaint();
  const [map, context] = [crowdMap.current?.element(), canvas.getContext('2d')];
  if (!map || !context) throw new Error('The video was stopped, because the Crowd view was left.');
  const scale = canvas.width / map.clientWidth;
  context.setTransform(scale, 0, 0, scale, 0, 0);
  context.fillStyle = readToken('--map-backdrop');
  context.fillRect(0, 0, map.clientWidth, canvas.height / scale);
  for (const layer of map.querySelectorAll('canvas')) context.drawImage(layer, 0, 0, map.clientWidth, map.clientHeight);
  paintCaption(context, seconds, map.clientWidth);
}

async function record(canvas: HTMLCanvasElement, asMp4: boolean, shot: Shot, job: CallOptions): Promise<Uint8Array> {
  const output = new Output({
    format: asMp4 ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  const source = new CanvasSource(canvas, { codec: asMp4 ? 'avc' : 'vp8', bitrate: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  await output.start();
  const frames = Math.max(1, Math.round(((shot.span[1] - shot.span[0]) / shot.speed) * FRAMES_PER_SECOND));
  try {
    for (let frame = 0; frame < frames; frame++) {
      if (job.signal?.aborted) throw new Cancelled();
      await paintMoment(canvas, shot.run, shot.span[0] + (frame * shot.speed) / FRAMES_PER_SECOND);
      await source.add(frame / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
      job.onProgress?.({ fraction: frame / frames, label: 'Recording' });
    }
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return new Uint8Array(output.target.buffer ?? []);
}

/** Steps the clock through the shot and films the map, so that no frame is dropped however slow the machine is. */
export async function exportVideo(shot: Shot): Promise<void> {
  const view = crowdMap.current?.frame();
  if (!view) return;
  const scale = Math.min(devicePixelRatio, WIDEST_PIXELS / view.width);
  // Encoders want even sizes.
  const [width, height] = [view.width, view.height].map((pixels) => 2 * Math.round((pixels * scale) / 2));
  const asMp4 = await canEncodeVideo('avc', { width, height });
  const extension = asMp4 ? 'mp4' : 'webm';
  const path = await chooseSavePath({ name: `${getProject()?.name}.${extension}`, extensions: [extension] });
  if (!path) return;
  pause();
  const { seconds } = useClock.getState();
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const video = await asJob('Making the video', (job) => record(canvas, asMp4, shot, job)).finally(() =>
    setClock(seconds),
  );
  await writeFile(path, video);
  toast(`Wrote ${path}`, { tone: 'success' });
}
