/** What the editor draws over the map while a tool is at work. */

import { boxAbout, centreOf, cornersOf, overlaps } from '../../../core/common/bounds.ts';
import { boundsOf, distanceBetween, pointBetween } from '../../../core/common/geometry.ts';
import type { Frame } from '../../../core/scenario/edits/map-frame.ts';
import { outOfFrame, sizeOf } from '../../../core/scenario/edits/map-frame.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { direction, leftOf, plus, stripOf } from '../../../core/scenario/edits/map-geometry.ts';
import type { MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import {
  breadthOf,
  contoursOf,
  isMapRef,
  isOnFloor,
  paintedBoxOf,
  thingsOf,
} from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { DEFAULT_EDGE_WIDTH_METRES } from '../../../core/scenario/map.ts';
import type { SelectionRef } from '../../document/index.ts';
import { formatNumber } from '../../ui/index.ts';
import { BADGE_RADIUS_PIXELS } from '../view/badges.ts';
import type { MapFrame } from '../view/scene.ts';
import { circle, fill, stroke, trace } from '../view/scene.ts';
import { paintTag } from '../view/text.ts';
import { underlayCorners } from '../view/underlay-images.ts';
import { edgeIndicesIn } from './editor-store.ts';
import { drawnEdges } from './picking.ts';
import type { Snap } from './snapping.ts';

const HANDLE_PIXELS = 7;

export const lengthInWords = (metres: number): string => `${formatNumber(metres, 2)} m`;

export function paintNote(context: CanvasRenderingContext2D, frame: MapFrame, text: string, at: Point): void {
  paintTag(context, text, at, { background: frame.palette.accent, colour: frame.palette.onAccent });
}

/** Beside the middle of a line. `text` stands in for its length while one is typed. */
export function paintLength(context: CanvasRenderingContext2D, frame: MapFrame, line: Segment, text?: string): void {
  const [from, to] = line.map(frame.toScreen);
  if (distanceBetween(from, to) < 12 && text === undefined) return;
  const [x, y] = leftOf(direction(to, from));
  const at = plus(pointBetween(from, to), [x * 34, y * 16]);
  paintNote(context, frame, text ?? lengthInWords(distanceBetween(...line)), at);
}

export function paintSize(context: CanvasRenderingContext2D, frame: MapFrame, box: Frame, text?: string): void {
  const [width, height] = sizeOf(box);
  const corners = boundsOf(cornersOf(box.box).map((corner) => frame.toScreen(outOfFrame(box, corner))));
  const size = `${formatNumber(width, 2)} × ${lengthInWords(height)}`;
  paintNote(context, frame, text ?? size, [centreOf(corners)[0], corners.maxY + 18]);
}

export function paintHandle(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  at: Point,
  look: 'square' | 'round' | 'chosen' | 'faint',
): void {
  const [x, y] = frame.toScreen(at);
  if (look === 'square') {
    context.beginPath();
    context.rect(Math.round(x) - HANDLE_PIXELS / 2, Math.round(y) - HANDLE_PIXELS / 2, HANDLE_PIXELS, HANDLE_PIXELS);
  } else circle(context, [x, y], look === 'faint' ? 2.75 : 4);
  fill(context, look === 'chosen' || look === 'faint' ? frame.palette.accent : '#ffffff');
  stroke(context, look === 'faint' ? frame.palette.ground : frame.palette.accent, look === 'round' ? 1.5 : 1);
}

export function paintSnap(context: CanvasRenderingContext2D, frame: MapFrame, snapped: Snap | undefined): void {
  if (!snapped || snapped.to === 'free') return;
  for (const guide of snapped.guides) {
    trace(context, frame, guide);
    stroke(context, frame.palette.guide, 1, snapped.to === 'aligned' ? [4, 3] : []);
  }
  const [x, y] = frame.toScreen(snapped.at);
  context.beginPath();
  if (snapped.to === 'point') context.rect(x - 4.5, y - 4.5, 9, 9);
  else {
    for (const slant of [-3, 3]) {
      context.moveTo(x - 3, y - slant);
      context.lineTo(x + 3, y + slant);
    }
  }
  stroke(context, snapped.to === 'grid' ? frame.palette.accent : frame.palette.guide, 1.5);
}

/** A shape that is still being drawn. */
export function paintDraft(context: CanvasRenderingContext2D, frame: MapFrame, points: Point[], closed: boolean): void {
  trace(context, frame, points, closed);
  if (closed) fill(context, frame.palette.accent, 0.08);
  stroke(context, frame.palette.accent, 1.5);
}

function paintOutline(context: CanvasRenderingContext2D, frame: MapFrame, item: MapThing, width: number): void {
  const ring = (points: Point[], closed = true): void => {
    trace(context, frame, points, closed);
    stroke(context, frame.palette.accent, width);
  };
  if (item.kind === 'underlay') ring(underlayCorners(item.thing));
  else if (item.kind === 'connector') {
    const [{ at }, last] = [item.thing.stops[0] ?? { at: [0, 0] }, item.thing.stops.at(-1)];
    const breadth = breadthOf(item);
    const isShaft = item.thing.kind === 'lift' || !last;
    ring(isShaft ? cornersOf(boxAbout(at, breadth / 2)) : stripOf([at, last.at], breadth));
  } else {
    for (const { points, closed } of contoursOf(item)) {
      if (points.length > 1) ring(points, closed);
      else if (points.length === 1) {
        circle(context, frame.toScreen(points[0]), item.kind === 'place' ? BADGE_RADIUS_PIXELS + 2.5 : 6);
        stroke(context, frame.palette.accent, width + 0.5);
      }
    }
  }
}

export function paintOutlines(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  refs: readonly SelectionRef[],
  width: number,
): void {
  for (const item of thingsOf(frame.scenario, refs.filter(isMapRef))) {
    const inSight = item.kind === 'underlay' || overlaps(paintedBoxOf(item), frame.box);
    if (inSight && isOnFloor(frame.scenario, item, frame.floorId)) paintOutline(context, frame, item, width);
  }
  const chosen = new Set(edgeIndicesIn(refs));
  for (const { index, segment, edge } of chosen.size > 0 ? drawnEdges(frame.scenario, frame.floorId) : []) {
    if (!chosen.has(index)) continue;
    trace(context, frame, segment);
    context.globalAlpha = 0.14;
    stroke(context, frame.palette.accent, (edge.width ?? DEFAULT_EDGE_WIDTH_METRES) * frame.pixelsPerMetre);
    context.globalAlpha = 1;
    stroke(context, frame.palette.accent, width + 1.5);
  }
}
