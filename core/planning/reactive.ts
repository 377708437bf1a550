import { LazyAutomaton } from '../activity/lazy-automaton.ts';
import type { Outcome } from './outcome.ts';
import type { Choice, Outing } from './outing.ts';
import { type Progress, progressAtStart, visitAfter } from './replay.ts';

interface Option {
  choice: Choice;
  after: Progress;
  situation: number;
  metres: number;
  isOptional: boolean;
}

/** The nearest place at which a step can still start, at the pace that makes this one visit cheapest. */
function nearestVisit(
  outing: Outing,
  before: Progress,
  step: number,
  made: readonly Choice[],
): Pick<Option, 'choice' | 'after' | 'metres'> | undefined {
  const from = outing.placeAt(before.step, before.slot);
  const distances = outing.stops[step].candidates.places.map((place) => outing.metres(from, place));
  for (const slot of [...distances.keys()].sort((a, b) => distances[a] - distances[b] || a - b)) {
    if (outing.isRepeated(made, { step, slot })) continue;
    const [best] = outing.agent.paces
      .flatMap((_, pace) => {
        const choice = { step, slot, pace };
        const after = visitAfter(outing, before, choice)?.after;
        return after ? [{ choice, after, metres: distances[slot] }] : [];
      })
      .sort((a, b) => a.after.effort - b.after.effort);
    if (best) return best;
  }
  return undefined;
}

/** The nearest next task, with no look-ahead. Tasks that the activity does not ask for are left alone. */
export function searchReactively(outing: Outing): Outcome {
  const { activity } = outing.agenda;
  const automaton = new LazyAutomaton(activity);
  const choices: Choice[] = [];
  let progress = progressAtStart(outing);
  let [situation] = outing.situationsIn(automaton).keys();
  while (situation !== undefined && automaton.dropsToEnd(situation) > 0) {
    const options = automaton.transitionsFrom(situation).flatMap(({ step, to, leaf }): Option[] => {
      const visit = nearestVisit(outing, progress, step, choices);
      return visit ? [{ ...visit, situation: to, isOptional: automaton.isOptional(situation, leaf) }] : [];
    });
    const [next] = options.sort((a, b) => Number(a.isOptional) - Number(b.isOptional) || a.metres - b.metres);
    if (!next) return { choices: undefined, isComplete: true, lowerBound: 0 };
    choices.push(next.choice);
    ({ after: progress, situation } = next);
  }
  return { choices: situation === undefined ? undefined : choices, isComplete: true, lowerBound: 0 };
}
