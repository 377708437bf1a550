import { windowFor } from '../activity/step-windows.ts';
import type { Step } from '../activity/unfold.ts';
import type { Agent } from '../agents/agent.ts';
import type { TimeSpan } from '../common/clock.ts';
import type { Task } from '../scenario/scenario.ts';
import type { DurationCurve } from './duration.ts';
import { clipSpans } from './spans.ts';

/** A table of the distances between more places than this is too dear to make for one person. */
export const MANY_PLACES = 32;

/** Where and when a step can be done. A place's position in `places` is its slot. */
export interface Candidates {
  step: Step;
  task: Task;
  duration: DurationCurve;
  /** Indices of the places at which it can start at some time of the day. */
  places: readonly number[];
  /** Equal for equal lists of places. */
  key: string | number;
  /** For each slot, when it may start: the window, the hours and the day together. Empty only after `withSpans`. */
  spans: readonly (readonly TimeSpan[])[];
  /** The first and the last start at any of the places. */
  opens: number;
  closes: number;
  leastSeconds: number;
  mostSeconds: number;
}

const keyOf = (places: readonly number[]): Candidates['key'] => (places.length === 1 ? places[0] : places.join());

function openAmong(
  { step, task, duration }: Pick<Candidates, 'step' | 'task' | 'duration'>,
  offered: readonly number[],
  spansOf: (place: number) => readonly TimeSpan[],
): Omit<Candidates, 'key'> {
  const places: number[] = [];
  const spans: (readonly TimeSpan[])[] = [];
  let [opens, closes] = [Infinity, -Infinity];
  for (const place of offered) {
    const open = spansOf(place);
    if (open.length === 0) continue;
    places.push(place);
    spans.push(open);
    opens = Math.min(opens, open[0][0]);
    closes = Math.max(closes, open[open.length - 1][1]);
  }
  const [leastSeconds, mostSeconds] = places.length === 0 ? [0, 0] : duration.rangeBetween(opens, closes);
  return { step, task, duration, places, spans, opens, closes, leastSeconds, mostSeconds };
}

export function candidatesOf(...from: Parameters<typeof openAmong>): Candidates {
  const open = openAmong(...from);
  return { ...open, key: keyOf(open.places) };
}

/** With fewer times to start. A long list keeps the places that are left with none, so that it still shares its tables. */
export function withSpans(shared: Candidates, spansOf: (slot: number) => readonly TimeSpan[]): Candidates {
  const spans = shared.places.map((_, slot) => spansOf(slot));
  const open = openAmong(shared, [...spans.keys()], (slot) => spans[slot]);
  if (shared.places.length > MANY_PLACES && open.places.length > 0)
    return { ...open, places: shared.places, key: shared.key, spans };
  const places = open.places.map((slot) => shared.places[slot]);
  return { ...open, places, key: keyOf(places) };
}

/** With the person's own duration and window. The same object if those are everybody's. */
export function personalCandidates(shared: Candidates, agent: Agent): Candidates {
  const duration = shared.duration.drawnFor(agent, shared.task.id);
  const window = shared.step.relative && windowFor(shared.step, agent);
  if (window) {
    const own = { ...shared, step: { ...shared.step, window }, duration };
    return withSpans(own, (slot) => clipSpans(shared.spans[slot], window));
  }
  if (duration === shared.duration) return shared;
  const seconds = duration.at(0);
  return { ...shared, duration, leastSeconds: seconds, mostSeconds: seconds };
}
