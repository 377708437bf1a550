/** What can be done to the tree on show, by pointer, key or menu alike. */
import {
  childrenOf,
  insertNode,
  isParent,
  moveNode,
  type NodePath,
  nodeAt,
  parentPath,
  pathKey,
  replaceNode,
  type Slot,
  slotAt,
  type TreeEdit,
  treeRefusal,
} from '../../core/scenario/edits/activity-tree.ts';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import { freshNaming } from '../../core/scenario/edits/naming.ts';
import type { ActivityNode, Scenario } from '../../core/scenario/scenario.ts';
import { addThing, applyScenario, withRoles, withThing } from '../authoring/thing-edits.ts';
import { getScenario } from '../document/index.ts';
import { promptText, toast } from '../ui/index.ts';
import {
  currentStep,
  isFolded,
  type PickerPurpose,
  type ScreenPoint,
  type Step,
  selectStep,
  stepElementId,
  toggleFold,
  useTreeState,
} from './tree-state.ts';

/** `scenario` may already hold other parts of the same undo step, such as a new task. */
export function editTree(label: string, change: (step: Step) => TreeEdit, scenario: Scenario = getScenario()): void {
  const step = currentStep();
  if (!step) return;
  const { activity } = step;
  const { root, path } = change(step);
  const refusal = treeRefusal(root, activity.id, scenario.activities);
  if (refusal) {
    toast(refusal);
    return;
  }
  if (root !== activity.root) applyScenario(label, withRoles(withThing(scenario, 'activity', { ...activity, root })));
  selectStep(activity.id, path);
}

export function addStep(slot: Slot, node: ActivityNode, scenario?: Scenario): void {
  editTree('Add step', ({ activity }) => insertNode(activity.root, slot, node), scenario);
}

export function changeStep<Node extends ActivityNode>(node: Node, fields: Partial<Node>): void {
  editTree('Edit step', ({ activity, path }) => ({
    root: replaceNode(activity.root, path, withFields(node, fields)),
    path,
  }));
}

export function moveStep(path: NodePath, slot: Slot): void {
  editTree('Move step', ({ activity }) => moveNode(activity.root, path, slot));
}

export type Direction = 'up' | 'down' | 'out' | 'in';

/** `in` goes into the group just above, or else just below. */
export function slotTowards({ activity, path }: Step, direction: Direction): Slot | undefined {
  if (path.length === 0) return undefined;
  const parent = parentPath(path);
  const index = path[parent.length];
  const siblings = childrenOf(nodeAt(activity.root, parent) as ActivityNode);
  if (direction === 'up') return index > 0 ? { parent, index: index - 1 } : undefined;
  if (direction === 'down') return index < siblings.length - 1 ? { parent, index: index + 2 } : undefined;
  if (direction === 'out')
    return parent.length > 0 ? { parent: parentPath(parent), index: parent[parent.length - 1] + 1 } : undefined;
  const group = [index - 1, index + 1].find((beside) => siblings[beside] && isParent(siblings[beside]));
  return group === undefined ? undefined : slotAt(activity.root, [...parent, group]);
}

/** Up and down pass on to the nearest step of another branch at the end of a group. */
function pathTowards({ activity, path, node }: Step, direction: Direction): NodePath {
  if (direction === 'out') return parentPath(path);
  if (direction === 'in') return childrenOf(node).length > 0 ? [...path, 0] : path;
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const beside = [...path.slice(0, depth), path[depth] + (direction === 'up' ? -1 : 1)];
    if (nodeAt(activity.root, beside)) return beside;
  }
  return path;
}

export function selectTowards(direction: Direction): void {
  const step = currentStep();
  if (!step) return;
  if (direction === 'in' && isFolded(step.node)) toggleFold(step.node);
  selectStep(step.activity.id, useTreeState.getState().path ? pathTowards(step, direction) : []);
}

/** Without a point, beside the selected step. */
export function openPicker(purpose: PickerPurpose, at?: ScreenPoint): void {
  const box = document.getElementById(stepElementId(pathKey(currentStep()?.path ?? [])))?.getBoundingClientRect();
  const beside = box ? { x: box.right + 12, y: box.top } : { x: innerWidth / 2, y: innerHeight / 3 };
  useTreeState.setState({ picker: { purpose, at: at ?? beside } });
}

/** Makes a branch an activity of its own, which this one then uses. */
export async function extractStep({ node }: Step): Promise<void> {
  const message = 'Other activities can then use it too, and an edit of it reaches them all.';
  const name = await promptText({
    title: 'Make an activity of this branch',
    message,
    label: 'Name',
    value: node.name,
    action: 'Make',
  });
  if (!name) return;
  const made = { ...freshNaming(name, getScenario().activities), root: node };
  editTree(
    'Make activity',
    ({ activity, path }) => ({ root: replaceNode(activity.root, path, { kind: 'use', activity: made.id }), path }),
    withThing(getScenario(), 'activity', made),
  );
}

export async function newActivity(): Promise<void> {
  const message = 'An activity is what one person wants to get done, such as “Way home”.';
  const name = await promptText({ title: 'New activity', message, label: 'Name', action: 'Create' });
  if (!name) return;
  addThing('activity', name, { root: { kind: 'sequence', children: [] } });
  selectStep(getScenario().activities[getScenario().activities.length - 1].id, []);
}
