import type { Automaton } from '../activity/automaton.ts';
import type { Candidates } from './candidates.ts';

/** For each situation, the last time at which the rest can be done, by the envelope of each step's possible starts. */
export function feasibleUntil(automaton: Automaton, candidatesBySteps: readonly Candidates[]): number[] {
  return automaton.feasibleUntil((step, finishBy) => {
    const { opens, closes, duration } = candidatesBySteps[step];
    const latest = Math.min(closes, duration.latestStart(finishBy));
    return latest >= opens ? latest : -Infinity;
  });
}
