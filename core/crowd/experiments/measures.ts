/** What is measured on trajectories, simulated or real. */
import type { TimeSpan } from '../../common/clock.ts';
import type { Bounds } from '../../common/geometry.ts';
import { meanOf } from '../../common/numbers.ts';
import type { Experiment, Sample } from './experiment.ts';

type Tracks = Pick<Experiment, 'tracks' | 'fps'>;

/** Of no values it is NaN, which fails any comparison. */
export const mean = (values: readonly number[]): number => meanOf(values) ?? Number.NaN;

export function isWithin({ minX, minY, maxX, maxY }: Bounds, { x, y }: { x: number; y: number }): boolean {
  return x >= minX && x < maxX && y >= minY && y < maxY;
}

/** When the last person left. */
export function clearingSeconds({ tracks }: Tracks): number {
  return Math.max(...tracks.map((track) => track[track.length - 1].seconds));
}

/** Each person's first sample that meets the test, in order of time. */
export function firstSamples({ tracks }: Tracks, test: (sample: Sample) => boolean): Sample[] {
  return tracks.flatMap((track) => track.find(test) ?? []).sort((a, b) => a.seconds - b.seconds);
}

/** Persons a second, without the first and the last tenth of them. */
export function steadyFlow(passings: readonly Sample[]): number {
  const [first, last] = [0.1, 0.9].map((share) => Math.floor(passings.length * share));
  return (last - first) / (passings[last].seconds - passings[first].seconds);
}

/** Persons a square metre in the box, and their mean speed along x. */
export function densityAndSpeed(
  { tracks, fps }: Tracks,
  box: Bounds,
  [from, to]: TimeSpan,
): { density: number; speed: number } {
  let [samples, metres] = [0, 0];
  for (const track of tracks) {
    for (let at = 0; at < track.length - 1; at++) {
      if (track[at].seconds < from || track[at].seconds >= to || !isWithin(box, track[at])) continue;
      samples++;
      metres += track[at + 1].x - track[at].x;
    }
  }
  const squareMetres = (box.maxX - box.minX) * (box.maxY - box.minY);
  return { density: samples / ((to - from) * fps * squareMetres), speed: (metres * fps) / samples };
}

/** The most persons a square metre in any square of 2 m on a grid. */
export function peakDensity({ frames }: Experiment): number {
  let most = 0;
  for (const frame of frames) {
    const counts = new Map<string, number>();
    for (const { floor, x, y } of frame) {
      const square = `${floor} ${Math.floor(x / 2)} ${Math.floor(y / 2)}`;
      counts.set(square, (counts.get(square) ?? 0) + 1);
    }
    most = Math.max(most, ...counts.values());
  }
  return most / 4;
}

/** The least distance between the centres of two people on one floor. */
export function closestApproach({ frames }: Experiment): number {
  let least = Infinity;
  for (const frame of frames) {
    const byX = [...frame].sort((a, b) => a.x - b.x);
    for (const [at, one] of byX.entries()) {
      for (let other = at + 1; other < byX.length && byX[other].x - one.x < least; other++) {
        if (byX[other].floor === one.floor)
          least = Math.min(least, Math.hypot(byX[other].x - one.x, byX[other].y - one.y));
      }
    }
  }
  return least;
}

/** Of the steps over 2 cm that follow another such, the share that go back on it. */
export function reversingShare({ tracks }: Tracks): number {
  let [steps, reversals] = [0, 0];
  for (const track of tracks) {
    for (let at = 2; at < track.length; at++) {
      const [a, b, c] = [track[at - 2], track[at - 1], track[at]];
      if (Math.hypot(b.x - a.x, b.y - a.y) <= 0.02 || Math.hypot(c.x - b.x, c.y - b.y) <= 0.02) continue;
      steps++;
      if ((b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) < 0) reversals++;
    }
  }
  return reversals / steps;
}
