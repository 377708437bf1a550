/** The windows on a step: by the clock, which all share, and from each person's own departure or slot. */
import { LAST_CLOCK_SECONDS, type TimeSpan } from '../common/clock.ts';
import type { Window } from '../scenario/scenario.ts';
import { ANCHORS, type Anchor, windowEndOf } from '../scenario/windows.ts';

export interface Windows {
  window?: TimeSpan;
  /** Seconds from each of the person's own times. */
  relative?: Partial<Record<Anchor, TimeSpan>>;
}

const ANY_CLOCK: TimeSpan = [0, LAST_CLOCK_SECONDS];
const ANY_OFFSET: TimeSpan = [-LAST_CLOCK_SECONDS, LAST_CLOCK_SECONDS];

const bounded = ([from, to]: TimeSpan, end: number, seconds: number): TimeSpan =>
  end === 0 ? [Math.max(from, seconds), to] : [from, Math.min(to, seconds)];

export function narrowed(outer: Windows, window: Window | undefined): Windows {
  const windows = { ...outer };
  for (const [end, { anchor, seconds }] of (window ?? []).map(windowEndOf).entries()) {
    if (anchor)
      windows.relative = {
        ...windows.relative,
        [anchor]: bounded(windows.relative?.[anchor] ?? ANY_OFFSET, end, seconds),
      };
    else windows.window = bounded(windows.window ?? ANY_CLOCK, end, seconds);
  }
  return windows;
}

/** On the clock. What counts from a slot does not bind somebody who has none. */
export function windowFor({ window, relative }: Windows, own: Partial<Record<Anchor, number>>): TimeSpan | undefined {
  if (!relative) return window;
  return ANCHORS.reduce((span, anchor) => {
    const [offsets, seconds] = [relative[anchor], own[anchor]];
    if (!offsets || seconds === undefined) return span;
    return offsets.reduce((both, offset, end) => bounded(both, end, seconds + offset), span ?? ANY_CLOCK);
  }, window);
}
