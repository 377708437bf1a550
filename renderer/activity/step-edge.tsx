import { BaseEdge, type Edge, EdgeLabelRenderer, type EdgeProps, getSmoothStepPath } from '@xyflow/react';
import { Plus } from 'lucide-react';
import { type ReactElement, useContext } from 'react';
import { type NodePath, parentPath, pathKey } from '../../core/scenario/edits/activity-tree.ts';
import { openPicker } from './tree-actions.ts';
import { MarksContext } from './tree-marks.ts';
import { useTreeState } from './tree-state.ts';

/** `path` is that of the step that the edge leads to. */
export type FlowBranch = Edge<{ path: NodePath; title: string; isNumbered: boolean }, 'branch'>;

const BUTTON_INSET = 11;

/** Shows the step's turn where order matters, and adds a step before it. */
export function StepEdge({ data, ...ends }: EdgeProps<FlowBranch>): ReactElement | undefined {
  const { taken } = useContext(MarksContext);
  const isNear = useTreeState(
    ({ path }) => path && data && [data.path, parentPath(data.path)].map(pathKey).includes(pathKey(path)),
  );
  if (!data) return undefined;
  const { path, title, isNumbered } = data;
  const index = path[path.length - 1];
  const [line] = getSmoothStepPath({ ...ends, borderRadius: 7, offset: 4, stepPosition: 0.1 });
  return (
    <>
      <BaseEdge
        path={line}
        interactionWidth={0}
        className={taken?.has(pathKey(path)) ? 'step-edge-taken' : undefined}
      />
      <EdgeLabelRenderer>
        <button
          type="button"
          className="step-insert nodrag nopan"
          tabIndex={-1}
          aria-label={`Add a step before ${title}`}
          data-near={isNear || undefined}
          data-turn={isNumbered ? index + 1 : undefined}
          style={{ translate: `${ends.targetX - BUTTON_INSET}px ${ends.targetY}px` }}
          onClick={(event) =>
            openPicker(
              { to: 'add', slot: { parent: parentPath(path), index } },
              { x: event.clientX, y: event.clientY + 12 },
            )
          }
        >
          <Plus size={11} />
        </button>
      </EdgeLabelRenderer>
    </>
  );
}
