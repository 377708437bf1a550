/** Drawing point by point, which rooms, areas, walls, stairs, counters and the ruler share. */

import { cornersOf } from '../../../core/common/bounds.ts';
import { boundsOf, distanceBetween, signedArea } from '../../../core/common/geometry.ts';
import { minus } from '../../../core/scenario/edits/map-geometry.ts';
import type { Added } from '../../../core/scenario/edits/map-things.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { commitAdded } from '../editor/editor-store.ts';
import { paintHandle, paintLength, paintSize, paintSnap } from '../editor/feedback.ts';
import type { Snap, SnapOptions } from '../editor/snapping.ts';
import type { MapFrame } from '../view/scene.ts';
import { fill, stroke, trace } from '../view/scene.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { aiming, hasDragged, snapPointer } from './tool-state.ts';
import { measureOf, pointAtMeasure, typedInWords, typedWith } from './typed-measure.ts';

export interface PathKind {
  /** Its last point joins its first, and a drag or a typed size makes a rectangle. */
  closed?: boolean;
  /** It ends by itself with this many points. */
  mostPoints?: number;
  /** For points on a picture, which no grid knows. */
  unsnapped?: boolean;
  hint: string;
  finish(points: Point[], pointer: Pointer): ToolState;
  /** Beneath the line, such as the thickness of a wall. */
  paint?(context: CanvasRenderingContext2D, frame: MapFrame, points: Point[]): void;
}

const CLOSE_PIXELS = 8;

const aimOf = (kind: PathKind, pointer: Pointer, options?: SnapOptions): Snap =>
  snapPointer({ ...pointer, ctrl: pointer.ctrl || Boolean(kind.unsnapped) }, options);

class PathDrawing implements ToolState {
  readonly busy = true;
  readonly hint: string;
  private readonly kind: PathKind;
  private readonly points: Point[];
  private cursorAt: Snap;
  private typed = '';
  /** The press that began it, while the button is still down. */
  private press: Pointer | undefined;
  private dragging = false;

  constructor(kind: PathKind, first: Point, press: Pointer | undefined) {
    this.kind = kind;
    this.points = [first];
    this.cursorAt = { at: first, to: 'free', guides: [] };
    this.press = press;
    const ending = kind.mostPoints ? 'Click the other end' : 'Click the next point · Enter ends';
    this.hint = `${ending} · Type a length${kind.closed ? ', or a size such as 12x8' : ''} · Shift keeps to 15°`;
  }

  private get last(): Point {
    return this.points[this.points.length - 1];
  }

  private get makesRectangle(): boolean {
    return Boolean(this.kind.closed) && this.points.length === 1 && (this.dragging || /[x*]/i.test(this.typed));
  }

  /** Where the next point would go. */
  private get next(): Point {
    const measure = measureOf(this.typed);
    return measure ? pointAtMeasure(measure, this.last, this.cursorAt.at) : this.cursorAt.at;
  }

  private finish(points: Point[], pointer: Pointer): ToolState {
    const isReal = this.kind.closed ? Math.abs(signedArea(points)) > 1e-4 : points.length > 1;
    return isReal ? this.kind.finish(points, pointer) : this;
  }

  private addNext(pointer: Pointer): ToolState {
    const [point, isRectangle] = [this.next, this.makesRectangle];
    [this.typed, this.press, this.dragging] = ['', undefined, false];
    if (isRectangle) return this.finish(cornersOf(boundsOf([this.last, point])), pointer);
    const isOn = (other: Point): boolean => distanceBetween(other, point) < 1e-3;
    if (this.points.length > 2 && isOn(this.points[0])) {
      return this.finish(this.kind.closed ? this.points : [...this.points, this.points[0]], pointer);
    }
    if (isOn(this.last)) return this.finish(this.points, pointer);
    this.points.push(point);
    return this.points.length === this.kind.mostPoints ? this.finish(this.points, pointer) : this;
  }

  move(pointer: Pointer): undefined {
    this.dragging ||= this.press !== undefined && hasDragged(this.press, pointer);
    const own = [this.points[0], this.last].find(
      (point) => this.points.length > 1 && distanceBetween(point, pointer.at) < CLOSE_PIXELS * pointer.view.pixel,
    );
    if (own) this.cursorAt = { at: own, to: 'point', guides: [] };
    else if (!this.makesRectangle)
      this.cursorAt = aimOf(this.kind, pointer, { from: this.last, ownPoints: this.points });
    else {
      this.cursorAt = snapPointer(pointer);
      const side = Math.max(...minus(this.cursorAt.at, this.last).map(Math.abs));
      if (pointer.shift) this.cursorAt.at = pointAtMeasure({ size: [side, side] }, this.last, this.cursorAt.at);
    }
    return undefined;
  }

  up(pointer: Pointer): ToolState {
    this.move(pointer);
    if (this.press && !this.dragging) {
      this.press = undefined;
      return this;
    }
    const endsLine = this.dragging && !this.kind.closed;
    const next = this.addNext(pointer);
    return next === this && endsLine ? this.finish(this.points, pointer) : next;
  }

  key(key: string, pointer: Pointer): ToolState | undefined {
    const typed = typedWith(this.typed, key);
    if (typed !== undefined) {
      this.typed = typed;
      return this;
    }
    if (key === 'Enter' && this.typed) return measureOf(this.typed) ? this.addNext(pointer) : this;
    if (key === 'Enter') return this.finish(this.points, pointer);
    if (key !== 'Backspace') return undefined;
    this.points.pop();
    return this.points.length > 0 ? this : drawingPath(this.kind);
  }

  paint(context: CanvasRenderingContext2D, frame: MapFrame): void {
    const box = boundsOf([this.last, this.next]);
    const points = this.makesRectangle ? cornersOf(box) : [...this.points, this.next];
    this.kind.paint?.(context, frame, this.makesRectangle ? [...points, points[0]] : points);
    trace(context, frame, points);
    if (this.kind.closed) fill(context, frame.palette.accent, 0.08);
    trace(context, frame, points, this.makesRectangle);
    stroke(context, frame.palette.accent, 1.5);
    for (const point of this.points) paintHandle(context, frame, point, 'round');
    paintSnap(context, frame, this.typed ? undefined : this.cursorAt);
    if (this.makesRectangle) paintSize(context, frame, { box, radians: 0 }, typedInWords(this.typed));
    else paintLength(context, frame, [this.last, this.next], typedInWords(this.typed));
  }
}

export function drawingPath(kind: PathKind): ToolState {
  return aiming({
    hint: kind.hint,
    aim: (pointer) => aimOf(kind, pointer),
    begin: (at, pointer, pressed) => new PathDrawing(kind, at, pressed ? pointer : undefined),
  });
}

/** A tool that adds one thing for each path, and is then ready for the next. */
export function addingPaths(
  label: string,
  kind: Omit<PathKind, 'finish'>,
  add: (points: Point[], pointer: Pointer) => Added,
): ToolState {
  const finish = (points: Point[], pointer: Pointer): ToolState => {
    commitAdded(label, add(points, pointer));
    return addingPaths(label, kind, add);
  };
  return drawingPath({ ...kind, finish });
}
