/** A laid-out tree as React Flow's nodes and edges. */
import { Position } from '@xyflow/react';
import {
  childrenOf,
  isWithin,
  type NodePath,
  nodeAt,
  parentPath,
  pathKey,
  pathOfKey,
} from '../../core/scenario/edits/activity-tree.ts';
import { titleOf } from '../../core/scenario/edits/activity-words.ts';
import type { ActivityNode, Scenario } from '../../core/scenario/scenario.ts';
import type { FlowBranch } from './step-edge.tsx';
import type { FlowStep } from './step-node.tsx';
import type { PlacedNode } from './tree-layout.ts';
import { stepElementId } from './tree-state.ts';

const PLUS_PIXELS = 16;

/** React Flow takes no empty id, and the root's key is empty. */
const flowId = (path: NodePath): string => `/${pathKey(path)}`;
export const pathOfFlowId = (id: string): NodePath => pathOfKey(id.slice(1));

/** A branch in the hand, and how far it has been carried. */
export interface Carried {
  path: NodePath;
  dx: number;
  dy: number;
}

const parentOf = (placed: PlacedNode[], path: NodePath): ActivityNode =>
  nodeAt(placed[0].node, parentPath(path)) as ActivityNode;

export function flowSteps(
  placed: PlacedNode[],
  scenario: Scenario,
  selected: NodePath | undefined,
  carried: Carried | undefined,
): FlowStep[] {
  return placed.map((step) => {
    const { path, width, height } = step;
    const moved = carried && isWithin(path, carried.path) ? carried : undefined;
    return {
      id: flowId(path),
      type: 'step',
      // Elsewhere a step's share is that of its parent.
      data: {
        placed: step,
        hasShare:
          step.node.chance !== undefined ||
          (path.length > 0 && ['either', 'repeat'].includes(parentOf(placed, path).kind)),
      },
      position: { x: step.x + (moved?.dx ?? 0), y: step.y + (moved?.dy ?? 0) },
      width,
      height,
      measured: { width, height },
      // Told its handles, React Flow need not draw a node that is out of sight to measure them.
      handles: [
        { type: 'target', position: Position.Left, x: 0, y: 0, width, height },
        {
          type: 'source',
          position: Position.Right,
          x: width - PLUS_PIXELS / 2,
          y: (height - PLUS_PIXELS) / 2,
          width: PLUS_PIXELS,
          height: PLUS_PIXELS,
        },
      ],
      selected: selected !== undefined && pathKey(selected) === pathKey(path),
      draggable: path.length > 0,
      zIndex: moved ? 1 : 0,
      className: moved ? 'step-carried' : undefined,
      ariaRole: 'group',
      ariaLabel: titleOf(step.node, scenario),
      domAttributes: { id: stepElementId(pathKey(path)), 'aria-roledescription': 'step' },
    };
  });
}

export function flowBranches(placed: PlacedNode[], scenario: Scenario, carried: NodePath | undefined): FlowBranch[] {
  return placed.slice(1).map(({ node, path }) => {
    const parent = parentOf(placed, path);
    return {
      id: flowId(path),
      type: 'branch',
      source: flowId(parentPath(path)),
      target: flowId(path),
      hidden: carried && pathKey(carried) === pathKey(path),
      domAttributes: { 'aria-hidden': true },
      data: {
        path,
        title: titleOf(node, scenario),
        isNumbered: parent.kind === 'sequence' && childrenOf(parent).length > 1,
      },
    };
  });
}
