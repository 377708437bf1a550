/** Dragging a branch, a connection or an entry of the palette. */
import { type OnConnectEnd, type OnNodeDrag, type ReactFlowProps, useReactFlow } from '@xyflow/react';
import { type DragEvent, useEffect, useRef, useState } from 'react';
import { isWithin, type NodePath, slotAt } from '../../core/scenario/edits/activity-tree.ts';
import { toast } from '../ui/index.ts';
import { type Carried, pathOfFlowId } from './flow-elements.ts';
import { addOfKind, PALETTE_DRAG_TYPE } from './palette.tsx';
import type { FlowBranch } from './step-edge.tsx';
import type { StepKind } from './step-icons.ts';
import type { FlowStep } from './step-node.tsx';
import { moveStep, openPicker } from './tree-actions.ts';
import { type Drop, dropAt, type PlacedNode } from './tree-layout.ts';
import type { ScreenPoint } from './tree-state.ts';

export const OWN_BRANCH_REFUSAL = 'A step cannot go inside itself.';

/** Every step but the root has a parent, so no connection between two steps can be made. */
export function connectionRefusal(from: NodePath, to: NodePath): string {
  return isWithin(from, to) ? OWN_BRANCH_REFUSAL : 'A step belongs to one group only. Drag the step itself to move it.';
}

function pointOf(event: { clientX: number; clientY: number } | TouchEvent): ScreenPoint {
  const { clientX: x, clientY: y } = 'changedTouches' in event ? event.changedTouches[0] : event;
  return { x, y };
}

interface TreeGestures {
  carried?: Carried;
  drop?: Drop;
  handlers: ReactFlowProps<FlowStep, FlowBranch>;
}

export function useTreeGestures(placed: PlacedNode[]): TreeGestures {
  const flow = useReactFlow();
  const [{ carried, drop }, setDrag] = useState<Pick<TreeGestures, 'carried' | 'drop'>>({});
  const isCancelled = useRef(false);

  useEffect(() => {
    if (!carried) return;
    function cancel(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      isCancelled.current = true;
      setDrag({});
    }
    window.addEventListener('keydown', cancel, true);
    return () => window.removeEventListener('keydown', cancel, true);
  }, [carried]);

  function dropUnder(point: ScreenPoint, moved?: NodePath): Drop | undefined {
    const { x, y } = flow.screenToFlowPosition(point);
    return dropAt(placed, x, y, moved);
  }

  const onNodeDrag: OnNodeDrag<FlowStep> = (event, { data, position }) => {
    const { path, x, y } = data.placed;
    if (!isCancelled.current)
      setDrag({ carried: { path, dx: position.x - x, dy: position.y - y }, drop: dropUnder(pointOf(event), path) });
  };

  const onNodeDragStop: OnNodeDrag<FlowStep> = (event, { data: { placed: step } }) => {
    const landing = isCancelled.current ? undefined : dropUnder(pointOf(event), step.path);
    isCancelled.current = false;
    setDrag({});
    if (landing?.refused) toast(OWN_BRANCH_REFUSAL);
    else if (landing) moveStep(step.path, landing.slot);
  };

  const onConnectEnd: OnConnectEnd = (event, { fromNode, toNode }) => {
    if (!fromNode || toNode?.id === fromNode.id) return;
    const from = pathOfFlowId(fromNode.id);
    if (toNode) toast(connectionRefusal(from, pathOfFlowId(toNode.id)));
    else openPicker({ to: 'add', slot: slotAt(placed[0].node, from) }, pointOf(event));
  };

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes(PALETTE_DRAG_TYPE)) return;
    event.preventDefault();
    setDrag({ drop: dropUnder(pointOf(event)) });
  }

  function onDrop(event: DragEvent): void {
    const kind = event.dataTransfer.getData(PALETTE_DRAG_TYPE);
    setDrag({});
    if (kind) addOfKind(kind as StepKind, dropUnder(pointOf(event))?.slot, pointOf(event));
  }

  const onDragLeave = (): void => setDrag({});
  return { carried, drop, handlers: { onNodeDrag, onNodeDragStop, onConnectEnd, onDragOver, onDragLeave, onDrop } };
}
