/** Feeds the pointer and the keys to the state of the current tool. */

import { createStore } from 'zustand/vanilla';
import type { Point } from '../../../core/scenario/map.ts';
import { cancelPreview, getCommittedScenario, useDocument, useWorkspace } from '../../document/index.ts';
import { showError } from '../../ui/index.ts';
import { studioCamera } from '../camera.ts';
import type { Pointer, ToolState } from '../tools/tool-state.ts';
import { TOOLS } from '../tools/tools.ts';
import { screenPointOf } from '../view/camera-gestures.ts';
import type { MapFrame, Paint } from '../view/scene.ts';
import { panAtEdges } from './edge-pan.ts';
import { getEditor, useEditor } from './editor-store.ts';

/** Counts events, so that the tool's feedback is painted again. */
export const toolEvents = createStore(() => 0);

let state: ToolState | undefined;
let latest: Pointer | undefined;
let isHandling = false;

/** The pointer, while it is over the map. */
export const latestPointer = (): Pointer | undefined => latest;
export const isMidGesture = (): boolean => Boolean(state?.busy);
const toolCursor = (): string => state?.cursor ?? 'crosshair';

export const paintTool: Paint = (context, frame) => state?.paint?.(context, frame);

function enter(next: ToolState | undefined): void {
  state = next ?? state;
  if (state && state.hint !== getEditor().hint) useEditor.setState({ hint: state.hint });
  toolEvents.setState((count) => count + 1);
}

/** Drops the gesture under way. */
export function restartTool(): void {
  cancelPreview();
  enter(TOOLS[getEditor().tool].start());
}

function handle(work: (current: ToolState) => ToolState | undefined): void {
  if (!state) return;
  const { tool } = getEditor();
  isHandling = true;
  try {
    const next = work(state);
    if (getEditor().tool === tool) enter(next);
  } catch (error) {
    showError(error);
    restartTool();
  } finally {
    isHandling = false;
  }
}

type PointerEventName = 'down' | 'move' | 'up' | 'doubleClick';

function send(name: PointerEventName, pointer: Pointer): void {
  handle((current) => current[name]?.(pointer));
}

type Modifiers = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

function pointerAt(frame: MapFrame, screen: Point, keys: Modifiers): Pointer {
  const view = { ...frame, scenario: getCommittedScenario() };
  return {
    view,
    screen,
    at: view.toWorld(screen),
    shift: keys.shiftKey,
    ctrl: keys.ctrlKey || keys.metaKey,
    alt: keys.altKey,
  };
}

function listenToPointer(element: HTMLElement, frame: () => MapFrame, signal: AbortSignal): void {
  const on = (type: string, name: PointerEventName): void => {
    const listener = (event: Event): void => {
      if (!(event instanceof MouseEvent) || (name !== 'move' && event.button !== 0)) return;
      if (name === 'down') element.setPointerCapture((event as PointerEvent).pointerId);
      latest = pointerAt(frame(), screenPointOf(element, event), event);
      send(name, latest);
    };
    element.addEventListener(type, listener, { signal });
  };
  on('pointerdown', 'down');
  on('pointermove', 'move');
  on('pointerup', 'up');
  on('dblclick', 'doubleClick');
  element.addEventListener('pointercancel', restartTool, { signal });
  const onLeave = (): void => {
    if (isMidGesture()) return;
    latest = undefined;
    restartTool();
  };
  element.addEventListener('pointerleave', onLeave, { signal });
  const onPan = (event: PointerEvent): void => {
    latest = pointerAt(frame(), screenPointOf(element, event), event);
    send('move', latest);
  };
  panAtEdges({ element, camera: studioCamera, isDragging: isMidGesture, onPan }, signal);
}

const MODIFIER_KEYS = ['Shift', 'Control', 'Meta', 'Alt'];

/** In the capture phase: a key that a tool takes is marked as handled, and the window leaves it alone. */
function listenToKeys(element: HTMLElement, frame: () => MapFrame, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    if (MODIFIER_KEYS.includes(event.key)) {
      if (!latest) return;
      latest = pointerAt(frame(), latest.screen, event);
      send('move', latest);
      return;
    }
    if (event.type !== 'keydown' || (event.target !== element && event.target !== document.body)) return;
    const isUndo = (event.ctrlKey || event.metaKey) && event.key === 'z';
    const key = isUndo && isMidGesture() ? 'Backspace' : event.key;
    if (key !== 'Backspace' && (event.ctrlKey || event.metaKey || event.altKey)) return;
    const pointer = pointerAt(frame(), latest?.screen ?? [frame().width / 2, frame().height / 2], event);
    const wasBusy = isMidGesture();
    handle((current) => {
      const next = current.key?.(key, pointer);
      if (next || (wasBusy && (key === 'Backspace' || key === 'Delete'))) event.preventDefault();
      return next;
    });
  };
  window.addEventListener('keydown', onKey, { signal, capture: true });
  window.addEventListener('keyup', onKey, { signal, capture: true });
}

/** Returns the function that stops it. */
export function driveTools(element: HTMLElement, frame: () => MapFrame): () => void {
  const stopping = new AbortController();
  listenToPointer(element, frame, stopping.signal);
  listenToKeys(element, frame, stopping.signal);
  const subscriptions = [
    useEditor.subscribe(({ tool }, before) => {
      if (tool === before.tool) return;
      restartTool();
      if (latest && !isHandling) send('move', latest);
    }),
    // A gesture is computed from the document and the floor at its start, so it cannot outlive them.
    useDocument.subscribe(({ editCount, variantId }, before) => {
      if (!isHandling && (editCount !== before.editCount || variantId !== before.variantId)) restartTool();
    }),
    useWorkspace.subscribe(({ floor }, before) => !isHandling && floor !== before.floor && restartTool()),
    toolEvents.subscribe(() => element.style.setProperty('--map-cursor', toolCursor())),
  ];
  restartTool();
  return () => {
    stopping.abort();
    for (const unsubscribe of subscriptions) unsubscribe();
    cancelPreview();
    [state, latest] = [undefined, undefined];
  };
}
