import { cornersOf } from '../../../core/common/bounds.ts';
import { boundsOf } from '../../../core/common/geometry.ts';
import { addVertex } from '../../../core/scenario/edits/map-reshape.ts';
import { splitEdge } from '../../../core/scenario/edits/map-roadmap.ts';
import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { isMapRef, keyOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { SelectionRef } from '../../document/index.ts';
import { editTo, getSelection, select } from '../../document/index.ts';
import { showDockTab } from '../../shell/window-state.ts';
import { editPoints } from '../editor/actions.ts';
import { commitAdded, getEditor, pickableKinds, useEditor } from '../editor/editor-store.ts';
import { paintDraft, paintOutlines } from '../editor/feedback.ts';
import type { Handle } from '../editor/handles.ts';
import { cursorOf, handleAt, paintGrips } from '../editor/handles.ts';
import type { Hit } from '../editor/picking.ts';
import { hitAt, isBackground, refsIn } from '../editor/picking.ts';
import { shownRoutes } from '../editor/shown-routes.ts';
import { problemAt } from '../overlays/problem-markers.tsx';
import { routeAt } from '../routes-overlay.tsx';
import { draggingHandle } from './handling.ts';
import { moving } from './moving.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { hasDragged } from './tool-state.ts';

const sameRef = (a: SelectionRef, b: SelectionRef): boolean => keyOf(a) === keyOf(b);
const isSelected = (ref: SelectionRef): boolean => getSelection().some((other) => sameRef(other, ref));

/** Ctrl reaches through a place to the door under it. */
function thingAt({ view, at, ctrl }: Pointer): Hit | undefined {
  return hitAt(
    view,
    pickableKinds().filter((kind) => !ctrl || kind !== 'place'),
    at,
  );
}

/** A route lies over the ground, and under everything else. */
export function hitOf(pointer: Pointer): Hit | undefined {
  const { view, at } = pointer;
  const hit = thingAt(pointer);
  if (hit && !hit.inside && !isBackground(view, hit)) return hit;
  const route = routeAt(shownRoutes.getState(), { at, pixel: view.pixel }, view.floorOpacity);
  return route ? { ref: { kind: 'agent', id: route.id } } : hit;
}

function marquee(press: Pointer): ToolState {
  const kept = press.shift ? getSelection() : [];
  let box = boundsOf([press.at]);
  let touched: MapRef[] = [];
  return {
    hint: 'Selects what it touches',
    cursor: 'default',
    busy: true,
    move({ view, at }) {
      box = boundsOf([press.at, at]);
      touched = refsIn(view, pickableKinds(), box);
      return undefined;
    },
    up() {
      const keys = new Set(kept.map(keyOf));
      select([...kept, ...touched.filter((ref) => !keys.has(keyOf(ref)))]);
      return selectTool();
    },
    paint(context, frame) {
      paintOutlines(context, frame, touched, 1.5);
      paintDraft(context, frame, cornersOf(box), true);
    },
  };
}

function click(hit: Hit | undefined, { shift }: Pointer): void {
  if (!shift) select(hit ? [hit.ref] : []);
  else if (hit && !isSelected(hit.ref)) select([...getSelection(), hit.ref]);
  else if (hit) select(getSelection().filter((ref) => !sameRef(ref, hit.ref)));
}

/** A drag's release leads back to this tool. */
function thenSelecting(drag: ToolState | undefined): ToolState {
  return drag ? { ...drag, up: (pointer) => drag.up?.(pointer) ?? selectTool() } : selectTool();
}

function dragFrom(press: Pointer): ToolState {
  const hit = hitAt(press.view, pickableKinds(), press.at);
  if (!hit || (!isSelected(hit.ref) && isBackground(press.view, hit))) return marquee(press);
  if (!isSelected(hit.ref)) click(hit, press);
  return thenSelecting(moving(press));
}

/** The button is down: a click, until the pointer moves. */
function pointing(press: Pointer, handle: Handle | undefined): ToolState {
  return {
    hint: '',
    cursor: handle ? cursorOf(handle) : 'default',
    busy: true,
    move(pointer) {
      if (!hasDragged(press, pointer)) return undefined;
      const drag = handle ? thenSelecting(draggingHandle(press, handle)) : dragFrom(press);
      return drag.move?.(pointer) ?? drag;
    },
    up({ view }) {
      if (handle?.type === 'midpoint') editTo('Add a point', addVertex(view.scenario, handle.ref, handle.vertex));
      if (!handle || handle.type === 'resize') click(hitOf(press), press);
      else if (handle.type !== 'rotate' && getEditor().reshaping) {
        useEditor.setState({ reshaping: { ref: handle.ref, vertex: handle.vertex } });
      }
      return selectTool();
    },
    paint: paintGrips,
  };
}

/** A door or a place on the side of a selected room is still there to be picked. */
function gripOf(pointer: Pointer): Handle | undefined {
  const handle = handleAt(pointer.view, pointer.at);
  if (handle?.type !== 'resize' || !handle.shares.includes(0.5)) return handle;
  const hit = hitAt(pointer.view, pickableKinds(), pointer.at);
  return hit && (hit.ref.kind === 'door' || hit.ref.kind === 'place') && !isSelected(hit.ref) ? undefined : handle;
}

function doubleClick({ view, at }: Pointer): ToolState {
  const ref = hitAt(view, pickableKinds(), at)?.ref;
  if (ref?.kind === 'roadmapEdge') commitAdded('Split an edge', splitEdge(view.scenario, Number(ref.id), at));
  else if (ref && !getEditor().reshaping) {
    select([ref]);
    editPoints();
  }
  return selectTool();
}

export function selectTool(): ToolState {
  let hovered: Hit | undefined;
  const state: ToolState = {
    hint: '',
    cursor: 'default',
    move(pointer) {
      const handle = gripOf(pointer);
      hovered = handle ? undefined : hitOf(pointer);
      state.cursor = handle ? cursorOf(handle) : hovered?.ref.kind === 'agent' ? 'pointer' : 'default';
      if (hovered && isBackground(pointer.view, hovered)) hovered = undefined;
      return undefined;
    },
    down(pointer) {
      const handle = gripOf(pointer);
      const problem = handle ? undefined : problemAt(pointer.screen)?.problem;
      if (!problem) return pointing(pointer, handle);
      if (problem.subject && isMapRef(problem.subject)) select([problem.subject]);
      else showDockTab('problems');
      return undefined;
    },
    doubleClick,
    key: (key) => (key === 'Enter' && editPoints() ? selectTool() : undefined),
    paint(context, frame) {
      if (hovered) paintOutlines(context, frame, [hovered.ref], 1.25);
      paintGrips(context, frame);
    },
  };
  return state;
}
