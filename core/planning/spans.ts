/** Lists of time spans, in order and apart, with both ends included. */
import { DAY_SECONDS, secondsOf, type TimeSpan } from '../common/clock.ts';
import type { MapEvent } from '../scenario/map.ts';

export function clipSpans(spans: readonly TimeSpan[], [from, to]: TimeSpan): TimeSpan[] {
  return spans.map(([a, b]): TimeSpan => [Math.max(a, from), Math.min(b, to)]).filter(([a, b]) => a <= b);
}

/** Infinite if every span is over. */
export function earliestIn(spans: readonly TimeSpan[], time: number): number {
  for (let at = 0; at < spans.length; at++) if (spans[at][1] >= time) return Math.max(time, spans[at][0]);
  return Infinity;
}

/** Minus infinity if no span has begun. */
export function latestIn(spans: readonly TimeSpan[], time: number): number {
  for (let at = spans.length - 1; at >= 0; at--) if (spans[at][0] <= time) return Math.min(time, spans[at][1]);
  return -Infinity;
}

/** A place is open when both its hours and its events say so. If its first event opens it, it is closed until then. */
export function withEvents(hours: readonly TimeSpan[], events: readonly MapEvent[]): TimeSpan[] {
  const changes = events.map(({ time, change }) => ({ time: secondsOf(time), change })).sort((a, b) => a.time - b.time);
  const open: TimeSpan[] = [];
  let since = changes[0]?.change === 'open' ? undefined : 0;
  for (const { time, change } of changes) {
    if (change === 'close' && since !== undefined && time > since) open.push([since, time]);
    since = change === 'open' ? (since ?? time) : undefined;
  }
  if (since !== undefined) open.push([since, 2 * DAY_SECONDS]);
  return open.flatMap((span) => clipSpans(hours, span));
}
