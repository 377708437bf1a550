import { Maximize } from 'lucide-react';
import type { ReactElement } from 'react';
import { newParent, type Slot, slotAt } from '../../core/scenario/edits/activity-tree.ts';
import { PARENT_WORDS } from '../../core/scenario/edits/activity-words.ts';
import { Button, Divider, IconButton, Toolbar, Tooltip } from '../ui/index.ts';
import { PARENT_KINDS, STEP_ICONS, type StepKind } from './step-icons.ts';
import { addStep, openPicker } from './tree-actions.ts';
import { currentStep, fitTree, focusTree, type ScreenPoint } from './tree-state.ts';

export const PALETTE_DRAG_TYPE = 'application/x-footfall-step';

/** Without a slot, at the selected step. */
export function addOfKind(kind: StepKind, slot?: Slot, at?: ScreenPoint): void {
  const step = currentStep();
  if (!step) return;
  const where = slot ?? slotAt(step.activity.root, step.path);
  focusTree();
  if (kind === 'task' || kind === 'use') openPicker({ to: 'add', slot: where, only: kind }, at);
  else addStep(where, newParent(kind));
}

const ENTRIES: { kind: StepKind; title: string; meaning: string }[] = [
  { kind: 'task', title: 'Task', meaning: 'One thing done at one place' },
  ...PARENT_KINDS.map((kind) => ({ kind, ...PARENT_WORDS[kind] })),
  { kind: 'use', title: 'Activity', meaning: 'Another activity, used here as a step' },
];

export function Palette(): ReactElement {
  return (
    <Toolbar label="Steps to add" className="step-palette">
      {ENTRIES.map(({ kind, title, meaning }) => (
        <Tooltip key={kind} content={`${title}: ${meaning.toLowerCase()}. Click, or drag onto the tree.`} side="top">
          <Button
            variant="ghost"
            icon={STEP_ICONS[kind]}
            aria-label={title}
            draggable
            onDragStart={(event) => event.dataTransfer.setData(PALETTE_DRAG_TYPE, kind)}
            onClick={() => addOfKind(kind)}
          >
            <span data-kind={kind}>{title}</span>
          </Button>
        </Tooltip>
      ))}
      <Divider />
      <IconButton icon={Maximize} label="Fit the tree" keys="Shift+1" tooltipSide="top" onClick={fitTree} />
    </Toolbar>
  );
}
