import * as fc from 'fast-check';
import type { ActivityNode } from '../../scenario.ts';
import { newParent, type ParentKind } from '../activity-tree.ts';
import { step } from './after-work.ts';

export const kinds = fc.constantFrom<ParentKind>('sequence', 'either', 'anyOrder', 'interlace', 'repeat', 'optional');
const treeOf = (depth: number): fc.Arbitrary<ActivityNode> =>
  fc.oneof(
    fc.nat(999).map((number) => step(`t${number}`)),
    ...(depth > 0 ? [1, 2] : []).map(() =>
      fc.tuple(kinds, fc.array(treeOf(depth - 1), { maxLength: 3 })).map(([kind, below]) => newParent(kind, below)),
    ),
  );
export const trees = treeOf(4);
