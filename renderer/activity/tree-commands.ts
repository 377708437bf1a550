import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ChevronsDownUp,
  Group,
  Link,
  Maximize,
  Plus,
  Replace,
  Trash2,
  Ungroup,
} from 'lucide-react';
import {
  canUnwrap,
  childrenOf,
  isParent,
  removeNode,
  slotAfter,
  slotAt,
  unwrapNode,
} from '../../core/scenario/edits/activity-tree.ts';
import { branchLibrary, importBranch } from '../../core/scenario/edits/library.ts';
import { clipboardText, copyThings, fromClipboard, pasteThings } from '../authoring/library-actions.ts';
import { type AuthoredRef, authoredIn, deleteThings, duplicateThing } from '../authoring/thing-edits.ts';
import { getScenario, getSelection } from '../document/index.ts';
import type { Command, MenuItem, ViewEditing } from '../ui/index.ts';
import { addStep, type Direction, editTree, extractStep, moveStep, openPicker, slotTowards } from './tree-actions.ts';
import { currentStep, fitTree, type Step, toggleFold, useTreeState } from './tree-state.ts';

interface StepCommand extends Pick<Command, 'id' | 'title' | 'keys' | 'icon'> {
  when?(step: Step): boolean;
  run(step: Step): unknown;
}

function moving(direction: Direction, title: string, key: string, icon: Command['icon']): StepCommand {
  return {
    id: `step.move-${direction}`,
    title,
    keys: [`Alt+${key}`],
    icon,
    when: (step) => slotTowards(step, direction) !== undefined,
    run(step) {
      const slot = slotTowards(step, direction);
      if (slot) moveStep(step.path, slot);
    },
  };
}

const STEP_COMMANDS: StepCommand[] = [
  {
    id: 'step.add',
    title: 'Add a step',
    keys: ['A'],
    icon: Plus,
    run: ({ activity, path }) => openPicker({ to: 'add', slot: slotAt(activity.root, path) }),
  },
  {
    id: 'step.add-after',
    title: 'Add a step after',
    keys: ['Shift+A'],
    run: ({ activity, path }) => openPicker({ to: 'add', slot: slotAfter(activity.root, path) }),
  },
  { id: 'step.wrap', title: 'Wrap in…', keys: ['W'], icon: Group, run: ({ path }) => openPicker({ to: 'wrap', path }) },
  {
    id: 'step.unwrap',
    title: 'Unwrap',
    keys: ['U'],
    icon: Ungroup,
    when: ({ activity, path }) => canUnwrap(activity.root, path),
    run: () => editTree('Unwrap', ({ activity, path }) => unwrapNode(activity.root, path)),
  },
  {
    id: 'step.change',
    title: 'Change to…',
    keys: ['C'],
    icon: Replace,
    when: ({ node }) => isParent(node),
    run: ({ path }) => openPicker({ to: 'change', path }),
  },
  {
    id: 'step.fold',
    title: 'Fold or unfold',
    keys: ['F'],
    icon: ChevronsDownUp,
    when: ({ node }) => childrenOf(node).length > 0,
    run: ({ node }) => toggleFold(node),
  },
  moving('up', 'Move up', 'ArrowUp', ArrowUp),
  moving('down', 'Move down', 'ArrowDown', ArrowDown),
  moving('out', 'Move out of its group', 'ArrowLeft', ArrowLeft),
  moving('in', 'Move into the group beside it', 'ArrowRight', ArrowRight),
  {
    id: 'step.extract',
    title: 'Make an activity of this branch…',
    icon: Link,
    when: ({ node, path }) => path.length > 0 && isParent(node),
    run: extractStep,
  },
  { id: 'step.fit', title: 'Fit the tree', keys: ['Shift+1'], icon: Maximize, run: fitTree },
];

export const treeCommands: Command[] = STEP_COMMANDS.map(({ when, run, ...command }) => ({
  ...command,
  group: 'Activities',
  view: 'activities',
  enabled() {
    const step = currentStep();
    return step !== undefined && (when?.(step) ?? true);
  },
  run: () => run(currentStep() as Step),
}));

const selectedStep = (): Step | undefined => useTreeState.getState().path && currentStep();
const selectedThings = (): AuthoredRef[] => authoredIn(getSelection(), ['activity', 'task', 'placeType']);

export const treeEditing = {
  copy() {
    const step = selectedStep();
    return step ? clipboardText('branch', branchLibrary(getScenario(), step.node)) : copyThings(selectedThings());
  },
  paste(text) {
    const [library, step] = [fromClipboard(text, 'branch'), currentStep()];
    if (!library || !step) return pasteThings(text);
    const { scenario, node } = importBranch(getScenario(), library);
    if (node) addStep(slotAt(step.activity.root, step.path), node, scenario);
  },
  remove() {
    if (!selectedStep()) return deleteThings(selectedThings());
    editTree('Delete step', ({ activity, path }) => removeNode(activity.root, path));
  },
  duplicate() {
    const step = selectedStep();
    if (step) addStep(slotAfter(step.activity.root, step.path), structuredClone(step.node));
    else selectedThings().forEach(duplicateThing);
  },
} satisfies ViewEditing;

export function stepMenu(): MenuItem[] {
  const commands = (...ids: string[]): MenuItem[] => ids.map((id) => ({ command: `step.${id}` }));
  if (!selectedStep()) return [...commands('add'), { command: 'edit.paste' }, ...commands('fit')];
  return [
    ...commands('add', 'add-after', 'wrap', 'unwrap', 'change', 'fold'),
    { label: 'Move', items: commands('move-up', 'move-down', 'move-out', 'move-in') },
    ...commands('extract'),
    'separator',
    ...['cut', 'copy', 'paste', 'duplicate'].map((verb) => ({ command: `edit.${verb}` })),
    { label: 'Delete', icon: Trash2, keys: 'Delete', danger: true, run: treeEditing.remove },
  ];
}
