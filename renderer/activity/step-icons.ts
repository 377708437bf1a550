import {
  Blend,
  CircleDashed,
  CircleDot,
  Link,
  ListOrdered,
  type LucideIcon,
  Repeat,
  Shuffle,
  Split,
} from 'lucide-react';
import { isParent, type ParentKind, parentKindOf } from '../../core/scenario/edits/activity-tree.ts';
import type { ActivityNode } from '../../core/scenario/scenario.ts';

export type StepKind = ParentKind | 'task' | 'use';

export const PARENT_KINDS: ParentKind[] = ['sequence', 'either', 'anyOrder', 'interlace', 'optional', 'repeat'];

export const STEP_ICONS: Record<StepKind, LucideIcon> = {
  task: CircleDot,
  use: Link,
  sequence: ListOrdered,
  either: Split,
  anyOrder: Shuffle,
  interlace: Blend,
  optional: CircleDashed,
  repeat: Repeat,
};

export const stepKindOf = (node: ActivityNode): StepKind => (isParent(node) ? parentKindOf(node) : node.kind);
