import { addGateLine, DEFAULT_GATE_LINE, layGates } from '../../../core/scenario/edits/gate-lines.ts';
import { paintDoor } from '../view/paint-fittings.ts';
import { addingPaths, type PathKind } from './path-drawing.ts';
import { floorFieldOf, type ToolState } from './tool-state.ts';

const HINT = 'Draw a line from wall to wall, then set its number of gates, their pitch and directions in the inspector';

export function gateLineTool(): ToolState {
  const paint: PathKind['paint'] = (context, frame, [from, to]) => {
    for (const gate of to ? layGates([from, to], DEFAULT_GATE_LINE).gates : []) paintDoor(context, frame, gate);
  };
  return addingPaths('Add a line of gates', { mostPoints: 2, hint: HINT, paint }, ([from, to], pointer) =>
    addGateLine(pointer.view.scenario, { from, to, ...floorFieldOf(pointer) }),
  );
}
