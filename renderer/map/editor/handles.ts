/** The grips of the selection. */

import { cornersOf, holds } from '../../../core/common/bounds.ts';
import { distanceBetween, pathLength, pointBetween } from '../../../core/common/geometry.ts';
import type { Frame } from '../../../core/scenario/edits/map-frame.ts';
import { frameAround, intoFrame, outOfFrame, pointOfFrame, sizeOf } from '../../../core/scenario/edits/map-frame.ts';
import { angleOf, distanceTo, plus, polar, segmentsOf } from '../../../core/scenario/edits/map-geometry.ts';
import type { Vertex } from '../../../core/scenario/edits/map-reshape.ts';
import type { MapRef, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { contoursOf, isOnFloor, pointsOf, refOf, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import type { Paint } from '../view/scene.ts';
import { stroke, trace } from '../view/scene.ts';
import { getEditor, selectedRefs } from './editor-store.ts';
import { paintHandle, paintSize } from './feedback.ts';
import type { Sight } from './picking.ts';
import { outlineOf } from './picking.ts';

const GRIP_PIXELS = 7;
const ROTATE_OFFSET_PIXELS = 22;
const MOST_POINT_HANDLES = 800;

export type Handle = { at: Point } & (
  | { type: 'resize'; frame: Frame; shares: Point }
  | { type: 'rotate'; frame: Frame }
  | { type: 'point' | 'midpoint'; ref: MapRef; vertex: Vertex }
);

export interface Grips {
  frame?: Frame;
  handles: Handle[];
}

export const frameOf = (items: MapThing[]): Frame | undefined =>
  frameAround(
    items.length === 1 && items[0].kind === 'place'
      ? (items[0].thing.area ?? [items[0].thing.at])
      : items.flatMap(outlineOf),
  );

function pointHandles(view: Sight, item: MapThing, withMidpoints: boolean): Handle[] {
  const ref = refOf(item);
  const handles = contoursOf(item).flatMap(({ points, closed, fewestPoints }, contour) => {
    const corners = points.map((at, index): Handle => ({ type: 'point', at, ref, vertex: { contour, index } }));
    const sides = withMidpoints && fewestPoints ? segmentsOf(points, closed) : [];
    const midpoints = sides.flatMap((side, index): Handle[] =>
      distanceBetween(...side) < 24 * view.pixel
        ? []
        : [{ type: 'midpoint', at: pointBetween(...side), ref, vertex: { contour, index: index + 1 } }],
    );
    return [...corners, ...midpoints].filter(({ at }) => holds(view.box, at));
  });
  return handles.length > MOST_POINT_HANDLES ? [] : handles;
}

function frameGrips(view: Sight, frame: Frame): Grips {
  const [width, height] = sizeOf(frame);
  if (Math.max(width, height) < 14 * view.pixel) return { handles: [] };
  const corners = cornersOf({ minX: 0, minY: 0, maxX: 1, maxY: 1 }).map(
    (shares): Handle => ({ type: 'resize', at: pointOfFrame(frame, shares), frame, shares }),
  );
  const above = polar(frame.radians + Math.PI / 2, ROTATE_OFFSET_PIXELS * view.pixel);
  return { frame, handles: [...corners, { type: 'rotate', at: plus(pointOfFrame(frame, [0.5, 1]), above), frame }] };
}

/** A line has its two ends, a shape has a frame, and a shape that was double-clicked has its points. */
function gripsOf(view: Sight): Grips {
  const { reshaping, locked } = getEditor();
  const items = thingsOf(view.scenario, selectedRefs()).filter(
    (item) => !locked.has(item.kind) && isOnFloor(view.scenario, item, view.floorId),
  );
  const [only] = items.length === 1 ? items : [];
  if (only && reshaping) return { handles: pointHandles(view, only, true) };
  if (only?.kind === 'connector' && only.thing.kind === 'lift') return { handles: [] };
  if (only && pointsOf(only).length === 2) {
    const isLong = pathLength(pointsOf(only)) > 18 * view.pixel;
    return { handles: isLong ? pointHandles(view, only, false) : [] };
  }
  const frame = frameOf(items);
  return frame ? frameGrips(view, frame) : { handles: [] };
}

const SIDES: Point[] = [
  [0.5, 0],
  [1, 0.5],
  [0.5, 1],
  [0, 0.5],
];

/** A whole side of a frame is a handle too. */
function sideAt(view: Sight, frame: Frame, at: Point): Handle | undefined {
  if (Math.min(...sizeOf(frame)) < 20 * view.pixel) return undefined;
  const sides = segmentsOf(cornersOf(frame.box), true);
  const side = sides.findIndex((segment) => distanceTo(intoFrame(frame, at), segment) <= 4 * view.pixel);
  return side < 0 ? undefined : { type: 'resize', frame, shares: SIDES[side], at: pointOfFrame(frame, SIDES[side]) };
}

export function handleAt(view: Sight, at: Point): Handle | undefined {
  const { frame, handles } = gripsOf(view);
  const [handle] = handles
    .filter((candidate) => distanceBetween(candidate.at, at) <= GRIP_PIXELS * view.pixel)
    .sort((a, b) => distanceBetween(a.at, at) - distanceBetween(b.at, at));
  return handle ?? (frame && sideAt(view, frame, at));
}

export function cursorOf(handle: Handle): string {
  if (handle.type !== 'resize') return { rotate: 'grab', point: 'move', midpoint: 'copy' }[handle.type];
  const radians = angleOf([0.5, 0.5], handle.shares) + handle.frame.radians;
  return `${['ew', 'nesw', 'ns', 'nwse'][(Math.round(radians / (Math.PI / 4)) + 16) % 4]}-resize`;
}

export const paintGrips: Paint = (context, view) => {
  const { frame, handles } = gripsOf(view);
  if (frame) {
    trace(
      context,
      view,
      cornersOf(frame.box).map((corner) => outOfFrame(frame, corner)),
      true,
    );
    stroke(context, view.palette.accent, 1);
    paintSize(context, view, frame);
  }
  const chosen = getEditor().reshaping?.vertex;
  for (const handle of handles) {
    if (handle.type === 'rotate') {
      trace(context, view, [pointOfFrame(handle.frame, [0.5, 1]), handle.at]);
      stroke(context, view.palette.accent, 1);
    }
    const isChosen =
      handle.type === 'point' && chosen?.contour === handle.vertex.contour && chosen.index === handle.vertex.index;
    const look = ({ resize: 'square', rotate: 'round', point: 'round', midpoint: 'faint' } as const)[handle.type];
    paintHandle(context, view, handle.at, isChosen ? 'chosen' : look);
  }
};
