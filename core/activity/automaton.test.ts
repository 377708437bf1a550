import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ActivityNode } from '../scenario/scenario.ts';
import { minimalAutomaton } from './automaton.ts';
import { countsOf, sampleSequences } from './summary.ts';
import { anyTree, group, repeat, task, wordsOf } from './testing/trees.ts';
import { droppedLeaves, traceLeaves } from './trace.ts';
import { type UnfoldedActivity, unfoldActivity } from './unfold.ts';

const unfolded = (root: ActivityNode): UnfoldedActivity => unfoldActivity([{ id: 'it', root }], 'it');
const counts = (root: ActivityNode) => countsOf(minimalAutomaton(unfolded(root)));
const errands = (count: number): ActivityNode[] => Array.from({ length: count }, (_, at) => task(`errand-${at}`));

/** Two beginnings are one situation if the same endings complete them. */
function situationsOf(words: string[]): number {
  const beginnings = new Set(
    words.flatMap((word) => Array.from({ length: word.length + 1 }, (_, cut) => word.slice(0, cut))),
  );
  const endingsOf = (beginning: string): string =>
    JSON.stringify(words.filter((word) => word.startsWith(beginning)).map((word) => word.slice(beginning.length)));
  return new Set([...beginnings].map(endingsOf)).size;
}

describe('the minimal automaton', () => {
  it('has exactly the sequences of the tree, in the fewest situations', () => {
    const letter = fc.constantFrom('a', 'b', 'c').map((id) => task(id));
    const property = fc.property(anyTree(letter, 5), (root) => {
      const words = [...new Set(wordsOf(root).map((word) => word.map((step) => step.task).join('')))].sort();
      const activity = unfolded(root);
      const automaton = minimalAutomaton(activity);
      expect(countsOf(automaton)).toEqual({ situations: situationsOf(words), sequences: words.length });
      expect(
        sampleSequences(activity, automaton, 1000)
          .map((tasks) => tasks.join(''))
          .sort(),
      ).toEqual(words);
    });
    return fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('counts large activities, and says when there are too many', () => {
    expect(counts(group('anyOrder', ...errands(10)))).toEqual({ situations: 1024, sequences: 3_628_800 });
    expect(counts(group('anyOrder', ...Array(40).fill(task('a'))))).toEqual({ situations: 41, sequences: 1 });
    expect(counts(repeat(0, 1000, task('a')))).toEqual({ situations: 1001, sequences: 1001 });
    expect(counts(repeat(60, 60, group('either', ...errands(2))))).toEqual({ situations: 61, sequences: null });
    expect(counts(group('anyOrder', ...errands(40)))).toEqual({ situations: null, sequences: null });
  });

  it('samples distinct sequences of an activity that it cannot list', () => {
    const samples = sampleSequences(unfolded(group('anyOrder', ...errands(40))), undefined, 5);
    expect(new Set(samples.map(String)).size).toBe(5);
    for (const tasks of samples) expect(new Set(tasks).size).toBe(40);
  });

  it('ends each feasibility interval when the rest no longer fits', () => {
    const automaton = minimalAutomaton(unfolded(group('sequence', task('a'), task('b'))));
    const closes = [100, 90];
    expect(automaton?.feasibleUntil((step, finishBy) => Math.min(closes[step], finishBy - 30))).toEqual([
      60,
      90,
      Infinity,
    ]);
  });
});

describe('unfolding', () => {
  it('passes windows down, through a use too', () => {
    const inner = { id: 'inner', root: task('a', { window: ['16:00', '17:00'] }) };
    const outer = {
      id: 'outer',
      root: { kind: 'use', activity: 'inner', window: ['16:30', '18:00'] } satisfies ActivityNode,
    };
    expect(unfoldActivity([inner, outer], 'outer').steps).toEqual([{ task: 'a', window: [59_400, 61_200] }]);
  });

  it('refuses repeats that multiply past the limit, and an activity that uses itself', () => {
    expect(() => unfolded(repeat(0, 1000, repeat(0, 1000, task('a'))))).toThrow(/"it" is past the limit/);
    expect(() => unfolded({ kind: 'use', activity: 'it' })).toThrow(/uses itself/);
  });
});

describe('tracing visits to the tree', () => {
  const smallShops = group('sequence', task('cash'), group('anyOrder', task('bread'), task('meat')));
  const activity = unfolded(group('sequence', group('either', task('mall'), smallShops), task('home')));
  const trace = (...tasks: string[]) => traceLeaves(activity, tasks, (step, id) => activity.steps[step].task === id);

  it('finds the nodes taken', () => {
    expect(trace('mall', 'home')?.map(({ addresses }) => addresses[0].path)).toEqual([[0, 0], [1]]);
    expect(trace('home', 'mall')).toBeUndefined();
  });

  it('names the fewest tasks that were dropped', () => {
    const dropped = (...tasks: string[]): string[] =>
      droppedLeaves(activity, trace(...tasks) ?? []).map(({ step }) => activity.steps[step].task);
    expect(dropped('cash', 'meat', 'bread', 'home')).toEqual([]);
    expect(dropped('cash', 'meat', 'home')).toEqual(['bread']);
    expect(dropped('home')).toEqual(['mall']);
  });
});
