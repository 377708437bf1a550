import type { Agent } from '../agents/agent.ts';
import { meanDrawn, type Quantile, quantileOf } from '../agents/distributions.ts';
import { keyOfText, uniformOf } from '../agents/random.ts';
import { secondsOf } from '../common/clock.ts';
import type { Task } from '../scenario/scenario.ts';

/** How long a task takes, by its start. It never falls faster than the clock runs, so who starts first finishes first. */
export class DurationCurve {
  /** The steepest rise and the steepest fall, in seconds a second; neither is negative. */
  readonly rise: number = 0;
  readonly fall: number = 0;
  /** Only if the duration differs from person to person. This curve is then their mean. */
  private readonly quantile: Quantile | undefined;
  private readonly times: number[];
  private readonly seconds: number[];

  constructor(duration: Task['duration']) {
    const isByHour = Array.isArray(duration);
    const points = isByHour ? duration.map(([at, value]) => [secondsOf(at), value]) : [[0, meanDrawn(duration)]];
    this.quantile = isByHour || typeof duration === 'number' ? undefined : quantileOf(duration);
    this.times = points.map(([time]) => time);
    this.seconds = points.map(([, seconds]) => seconds);
    for (let point = 1; point < points.length; point++) {
      this.rise = Math.max(this.rise, this.slopeBefore(point));
      this.fall = Math.max(this.fall, -this.slopeBefore(point));
    }
  }

  /** What the task takes one person. Each task has a stream of its own, so two tasks' durations are independent. */
  drawnFor({ spotKey }: Pick<Agent, 'spotKey'>, task: string): DurationCurve {
    if (!this.quantile) return this;
    return new DurationCurve(Math.max(0, this.quantile(uniformOf(spotKey, keyOfText(`duration ${task}`)))));
  }

  at(start: number): number {
    const { times, seconds } = this;
    if (times.length === 1 || start <= times[0]) return seconds[0];
    let next = 1;
    while (next < times.length && times[next] <= start) next++;
    return next === times.length
      ? seconds[next - 1]
      : seconds[next - 1] + this.slopeBefore(next) * (start - times[next - 1]);
  }

  rangeBetween(from: number, to: number): [least: number, most: number] {
    const inside = this.seconds.filter((_, point) => this.times[point] > from && this.times[point] < to);
    inside.push(this.at(from), this.at(to));
    return [Math.min(...inside), Math.max(...inside)];
  }

  /** The last start that finishes by `finishBy`. */
  latestStart(finishBy: number): number {
    const { times, seconds } = this;
    let point = times.length - 1;
    while (point >= 0 && times[point] + seconds[point] > finishBy) point--;
    if (point < 0 || point === times.length - 1) return finishBy - seconds[Math.max(0, point)];
    return times[point] + (finishBy - times[point] - seconds[point]) / (1 + this.slopeBefore(point + 1));
  }

  private slopeBefore(point: number): number {
    return (this.seconds[point] - this.seconds[point - 1]) / (this.times[point] - this.times[point - 1]);
  }
}
