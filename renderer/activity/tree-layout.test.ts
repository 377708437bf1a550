import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { newParent, nodesOf } from '../../core/scenario/edits/activity-tree.ts';
import { step } from '../../core/scenario/edits/testing/after-work.ts';
import { trees } from '../../core/scenario/edits/testing/trees.ts';
import type { ActivityNode } from '../../core/scenario/scenario.ts';
import { dropAt, type Layout, layOutTree } from './tree-layout.ts';

const overlap = (a: Layout, b: Layout): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('every node is placed, in reading order, and none overlaps another', () => {
  const check = (root: ActivityNode): void => {
    for (const { node, path } of nodesOf(root))
      if (path.length % 2) Object.assign(node, { name: 'n', window: ['1:00', '2:00'] });
    const placed = layOutTree(root, () => false);
    expect(placed.map(({ path }) => path)).toEqual(nodesOf(root).map(({ path }) => path));
    expect(placed.some((a, index) => placed.slice(index + 1).some((b) => overlap(a, b)))).toBe(false);
  };
  return fc.assert(fc.property(trees, check), { seed: 2, numRuns: 300 });
});

const root = newParent('sequence', [step('a'), newParent('either', [step('b'), step('c')])]);

test('a folded node hides its branch', () => {
  expect(layOutTree(root, ({ kind }) => kind === 'either').map(({ folded }) => folded)).toEqual([false, false, true]);
});

test('a drop lands beside a task or inside a group, and never within the dragged branch', () => {
  const placed = layOutTree(root, () => false);
  const [, a, either, b] = placed;
  expect(dropAt(placed, a.x + 9, a.y + 2)?.slot).toEqual({ parent: [], index: 0 });
  expect(dropAt(placed, either.x + 9, either.y + 15, [0])).toMatchObject({
    slot: { parent: [1], index: 2 },
    refused: false,
  });
  expect(dropAt(placed, b.x + 9, b.y + 9, [1])?.refused).toBe(true);
  expect(dropAt(placed, -500, 0)).toBeUndefined();
});
