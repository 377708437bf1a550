import type { Automaton } from './automaton.ts';
import { LazyAutomaton } from './lazy-automaton.ts';
import type { UnfoldedActivity } from './unfold.ts';

export interface ActivityCounts {
  /** Of the minimal automaton. Each is null when there are too many to count. */
  situations: number | null;
  sequences: number | null;
}

export function countsOf(automaton: Automaton | undefined): ActivityCounts {
  return { situations: automaton?.transitions.length ?? null, sequences: automaton?.countSequences() ?? null };
}

function allSequences(automaton: Automaton): number[][] {
  const sequences: number[][] = [];
  const waiting = [{ situation: 0, steps: [] as number[] }];
  for (const { situation, steps } of waiting) {
    if (automaton.accepting[situation]) sequences.push(steps);
    for (const { step, to } of automaton.transitions[situation])
      waiting.push({ situation: to, steps: [...steps, step] });
  }
  return sequences;
}

/** The walk numbered 0 takes every first turning; the others spread over the rest. */
function walk(activity: UnfoldedActivity, number: number): number[] {
  const lazy = new LazyAutomaton(activity);
  const steps: number[] = [];
  for (let situation = 0; ; ) {
    const count = lazy.listNext(situation);
    const turnings = count + Number(lazy.dropsToEnd(situation) === 0);
    const turning = Math.floor(((number * Math.sqrt(2 + steps.length * 1.1)) % 1) * turnings);
    if (turning >= count) return steps;
    const leaf = lazy.nextLeaves[turning];
    steps.push(activity.leaves[leaf].step);
    situation = lazy.after(situation, leaf);
  }
}

/** Up to `most` distinct sequences of task ids: all of them, the shortest first, if there are no more than that. */
export function sampleSequences(
  activity: UnfoldedActivity,
  automaton: Automaton | undefined,
  most: number,
): string[][] {
  const tasksOf = (steps: number[]): string[] => steps.map((step) => activity.steps[step].task);
  if (automaton && (automaton.countSequences() ?? Infinity) <= most) return allSequences(automaton).map(tasksOf);
  const found = new Map<string, number[]>();
  for (let number = 0; number < 4 * most && found.size < most; number++) {
    const steps = walk(activity, number);
    found.set(steps.join(), steps);
  }
  return [...found.values()].map(tasksOf);
}
