import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ActivityNode } from '../scenario.ts';
import {
  canMove,
  canUnwrap,
  changeKind,
  childrenOf,
  insertNode,
  isParent,
  moveNode,
  newParent,
  nodeAt,
  nodesOf,
  type ParentKind,
  removeNode,
  slotAt,
  treeRefusal,
  unwrapNode,
  wrapNode,
} from './activity-tree.ts';
import { afterWork, step } from './testing/after-work.ts';
import { kinds, trees } from './testing/trees.ts';

const RUNS = { seed: 6, numRuns: 400 };
const pick = <Item>(list: Item[], number: number): Item => list[number % list.length];
const tasksIn = (root: ActivityNode): string[] =>
  nodesOf(root).flatMap(({ node }) => (node.kind === 'task' ? [node.task] : []));
const repeatsHaveOneChild = (root: ActivityNode): boolean =>
  nodesOf(root).every(({ node }) => node.kind !== 'repeat' || node.children.length <= 1);

test('an inserted node is where the edit says, and removing it restores the tasks', () => {
  const check = (root: ActivityNode, number: number): void => {
    const added = step('new');
    const edit = insertNode(root, slotAt(root, pick(nodesOf(root), number).path), added);
    expect(nodeAt(edit.root, edit.path)).toBe(added);
    expect(repeatsHaveOneChild(edit.root)).toBe(true);
    const removed = removeNode(edit.root, edit.path);
    expect(tasksIn(removed.root)).toEqual(tasksIn(root));
    expect(nodeAt(removed.root, removed.path)).toBeDefined();
  };
  return fc.assert(fc.property(trees, fc.nat(), check), RUNS);
});

test('a move loses nothing, and is refused into the branch itself', () => {
  const check = (root: ActivityNode, from: number, to: number, gap: number): void => {
    const source = pick(nodesOf(root), from);
    const target = pick(nodesOf(root), to);
    fc.pre(isParent(target.node));
    const slot = { parent: target.path, index: gap % (childrenOf(target.node).length + 1) };
    const edit = moveNode(root, source.path, slot);
    expect(nodeAt(edit.root, edit.path)).toBe(source.node);
    expect(tasksIn(edit.root).sort()).toEqual(tasksIn(root).sort());
    expect(repeatsHaveOneChild(edit.root)).toBe(true);
    const isInside = nodesOf(source.node).some(({ node }) => node === target.node);
    expect(canMove(source.path, slot)).toBe(!isInside);
    if (isInside) expect(edit.root).toBe(root);
  };
  return fc.assert(fc.property(trees, fc.nat(), fc.nat(), fc.nat(), check), RUNS);
});

test('a slot is counted as it was before the move', () => {
  const root = newParent('sequence', [step('a'), step('b'), newParent('either', [step('c'), step('d')])]);
  expect(tasksIn(moveNode(root, [0], { parent: [], index: 2 }).root)).toEqual(['b', 'a', 'c', 'd']);
  expect(moveNode(root, [0], { parent: [2], index: 1 }).path).toEqual([1, 1]);
  expect(moveNode(root, [0], { parent: [], index: 1 }).root).toBe(root);
});

test('unwrapping undoes wrapping; unwrapping and changing kind keep the tasks in order', () => {
  const check = (root: ActivityNode, number: number, kind: ParentKind): void => {
    const { path } = pick(nodesOf(root), number);
    expect(unwrapNode(wrapNode(root, path, kind).root, path).root).toEqual(root);
    for (const edit of [unwrapNode(root, path), changeKind(root, path, kind)]) {
      expect(tasksIn(edit.root)).toEqual(tasksIn(root));
      expect(repeatsHaveOneChild(edit.root)).toBe(true);
    }
    expect(unwrapNode(root, path).root !== root).toBe(canUnwrap(root, path));
  };
  return fc.assert(fc.property(trees, fc.nat(), kinds, check), RUNS);
});

test('refuses a cycle of activities and a tree that is too deep', () => {
  const { activities } = afterWork();
  expect(treeRefusal({ kind: 'use', activity: 'way-home' }, 'food', activities)).toMatch(/inside itself/);
  expect(treeRefusal({ kind: 'use', activity: 'food' }, 'way-home', activities)).toBeUndefined();
  const deep = Array.from({ length: 64 }).reduce<ActivityNode>((node) => newParent('either', [node]), step('a'));
  expect(treeRefusal(deep, 'food', activities)).toMatch(/nested/);
});
