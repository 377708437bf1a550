import { centreOf, cornersOf } from '../../../core/common/bounds.ts';
import { type Bounds, boundsOf } from '../../../core/common/geometry.ts';
import { addPlace, withPlaceType } from '../../../core/scenario/edits/map-places.ts';
import type { Point, Ring } from '../../../core/scenario/map.ts';
import { commitAdded, getEditor } from '../editor/editor-store.ts';
import { paintDraft, paintSize } from '../editor/feedback.ts';
import { placeSeat } from '../editor/seating.ts';
import type { Snap } from '../editor/snapping.ts';
import { paintBadge } from '../view/badges.ts';
import { badgeOf } from '../view/paint-places.ts';
import type { MapFrame } from '../view/scene.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { aiming, hasDragged, snapOptionsOf, snapPointer } from './tool-state.ts';

const aim = (pointer: Pointer): Snap => placeSeat(pointer.view, pointer.at, snapOptionsOf(pointer));

function paintGhost(context: CanvasRenderingContext2D, frame: MapFrame, at: Point): void {
  const { placeType } = getEditor();
  const scene = { ...frame, scenario: withPlaceType(frame.scenario, placeType) };
  context.globalAlpha = 0.75;
  paintBadge(context, frame.palette, badgeOf(scene, placeType), frame.toScreen(at));
  context.globalAlpha = 1;
}

function drop({ view }: Pick<Pointer, 'view'>, at: Point, area?: Ring): ToolState {
  commitAdded('Add a place', addPlace(view.scenario, getEditor().placeType, view.floorId, at, area));
  return placeTool();
}

/** For a type that is dragged out of the palette. */
export function dropPlace(view: MapFrame, at: Point): void {
  drop({ view }, placeSeat(view, at, {}).at);
}

/** A drag gives the place an area, in which its visitors stay in sight. */
function pressed(at: Point, press: Pointer): ToolState {
  let box: Bounds | undefined;
  return {
    hint: 'Drag to give the place an area',
    busy: true,
    move(pointer) {
      const dragged = boundsOf([snapPointer(press).at, snapPointer(pointer).at]);
      box =
        hasDragged(press, pointer) && dragged.maxX > dragged.minX && dragged.maxY > dragged.minY ? dragged : undefined;
      return undefined;
    },
    up: (pointer) => (box ? drop(pointer, centreOf(box), cornersOf(box)) : drop(pointer, at)),
    paint(context, frame) {
      if (box) paintDraft(context, frame, cornersOf(box), true);
      if (box) paintSize(context, frame, { box, radians: 0 });
      paintGhost(context, frame, box ? centreOf(box) : at);
    },
  };
}

export function placeTool(): ToolState {
  return aiming({
    hint: 'Choose a type on the left · Click a door or a frontage, or drag an area',
    aim,
    begin: (at, pointer, isPressed) => (isPressed ? pressed(at, pointer) : drop(pointer, at)),
    paint: paintGhost,
  });
}
