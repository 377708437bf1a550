import { addLift } from '../../../core/scenario/edits/map-floors.ts';
import { commitAdded } from '../editor/editor-store.ts';
import { paintConnector } from '../view/paint-fittings.ts';
import type { ToolState } from './tool-state.ts';
import { aiming } from './tool-state.ts';

export function liftTool(): ToolState {
  return aiming({
    hint: 'Click where the lift stands · It stops at every floor that has ground there',
    begin(at, { view }) {
      commitAdded('Add a lift', addLift(view.scenario, view.floorId, at));
      return liftTool();
    },
    paint: (context, frame, at) =>
      paintConnector(context, frame, { id: '', kind: 'lift', stops: [{ at, floor: frame.floorId }] }),
  });
}
