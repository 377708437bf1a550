/** What the tree's nodes show apart from the activity itself. Maps are keyed by `pathKey`. */
import { createContext } from 'react';
import { pathKey } from '../../core/scenario/edits/activity-tree.ts';
import type { Problem } from '../../core/scenario/problem.ts';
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

/** Sorts an activity's problems by the node that their field lies in. */
export function problemsByStep(problems: Problem[]): Map<string, Problem[]> {
  const byStep = new Map<string, Problem[]>();
  for (const problem of problems) {
    const indices = [...(problem.field ?? '').matchAll(/\.children\[(\d+)\]/g)].map(([, index]) => Number(index));
    byStep.set(pathKey(indices), [...(byStep.get(pathKey(indices)) ?? []), problem]);
  }
  return byStep;
}
