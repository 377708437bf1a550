import { Background, ReactFlow, ReactFlowProvider, useConnection } from '@xyflow/react';
import { type KeyboardEvent, type ReactElement, useMemo } from 'react';
import { childrenOf, isParent, pathKey } from '../../core/scenario/edits/activity-tree.ts';
import type { Activity } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { select, useScenario } from '../document/index.ts';
import { ContextMenu, Keys, runCommand, useSize } from '../ui/index.ts';
import { flowBranches, flowSteps, pathOfFlowId } from './flow-elements.ts';
import { Palette } from './palette.tsx';
import { type FlowBranch, StepEdge } from './step-edge.tsx';
import { type FlowStep, StepNode } from './step-node.tsx';
import { StepPicker } from './step-picker.tsx';
import { type Direction, selectTowards } from './tree-actions.ts';
import { stepMenu } from './tree-commands.ts';
import { layOutTree } from './tree-layout.ts';
import { DropContext } from './tree-marks.ts';
import { focusTree, selectStep, stepElementId, TREE_ELEMENT_ID, toggleFold, useTreeState } from './tree-state.ts';
import { SMALLEST_ZOOM, useTreeCamera } from './use-tree-camera.ts';
import { connectionRefusal, OWN_BRANCH_REFUSAL, useTreeGestures } from './use-tree-gestures.ts';
import '@xyflow/react/base.css';
import './tree.css';
import './step.css';

const NODE_TYPES = { step: StepNode };
const EDGE_TYPES = { branch: StepEdge };
const MOST_DRAWN_UNSEEN = 150;
const ARROWS = new Map<string, Direction>([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'out'],
  ['ArrowRight', 'in'],
]);

/** Keys that mean something else wherever the tree does not have the focus. */
function onKeyDown(event: KeyboardEvent): void {
  const direction = ARROWS.get(event.key);
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (direction) selectTowards(direction);
  else if (event.key === 'Enter') runCommand(event.shiftKey ? 'step.add-after' : 'step.add');
  else return;
  event.preventDefault();
}

function Guidance({ isEmpty, refusesDrop }: { isEmpty: boolean; refusesDrop: boolean }): ReactElement | undefined {
  const refusal = useConnection(({ fromNode, toNode }) =>
    fromNode && toNode && toNode.id !== fromNode.id
      ? connectionRefusal(pathOfFlowId(fromNode.id), pathOfFlowId(toNode.id))
      : undefined,
  );
  if (refusal || refusesDrop)
    return (
      <p className="tree-guidance" data-refusal>
        {refusal ?? OWN_BRANCH_REFUSAL}
      </p>
    );
  if (!isEmpty) return undefined;
  return (
    <p className="tree-guidance">
      What do people want to get done? Click + or press <Keys keys="A" /> and type the first task.
    </p>
  );
}

function Tree({ activity }: { activity: Activity }): ReactElement {
  const scenario = useScenario();
  const path = useTreeState((state) => state.path);
  const folded = useTreeState((state) => state.folded);
  const [measured, size] = useSize();
  const placed = useMemo(
    () => layOutTree(activity.root, (node) => folded.has(childrenOf(node))),
    [activity.root, folded],
  );
  const selected = path && placed.find((step) => pathKey(step.path) === pathKey(path));
  const freeCamera = useTreeCamera(placed, selected, size);
  const { carried, drop, handlers } = useTreeGestures(placed);
  const nodes = useMemo(() => flowSteps(placed, scenario, path, carried), [placed, scenario, path, carried]);
  const edges = useMemo(() => flowBranches(placed, scenario, carried?.path), [placed, scenario, carried?.path]);

  function choose(_event: unknown, step?: FlowStep): void {
    if (step) selectStep(activity.id, step.data.placed.path);
    else select([]);
    focusTree();
  }

  function open(
    _event: unknown,
    {
      data: {
        placed: { node },
      },
    }: FlowStep,
  ): void {
    if (node.kind === 'use') selectStep(node.activity, undefined);
    else if (isParent(node)) toggleFold(node);
  }

  return (
    <div className="tree" ref={measured}>
      <ContextMenu items={stepMenu}>
        <div className="tree-flow">
          <DropContext value={drop}>
            <ReactFlow<FlowStep, FlowBranch>
              id={TREE_ELEMENT_ID}
              tabIndex={0}
              aria-label={`Steps of ${nameOf(activity)}`}
              aria-activedescendant={selected && stepElementId(pathKey(selected.path))}
              nodes={nodes}
              edges={edges}
              nodeTypes={NODE_TYPES}
              edgeTypes={EDGE_TYPES}
              minZoom={SMALLEST_ZOOM}
              maxZoom={1.6}
              onlyRenderVisibleElements={placed.length > MOST_DRAWN_UNSEEN}
              disableKeyboardA11y
              elevateNodesOnSelect={false}
              nodesFocusable={false}
              edgesFocusable={false}
              deleteKeyCode={null}
              selectionKeyCode={null}
              multiSelectionKeyCode={null}
              zoomOnDoubleClick={false}
              connectOnClick={false}
              connectionRadius={0}
              connectionDragThreshold={4}
              nodeDragThreshold={4}
              panOnDrag={[0, 1]}
              isValidConnection={() => false}
              proOptions={{ hideAttribution: true }}
              onKeyDown={onKeyDown}
              onMove={(event) => event && freeCamera()}
              onNodeClick={choose}
              onNodeContextMenu={choose}
              onNodeDragStart={choose}
              onNodeDoubleClick={open}
              onPaneClick={choose}
              {...handlers}
            >
              <Background gap={18} />
            </ReactFlow>
          </DropContext>
        </div>
      </ContextMenu>
      <Guidance
        isEmpty={isParent(activity.root) && activity.root.children.length === 0}
        refusesDrop={Boolean(drop?.refused)}
      />
      <Palette />
      <StepPicker />
    </div>
  );
}

export function TreeCanvas({ activity }: { activity: Activity }): ReactElement {
  return (
    <ReactFlowProvider key={activity.id}>
      <Tree activity={activity} />
    </ReactFlowProvider>
  );
}
