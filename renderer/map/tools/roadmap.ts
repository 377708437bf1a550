import { addNode, connected, splitEdge } from '../../../core/scenario/edits/map-roadmap.ts';
import { refOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Added } from '../../../core/scenario/edits/map-things.ts';
import type { Point, RoadmapNode } from '../../../core/scenario/map.ts';
import { findThing } from '../../../core/scenario/things.ts';
import { getCommittedScenario, undo } from '../../document/index.ts';
import { commitAdded } from '../editor/editor-store.ts';
import { paintDraft, paintLength, paintSnap } from '../editor/feedback.ts';
import { edgeAt, markerAt } from '../editor/picking.ts';
import type { Snap } from '../editor/snapping.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { snapPointer } from './tool-state.ts';

/** The node under the pointer; else a new one, which splits the edge that it lies on. */
function nodeAt(pointer: Pointer, from?: Point): Added {
  const { view, at } = pointer;
  const node = markerAt(view, 'roadmapNode', at);
  if (node) return { scenario: view.scenario, refs: [refOf(node)] };
  const edge = edgeAt(view, at);
  if (edge) return splitEdge(view.scenario, edge.index, at);
  return addNode(view.scenario, view.floorId, snapPointer(pointer, { from }).at);
}

/** Each click is a step of its own, and goes on from the node before. */
export function roadmapTool(previous?: RoadmapNode, takeBack?: () => ToolState): ToolState {
  let aimed: Snap | undefined;
  const click = (pointer: Pointer): ToolState => {
    const { scenario, refs } = nodeAt(pointer, previous?.at);
    const node = findThing(scenario, 'roadmapNode', refs[0].id);
    if (!node || node.id === previous?.id) return roadmapTool();
    commitAdded('Draw the roadmap', {
      refs,
      scenario: previous ? connected(scenario, previous.id, node.id) : scenario,
    });
    const madeAStep = getCommittedScenario() !== pointer.view.scenario;
    return roadmapTool(node, () => {
      if (madeAStep) undo();
      return roadmapTool(previous, takeBack);
    });
  };
  const firstHint = getCommittedScenario().map.roadmap
    ? 'Click a node, an edge or open ground to start from'
    : 'Click to start a roadmap of your own, which replaces the derived one';
  return {
    hint: previous ? 'Click to add a node, or to join one · Enter ends' : firstHint,
    busy: previous !== undefined,
    move(pointer) {
      aimed = snapPointer(pointer, { from: previous?.at });
      return undefined;
    },
    down: click,
    key(key, pointer) {
      if (key === 'Backspace') return takeBack?.();
      if (key !== 'Enter') return undefined;
      return previous ? roadmapTool() : click(pointer);
    },
    paint(context, frame) {
      paintSnap(context, frame, aimed);
      if (!previous || !aimed) return;
      paintDraft(context, frame, [previous.at, aimed.at], false);
      paintLength(context, frame, [previous.at, aimed.at]);
    },
  };
}
