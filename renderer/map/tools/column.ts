import { boxAbout, cornersOf } from '../../../core/common/bounds.ts';
import { roundedPoint } from '../../../core/common/geometry.ts';
import { addThing } from '../../../core/scenario/edits/map-things.ts';
import type { Point, Ring } from '../../../core/scenario/map.ts';
import { commitAdded, getEditor } from '../editor/editor-store.ts';
import { paintDraft } from '../editor/feedback.ts';
import type { ToolState } from './tool-state.ts';
import { aiming, floorFieldOf } from './tool-state.ts';

export function columnTool(): ToolState {
  const outlineAt = (at: Point): Ring => cornersOf(boxAbout(at, getEditor().columnSize / 2)).map(roundedPoint);
  return aiming({
    hint: 'Click to stand a column · Repeat it in a row from the inspector',
    begin(at, pointer) {
      const fields = { outline: outlineAt(at), ...floorFieldOf(pointer) };
      commitAdded('Add a column', addThing(pointer.view.scenario, 'obstacle', 'column', fields));
      return columnTool();
    },
    paint: (context, frame, at) => paintDraft(context, frame, outlineAt(at), true),
  });
}
