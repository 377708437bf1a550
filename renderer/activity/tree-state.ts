/** What the Activities view shows and has in hand. None of it is in the document. */
import { create } from 'zustand';
import { childrenOf, type NodePath, nodeAt, type Slot } from '../../core/scenario/edits/activity-tree.ts';
import type { Activity, ActivityNode, Scenario } from '../../core/scenario/scenario.ts';
import { findThing } from '../../core/scenario/things.ts';
import { getScenario, select, useWorkspace } from '../document/index.ts';

export interface ScreenPoint {
  x: number;
  y: number;
}

export type PickerPurpose =
  { to: 'add'; slot: Slot; only?: 'task' | 'use' } | { to: 'wrap' | 'change'; path: NodePath };

interface TreeState {
  activityId?: string;
  /** The selected step. Without one, the activity as a whole is selected, or something else is. */
  path?: NodePath;
  /** The lists of children that are hidden. They keep their identity when moved, and lose it when edited. */
  folded: ReadonlySet<readonly ActivityNode[]>;
  picker?: { purpose: PickerPurpose; at: ScreenPoint };
  /** Goes up each time the view is asked to fit the tree. */
  fits: number;
}

export const useTreeState = create<TreeState>(() => ({ folded: new Set(), fits: 0 }));

// The view follows the studio's selection, wherever that was made.
useWorkspace.subscribe(({ selection }, before) => {
  if (selection === before.selection) return;
  const activity = selection.find(({ kind }) => kind === 'activity');
  useTreeState.setState({ path: undefined, ...(activity && { activityId: activity.id }) });
});

export const TREE_ELEMENT_ID = 'activity-tree';
export const stepElementId = (key: string): string => `activity-step-${key}`;
export const focusTree = (): void => document.getElementById(TREE_ELEMENT_ID)?.focus({ preventScroll: true });

export function shownActivity(scenario: Scenario, id: string | undefined): Activity | undefined {
  return (id === undefined ? undefined : findThing(scenario, 'activity', id)) ?? scenario.activities[0];
}

export interface Step {
  activity: Activity;
  path: NodePath;
  node: ActivityNode;
}

/** The selected step, or else the root of the activity on show. */
export function currentStep(): Step | undefined {
  const { activityId, path = [] } = useTreeState.getState();
  const activity = shownActivity(getScenario(), activityId);
  const node = activity && nodeAt(activity.root, path);
  return activity && (node ? { activity, path, node } : { activity, path: [], node: activity.root });
}

export function selectStep(activityId: string, path: NodePath | undefined): void {
  select([{ kind: 'activity', id: activityId }]);
  useTreeState.setState({ activityId, path });
}

export const isFolded = (node: ActivityNode): boolean => useTreeState.getState().folded.has(childrenOf(node));

export function toggleFold(node: ActivityNode): void {
  const folded = new Set(useTreeState.getState().folded);
  if (!folded.delete(childrenOf(node))) folded.add(childrenOf(node));
  useTreeState.setState({ folded });
}

export const fitTree = (): void => useTreeState.setState(({ fits }) => ({ fits: fits + 1 }));
