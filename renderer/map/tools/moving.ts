import { distanceBetween } from '../../../core/common/geometry.ts';
import { middleOf } from '../../../core/scenario/edits/map-attachments.ts';
import { repeated } from '../../../core/scenario/edits/map-copies.ts';
import { direction, dot, minus, plus, times } from '../../../core/scenario/edits/map-geometry.ts';
import { moved, reshaped } from '../../../core/scenario/edits/map-reshape.ts';
import { mergedNodes } from '../../../core/scenario/edits/map-roadmap.ts';
import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { keyOf, keysOf, refOf, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Door, Point, RoadmapNode } from '../../../core/scenario/map.ts';
import { lengthInWords, paintNote } from '../editor/feedback.ts';
import { movableRefs } from '../editor/movable.ts';
import { markerAt, outlineOf } from '../editor/picking.ts';
import { doorSeat, placeSeat } from '../editor/seating.ts';
import type { Snap } from '../editor/snapping.ts';
import { snap, snapShift } from '../editor/snapping.ts';
import type { Paint } from '../view/scene.ts';
import { dragging } from './dragging.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { snapOptionsOf } from './tool-state.ts';

const MOST_SNAPPED_POINTS = 12;
const HINT = 'Shift keeps to 15° · Ctrl suspends snapping · Alt leaves a copy';

/** A door slides along its wall, or jumps into another. It keeps the side that it swings to. */
function movingDoor(press: Pointer, door: Door): ToolState {
  const along = direction(door.from, door.to);
  const grip = times(along, dot(minus(middleOf(door), press.at), along));
  return dragging('Move a door', 'It slides along the nearest wall', 'default', ({ view, at, ctrl }) => {
    const seat = doorSeat(view, plus(at, grip), distanceBetween(door.from, door.to), ctrl, 40);
    const ref: MapRef = { kind: 'door', id: door.id };

    if (!seat) return { scenario: moved(view.scenario, [ref], minus(at, press.at)) };
    const [from, to] = dot(direction(...seat.span), along) < -0.9 ? [seat.span[1], seat.span[0]] : seat.span;
    return { scenario: reshaped(view.scenario, [{ kind: 'door', thing: { ...door, from, to } }]) };
  });
}

/** A node that is dropped on another joins it. */
function movingNode(press: Pointer, node: RoadmapNode): ToolState {
  const ref: MapRef = { kind: 'roadmapNode', id: node.id };
  return dragging('Move a node', 'Drop it on another node to join them', 'default', (pointer) => {
    const { view } = pointer;
    const other = pointer.ctrl ? undefined : markerAt(view, 'roadmapNode', pointer.at, node.id);
    if (other) return { scenario: mergedNodes(view.scenario, other.thing.id, [node.id]), refs: [refOf(other)] };
    const options = snapOptionsOf(pointer, { from: node.at, ignored: new Set([keyOf(ref)]) });
    const snapped = snap(view, plus(node.at, minus(pointer.at, press.at)), options);
    return { scenario: moved(view.scenario, [ref], minus(snapped.at, node.at)), snapped };
  });
}

/** Undefined if nothing that is selected can move. */
export function moving(press: Pointer): ToolState | undefined {
  const { scenario } = press.view;
  const refs = movableRefs(scenario);
  const items = thingsOf(scenario, refs);
  const [only] = items.length === 1 ? items : [];
  if (only?.kind === 'door' && !press.alt) return movingDoor(press, only.thing);
  if (only?.kind === 'roadmapNode') return movingNode(press, only.thing);
  const ignored = keysOf(items);
  const grips = items
    .flatMap(outlineOf)
    .sort((a, b) => distanceBetween(a, press.at) - distanceBetween(b, press.at))
    .slice(0, MOST_SNAPPED_POINTS);
  if (grips.length === 0) return undefined;

  function shiftOf(pointer: Pointer): Snap & { shift: Point } {
    const raw = minus(pointer.at, press.at);
    const options = snapOptionsOf(pointer, { from: grips[0], ignored: pointer.alt ? undefined : ignored });
    if (only?.kind !== 'place' || only.thing.area) return snapShift(pointer.view, grips, raw, options);
    const snapped = placeSeat(pointer.view, plus(only.thing.at, raw), options);
    return { ...snapped, shift: minus(snapped.at, only.thing.at) };
  }

  return dragging('Move', HINT, 'default', (pointer) => {
    const snapped = shiftOf(pointer);
    const paint: Paint = (context, frame) =>
      paintNote(context, frame, lengthInWords(Math.hypot(...snapped.shift)), plus(pointer.screen, [36, 26]));
    if (pointer.alt) return { ...repeated(scenario, refs, pointer.view.floorId, snapped.shift), snapped, paint };
    return { scenario: moved(scenario, refs, snapped.shift), snapped, paint };
  });
}
