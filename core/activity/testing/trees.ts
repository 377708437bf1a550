import * as fc from 'fast-check';
import { secondsOf, type TimeSpan } from '../../common/clock.ts';
import type { ActivityNode, GroupNode, TaskNode } from '../../scenario/scenario.ts';

export const task = (id: string, rest: Partial<TaskNode> = {}): TaskNode => ({ kind: 'task', task: id, ...rest });
export const group = (kind: GroupNode['kind'], ...children: ActivityNode[]): ActivityNode => ({ kind, children });
export const repeat = (min: number, max: number, child: ActivityNode): ActivityNode => ({
  kind: 'repeat',
  min,
  max,
  children: [child],
});

/** A task as it stands in a sequence, with every window above it applied. */
export interface Letter extends Pick<TaskNode, 'task' | 'at'> {
  window: TimeSpan;
  /** Each `distinct` repeat that it lies in, by its position, with the round. */
  rounds?: [repeat: string, round: number][];
}

type Word = Letter[];

const joined = (firsts: Word[], seconds: Word[]): Word[] => firsts.flatMap((a) => seconds.map((b) => [...a, ...b]));

function mixes(left: Word, right: Word): Word[] {
  if (left.length === 0) return [right];
  if (right.length === 0) return [left];
  return [left, right].flatMap((word, side) =>
    mixes(word.slice(1), side === 0 ? right : left).map((rest) => [word[0], ...rest]),
  );
}

function orders(parts: Word[][]): Word[] {
  return parts.length === 0 ? [[]] : parts.flatMap((first, at) => joined(first, orders(parts.toSpliced(at, 1))));
}

/** Every sequence of an activity, by writing them all out. */
export function wordsOf(node: ActivityNode, outer: TimeSpan = [-Infinity, Infinity], position = ''): Word[] {
  const [from, to] = node.window ? node.window.map(secondsOf) : outer;
  const window: TimeSpan = [Math.max(from, outer[0]), Math.min(to, outer[1])];
  if (node.kind === 'task') return [[{ task: node.task, at: node.at, window }]];
  if (node.kind === 'use') throw new Error('Write the other activity out');
  if (node.kind === 'repeat') {
    const inRound = (letter: Letter, round: number): Letter =>
      node.distinct ? { ...letter, rounds: [...(letter.rounds ?? []), [position, round]] } : letter;
    const rounds = Array.from({ length: node.max }, (_, round) =>
      wordsOf(node.children[0], window, `${position}/${round}`).map((word) => word.map((each) => inRound(each, round))),
    );
    return Array.from({ length: node.max - node.min + 1 }, (_, extra) =>
      rounds.slice(0, node.min + extra).reduce(joined, [[]]),
    ).flat();
  }
  const parts = node.children.map((child, at) => wordsOf(child, window, `${position}/${at}`));
  if (node.kind === 'either') return parts.flat();
  if (node.kind === 'anyOrder') return orders(parts);
  if (node.kind === 'sequence') return parts.reduce(joined, [[]]);
  return parts.reduce((words, others) => words.flatMap((word) => others.flatMap((other) => mixes(word, other))), [[]]);
}

function longestOf(node: ActivityNode): number {
  if (node.kind === 'task' || node.kind === 'use') return 1;
  const lengths = node.children.map(longestOf);
  if (node.kind === 'either') return Math.max(...lengths);
  return lengths.reduce((sum, length) => sum + length, 0) * (node.kind === 'repeat' ? node.max : 1);
}

/** Trees whose longest sequence has from 2 to `longest` tasks. */
export function anyTree(leaf: fc.Arbitrary<ActivityNode>, longest: number): fc.Arbitrary<ActivityNode> {
  const kind = fc.constantFrom('sequence', 'either', 'anyOrder', 'interlace');
  const above = (child: fc.Arbitrary<ActivityNode>): fc.Arbitrary<ActivityNode> =>
    fc.oneof(
      { weight: 3, arbitrary: leaf },
      {
        weight: 4,
        arbitrary: fc
          .tuple(kind, fc.array(child, { minLength: 2, maxLength: 3 }))
          .map(([how, children]) => group(how, ...children)),
      },
      {
        weight: 1,
        arbitrary: fc.tuple(fc.nat(2), fc.nat(2), child).map(([min, more, inner]) => repeat(min, min + more, inner)),
      },
    );
  return above(above(above(leaf))).filter((root) => longestOf(root) >= 2 && longestOf(root) <= longest);
}
