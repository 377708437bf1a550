/** What the tree's nodes show apart from the activity itself. Maps are keyed by `pathKey`. */
import { createContext } from 'react';
import { type NodePath, nodesOf, pathKey } from '../../core/scenario/edits/activity-tree.ts';
import type { Problem } from '../../core/scenario/problem.ts';
import type { Activity } from '../../core/scenario/scenario.ts';
import { problemsOf } from '../authoring/problems.tsx';
import type { Drop } from './tree-layout.ts';

export interface TreeMarks {
  problems: ReadonlyMap<string, Problem[]>;
  /** Of the people who do the activity, the share who take each step. */
  shares?: ReadonlyMap<string, number>;
  sharesAreStale?: boolean;
  /** The steps that the selected person takes. */
  taken?: ReadonlySet<string>;
}

export const MarksContext = createContext<TreeMarks>({ problems: new Map() });

/** Where the step being dragged would land. */
export const DropContext = createContext<Drop | undefined>(undefined);

/** An activity's own problems go to the node that their field lies in, and a task's to every step that does it. */
export function problemsByStep({ id, root }: Activity, problems: Problem[]): Map<string, Problem[]> {
  const byStep = new Map<string, Problem[]>();
  const add = (path: NodePath, found: Problem[]): unknown =>
    byStep.set(pathKey(path), [...(byStep.get(pathKey(path)) ?? []), ...found]);
  for (const problem of problemsOf(problems, { kind: 'activity', id })) {
    const indices = [...(problem.field ?? '').matchAll(/\.children\[(\d+)\]/g)].map(([, index]) => Number(index));
    add(indices, [problem]);
  }
  for (const { node, path } of nodesOf(root)) {
    if (node.kind === 'task') add(path, problemsOf(problems, { kind: 'task', id: node.task }));
    if (node.kind === 'use') add(path, problemsOf(problems, { kind: 'activity', id: node.activity }));
  }
  return byStep;
}
