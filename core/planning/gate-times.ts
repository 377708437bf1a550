import type { TimeSpan } from '../common/clock.ts';
import type { ClosedGates, GatePeriod } from '../ground/types.ts';

/** When each gate is closed, as far as people know. */
export class GateTimes {
  /** For each gate, in order. A span includes its start and excludes its end, which is infinite if it never opens. */
  private readonly closed: TimeSpan[][];
  private readonly changes: number[];

  constructor(gateCount: number, periods: readonly GatePeriod[]) {
    this.closed = Array.from({ length: gateCount }, () => []);
    this.changes = periods.slice(1).map(({ span }) => span[0]);
    for (const [at, { span, closedGates }] of periods.entries()) {
      const end = at === periods.length - 1 ? Infinity : span[1];
      for (const gate of closedGates) {
        const last = this.closed[gate].at(-1);
        if (last?.[1] === span[0]) last[1] = end;
        else this.closed[gate].push([span[0], end]);
      }
    }
  }

  /** The first moment from `time` on at which the gate is open; infinite if there is none. */
  opensAt(gate: number, time: number): number {
    const spans = this.closed[gate];
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (spans[middle][1] <= time) low = middle + 1;
      else high = middle;
    }
    return low < spans.length && spans[low][0] <= time ? spans[low][1] : time;
  }

  closedThroughout([from, to]: TimeSpan): ClosedGates {
    return [...this.closed.keys()].filter((gate) => this.opensAt(gate, from) > to);
  }

  /** Minus infinity if no gate opens or closes within the span. */
  lastChangeIn([from, to]: TimeSpan): number {
    const last = this.changes.findLast((time) => time <= to) ?? -Infinity;
    return last > from ? last : -Infinity;
  }
}
