/** A duration that may vary, as people type and read it. */
import { durationInWords } from '../../common/clock.ts';
import { readDuration } from '../../common/typed-values.ts';
import type { DrawnNumber } from '../scenario.ts';

/** Exact, so that it reads back as the same value. */
export const exactDurationInWords = (seconds: number): string =>
  seconds % (seconds < 3600 ? 1 : 60) ? `${Number(seconds.toFixed(2))} s` : durationInWords(seconds);

/** "2–4 min", "3 min ± 30 s", "20 s on average" */
export function drawnDurationInWords(drawn: DrawnNumber): string {
  if (typeof drawn === 'number') return exactDurationInWords(drawn);
  if ('normal' in drawn) return drawn.normal.map((value) => exactDurationInWords(Number(value))).join(' ± ');
  if ('exponential' in drawn) return `${exactDurationInWords(drawn.exponential)} on average`;
  if ('oneOf' in drawn) return drawn.oneOf.map(([value]) => exactDurationInWords(value)).join(' or ');
  const [low, high] = drawn.uniform.map(exactDurationInWords);
  const shared = /^([\d.]+) (\w+) ([\d.]+) \2$/.exec(`${low} ${high}`);
  return shared ? `${shared[1]}–${shared[3]} ${shared[2]}` : `${low} – ${high}`;
}

/** A bare first number has the unit of the second: `2-4 min`. */
function readPair([first, second]: string[]): [number, number] | undefined {
  const unit = /^[\d.,\s]+$/.test(first) ? (/[a-z]+/.exec(second)?.[0] ?? '') : '';
  const [one, other] = [readDuration(first + unit), readDuration(second)];
  return one === undefined || other === undefined ? undefined : [one, other];
}

/** From one duration, `2-4 min`, `30 s to 2 min`, `3 ± 1 min` or `20 s on average`. */
export function readDrawnDuration(text: string): DrawnNumber | undefined {
  const plain = text.toLowerCase().trim();
  if (plain.endsWith('on average')) {
    const mean = readDuration(plain.slice(0, -'on average'.length));
    return mean === undefined ? undefined : { exponential: mean };
  }
  const aboutMean = plain.split(/±|\+\/?-/);
  const parts = aboutMean.length > 1 ? aboutMean : plain.split(/[-–—−]|to|\.\./);
  if (parts.length === 1) return readDuration(plain);
  const pair = parts.length === 2 ? readPair(parts) : undefined;
  if (!pair || aboutMean.length > 1) return pair && { normal: pair, min: 0 };
  return pair[0] === pair[1] ? pair[0] : { uniform: [Math.min(...pair), Math.max(...pair)] };
}
