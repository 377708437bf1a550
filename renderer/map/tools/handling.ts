/** Drags of the selection's handles. */

import { distanceBetween, nearestOnSegment } from '../../../core/common/geometry.ts';
import { middleOf } from '../../../core/scenario/edits/map-attachments.ts';
import type { Frame } from '../../../core/scenario/edits/map-frame.ts';
import { intoFrame, pointOfFrame, sizeOf, stretching } from '../../../core/scenario/edits/map-frame.ts';
import { angleOf, minus, plus, rotated } from '../../../core/scenario/edits/map-geometry.ts';
import type { Vertex } from '../../../core/scenario/edits/map-reshape.ts';
import { addVertex, moveVertex, transformed } from '../../../core/scenario/edits/map-reshape.ts';
import type { MapRef, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { contoursOf, keyOf, keysOf, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { getFloorId } from '../../document/index.ts';
import { formatNumber } from '../../ui/index.ts';
import { getEditor, useEditor } from '../editor/editor-store.ts';
import { paintLength, paintNote } from '../editor/feedback.ts';
import type { Handle } from '../editor/handles.ts';
import { cursorOf, paintGrips } from '../editor/handles.ts';
import { movableRefs } from '../editor/movable.ts';
import { steppedAngle } from '../editor/snapping.ts';
import type { Paint } from '../view/scene.ts';
import { wallsNear } from '../view/walls-near.ts';
import { dragging } from './dragging.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { snapPointer } from './tool-state.ts';

const SMALLEST_SIZE_METRES = 0.05;

function resizing(press: Pointer, frame: Frame, shares: Point, cursor: string): ToolState {
  const refs = movableRefs(press.view.scenario);
  const ignored = new Set(refs.map(keyOf));
  const keepsShape = refs.some(({ kind }) => kind === 'underlay');
  const size = sizeOf(frame);
  return dragging('Resize', 'Shift keeps the proportions · Alt resizes about the middle', cursor, (pointer) => {
    const fixed: Point = pointer.alt ? [0.5, 0.5] : [1 - shares[0], 1 - shares[1]];
    const snapped = snapPointer(pointer, { ignored });
    const reach = minus(intoFrame(frame, snapped.at), intoFrame(frame, pointOfFrame(frame, fixed)));
    const factors = [0, 1].map((axis) => {
      const before = (shares[axis] - fixed[axis]) * size[axis];
      return before === 0 ? undefined : Math.max(SMALLEST_SIZE_METRES / size[axis], reach[axis] / before);
    });
    const even = Math.max(factors[0] ?? 0, factors[1] ?? 0) || 1;
    const stretch: Point = pointer.shift || keepsShape ? [even, even] : [factors[0] ?? 1, factors[1] ?? 1];
    const scenario = transformed(pointer.view.scenario, refs, stretching(frame, fixed, stretch));
    return { scenario, snapped, paint: paintGrips };
  });
}

function rotating(press: Pointer, frame: Frame): ToolState {
  const refs = movableRefs(press.view.scenario);
  const centre = pointOfFrame(frame, [0.5, 0.5]);
  return dragging('Rotate', 'Shift keeps to 15°', 'grabbing', (pointer) => {
    const raw = frame.radians + angleOf(centre, pointer.at) - angleOf(centre, press.at);
    const degrees = Math.round(((pointer.shift ? steppedAngle(raw) : raw) * 180) / Math.PI);
    const turn = (degrees * Math.PI) / 180 - frame.radians;
    const text = `${formatNumber(((degrees + 540) % 360) - 180)}°`;
    return {
      scenario: transformed(pointer.view.scenario, refs, (point) => rotated(point, centre, turn)),
      paint: (context, view) => paintNote(context, view, text, plus(pointer.screen, [28, 22])),
    };
  });
}

function neighboursOf(item: MapThing, { contour, index }: Vertex): Point[] {
  const { points, closed } = contoursOf(item)[contour];
  const wrapped = (at: number): number => (closed ? (at + points.length) % points.length : at);
  return [index - 1, index + 1].flatMap((at) => (points[wrapped(at)] ? [points[wrapped(at)]] : []));
}

function movingPoint(scenario: Scenario, ref: MapRef, vertex: Vertex): ToolState {
  const [item] = thingsOf(scenario, [ref]);
  const neighbours = neighboursOf(item, vertex);
  const wall = item.kind === 'door' && wallsNear(scenario, getFloorId(), middleOf(item.thing), 0.05)[0];
  if (getEditor().reshaping) useEditor.setState({ reshaping: { ref, vertex } });
  return dragging('Move a point', 'Shift keeps to 15° · Ctrl suspends snapping', 'move', (pointer) => {
    const snapped = snapPointer(pointer, { from: neighbours[0], ownPoints: neighbours, ignored: keysOf([item]) });
    const at = wall ? nearestOnSegment(snapped.at, ...wall.segment) : snapped.at;
    const paint: Paint = (context, frame) => {
      paintGrips(context, frame);
      for (const neighbour of neighbours) paintLength(context, frame, [neighbour, at]);
    };
    const collapses = neighbours.some((neighbour) => distanceBetween(neighbour, at) < 1e-3);
    return { scenario: collapses ? scenario : moveVertex(scenario, ref, vertex, at), snapped, paint };
  });
}

export function draggingHandle(press: Pointer, handle: Handle): ToolState {
  const { scenario } = press.view;
  if (handle.type === 'resize') return resizing(press, handle.frame, handle.shares, cursorOf(handle));
  if (handle.type === 'rotate') return rotating(press, handle.frame);
  const { ref, vertex } = handle;
  return movingPoint(handle.type === 'midpoint' ? addVertex(scenario, ref, vertex) : scenario, ref, vertex);
}
