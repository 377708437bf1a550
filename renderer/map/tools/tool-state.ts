import { distanceBetween } from '../../../core/common/geometry.ts';
import { onFloor } from '../../../core/scenario/edits/map-things.ts';
import type { OnFloor, Point } from '../../../core/scenario/map.ts';
import { paintSnap } from '../editor/feedback.ts';
import type { Snap, SnapOptions } from '../editor/snapping.ts';
import { snap } from '../editor/snapping.ts';
import { DRAG_THRESHOLD_PIXELS } from '../view/camera-gestures.ts';
import type { MapFrame, Paint } from '../view/scene.ts';

export interface Pointer {
  /** Its scenario is the document as it was before the gesture. */
  view: MapFrame;
  at: Point;
  screen: Point;
  shift: boolean;
  ctrl: boolean;
  alt: boolean;
}

/** One state of a tool. A handler returns the next state, or nothing to stay. */
export interface ToolState {
  hint: string;
  cursor?: string;
  /** A gesture is under way, which Escape cancels. */
  busy?: boolean;
  down?(pointer: Pointer): ToolState | undefined;
  move?(pointer: Pointer): ToolState | undefined;
  up?(pointer: Pointer): ToolState | undefined;
  doubleClick?(pointer: Pointer): ToolState | undefined;
  /** Returns a state, if only itself, when it takes the key. */
  key?(key: string, pointer: Pointer): ToolState | undefined;
  paint?: Paint;
}

export const hasDragged = (start: Pointer, now: Pointer): boolean =>
  distanceBetween(start.screen, now.screen) >= DRAG_THRESHOLD_PIXELS;

export const snapOptionsOf = (pointer: Pointer, more: SnapOptions = {}): SnapOptions => ({
  suspended: pointer.ctrl,
  lockAngle: pointer.shift && more.from !== undefined,
  ...more,
});

export const snapPointer = (pointer: Pointer, more?: SnapOptions): Snap =>
  snap(pointer.view, pointer.at, snapOptionsOf(pointer, more));

export const floorFieldOf = ({ view }: Pointer): OnFloor => onFloor(view.scenario, view.floorId);

interface Aiming {
  hint: string;
  aim?(pointer: Pointer): Snap;
  /** `pressed` is false if Enter stood in for the click. */
  begin(at: Point, pointer: Pointer, pressed: boolean): ToolState;
  paint?(context: CanvasRenderingContext2D, frame: MapFrame, at: Point): void;
}

/** The state in which most tools wait: it shows where a click would land. */
export function aiming({ hint, aim = snapPointer, begin, paint }: Aiming): ToolState {
  let snapped: Snap | undefined;
  return {
    hint,
    move(pointer) {
      snapped = aim(pointer);
      return undefined;
    },
    down: (pointer) => begin(aim(pointer).at, pointer, true),
    key: (key, pointer) => (key === 'Enter' ? begin(aim(pointer).at, pointer, false) : undefined),
    paint(context, frame) {
      paintSnap(context, frame, snapped);
      if (snapped) paint?.(context, frame, snapped.at);
    },
  };
}
