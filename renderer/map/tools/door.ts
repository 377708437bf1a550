import { distanceBetween, nearestOnSegment, roundedPoint } from '../../../core/common/geometry.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { addThing } from '../../../core/scenario/edits/map-things.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { commitAdded, getEditor, useEditor } from '../editor/editor-store.ts';
import { paintDraft, paintLength } from '../editor/feedback.ts';
import { doorSeat } from '../editor/seating.ts';
import { paintDoor } from '../view/paint-fittings.ts';
import type { MapFrame } from '../view/scene.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { floorFieldOf, hasDragged, snapPointer } from './tool-state.ts';
import { measureOf, typedInWords, typedWith } from './typed-measure.ts';

const NARROWEST_DRAGGED_METRES = 0.3;

function paintGhost(context: CanvasRenderingContext2D, frame: MapFrame, span: Segment, text?: string): void {
  paintDoor(context, frame, { from: span[0], to: span[1] });
  paintDraft(context, frame, span, false);
  paintLength(context, frame, [span[1], span[0]], text);
}

function addDoor([from, to]: Segment, pointer: Pointer): ToolState {
  commitAdded('Add a door', addThing(pointer.view.scenario, 'door', 'door', { from, to, ...floorFieldOf(pointer) }));
  return doorTool();
}

/** A drag along the wall gives the door its width. */
function widening(press: Pointer, seat: { span: Segment; edge: Segment }): ToolState {
  let { span } = seat;
  const onWall = (pointer: Pointer): Point => roundedPoint(nearestOnSegment(snapPointer(pointer).at, ...seat.edge));
  return {
    hint: 'Drag along the wall to set the width',
    busy: true,
    move(pointer) {
      const ends: Segment = [onWall(press), onWall(pointer)];
      span = hasDragged(press, pointer) && distanceBetween(...ends) >= NARROWEST_DRAGGED_METRES ? ends : seat.span;
      return undefined;
    },
    up: (pointer) => addDoor(span, pointer),
    paint: (context, frame) => paintGhost(context, frame, span),
  };
}

export function doorTool(): ToolState {
  let latest: Pointer | undefined;
  let typed = '';
  const seatOf = ({ view, at, ctrl }: Pointer): ReturnType<typeof doorSeat> =>
    doorSeat(view, at, getEditor().doorWidth, ctrl);

  const state: ToolState = {
    hint: 'Click a wall, or drag along it · Type a width',
    move(pointer) {
      latest = pointer;
      state.cursor = seatOf(pointer) ? 'crosshair' : 'not-allowed';
      return undefined;
    },
    down(pointer) {
      const seat = seatOf(pointer);
      return seat && widening(pointer, seat);
    },
    key(key, pointer) {
      if (key === 'Enter') {
        const seat = doorSeat(pointer.view, pointer.at, getEditor().doorWidth, false, pointer.view.width);
        return seat && addDoor(seat.span, pointer);
      }
      const text = typedWith(typed, key);
      if (text === undefined) return undefined;
      typed = text;
      const measure = measureOf(typed);
      if (measure && 'metres' in measure) useEditor.setState({ doorWidth: measure.metres });
      return state;
    },
    paint(context, frame) {
      const seat = latest && seatOf(latest);
      if (seat) paintGhost(context, frame, seat.span, typedInWords(typed));
    },
  };
  return state;
}
