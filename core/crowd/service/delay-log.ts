import { roundedTo } from '../../common/numbers.ts';
import type { DelayCurve } from '../../planning/delays.ts';

const STEP_SECONDS = 60;
/** Nobody would plan round less. */
const LEAST_NOTED_SECONDS = 2;

/** The waits at places or at passages over a day, as a mean for each minute. A time with no sample had no wait. */
export class DelayLog {
  private readonly sampleSeconds: number;
  private readonly sums = new Map<number, Map<number, number>>();

  constructor(sampleSeconds: number) {
    this.sampleSeconds = sampleSeconds;
  }

  note(index: number, arrivalSeconds: number, waitSeconds: number): void {
    if (waitSeconds <= 0) return;
    const sums = this.sums.get(index) ?? new Map<number, number>();
    const step = Math.round(arrivalSeconds / STEP_SECONDS);
    sums.set(step, (sums.get(step) ?? 0) + (waitSeconds * this.sampleSeconds) / STEP_SECONDS);
    this.sums.set(index, sums);
  }

  curves(): [index: number, curve: DelayCurve][] {
    return [...this.sums]
      .filter(([, sums]) => Math.max(...sums.values()) >= LEAST_NOTED_SECONDS)
      .sort(([a], [b]) => a - b)
      .map(([index, sums]) => {
        const [first, last] = [Math.min(...sums.keys()) - 1, Math.max(...sums.keys()) + 1];
        const seconds = Array.from({ length: last - first + 1 }, (_, at) => roundedTo(sums.get(first + at) ?? 0, 1));
        return [index, { startSeconds: first * STEP_SECONDS, stepSeconds: STEP_SECONDS, seconds }];
      });
  }
}
