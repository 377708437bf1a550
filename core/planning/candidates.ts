import { windowFor } from '../activity/step-windows.ts';
import type { Step } from '../activity/unfold.ts';
import type { Agent } from '../agents/agent.ts';
import type { TimeSpan } from '../common/clock.ts';
import type { Task } from '../scenario/scenario.ts';
import type { DurationCurve } from './duration.ts';
import { clipSpans } from './spans.ts';

/** Where and when a step can be done. A place's position in `places` is its slot. */
export interface Candidates {
  step: Step;
  task: Task;
  duration: DurationCurve;
  /** Indices of the places at which it can start at some time of the day. */
  places: readonly number[];
  /** Equal for equal lists of places. */
  key: string | number;
  /** For each slot, when it may start: the window, the hours and the day together. */
  spans: readonly (readonly TimeSpan[])[];
  /** The first and the last start at any of the places. */
  opens: number;
  closes: number;
  leastSeconds: number;
  mostSeconds: number;
}

export function candidatesOf(
  { step, task, duration }: Pick<Candidates, 'step' | 'task' | 'duration'>,
  offered: readonly number[],
  spansOf: (place: number) => readonly TimeSpan[],
): Candidates {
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
  const key = places.length === 1 ? places[0] : places.join();
  const [leastSeconds, mostSeconds] = places.length === 0 ? [0, 0] : duration.rangeBetween(opens, closes);
  return { step, task, duration, places, key, spans, opens, closes, leastSeconds, mostSeconds };
}

/** With the person's own duration and window. The same object if those are everybody's. */
export function personalCandidates(shared: Candidates, agent: Agent): Candidates {
  const duration = shared.duration.drawnFor(agent, shared.task.id);
  const window = shared.step.relative && windowFor(shared.step, agent);
  if (window) {
    const spans = new Map(shared.places.map((place, slot) => [place, clipSpans(shared.spans[slot], window)]));
    const own = { step: { ...shared.step, window }, task: shared.task, duration };
    return candidatesOf(own, shared.places, (place) => spans.get(place) ?? []);
  }
  if (duration === shared.duration) return shared;
  const seconds = duration.at(0);
  return { ...shared, duration, leastSeconds: seconds, mostSeconds: seconds };
}
