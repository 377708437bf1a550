import { distanceBetween } from '../../../core/common/geometry.ts';
import { minus } from '../../../core/scenario/edits/map-geometry.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { isTyping } from '../../ui/index.ts';
import type { Camera } from '../camera.ts';
import { panCamera, zoomCamera } from '../camera.ts';
import type { MapFrame } from './scene.ts';

const WHEEL_ZOOM_PER_PIXEL = 0.0018;
/** A pinch on a touchpad comes as small wheel steps with Ctrl held. */
const PINCH_ZOOM_PER_PIXEL = 0.01;
const PIXELS_PER_WHEEL_LINE = 32;
export const DRAG_THRESHOLD_PIXELS = 4;

export function screenPointOf(element: Element, event: { clientX: number; clientY: number }): Point {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

export interface CameraGestures {
  element: HTMLElement;
  camera: Camera;
  frame(): MapFrame;
  /** Whether the left button pans too, as it does where no tool needs it. */
  dragPans(): boolean;
  onClick(event: PointerEvent): void;
}

function listenToWheel({ element, camera, frame }: CameraGestures, signal: AbortSignal): void {
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      panCamera(camera, -event.deltaX, 0);
      return;
    }
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : PIXELS_PER_WHEEL_LINE);
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? PINCH_ZOOM_PER_PIXEL : WHEEL_ZOOM_PER_PIXEL;
    zoomCamera(camera, Math.exp(-pixels * rate), frame().toWorld(screenPointOf(element, event)));
  };
  element.addEventListener('wheel', onWheel, { passive: false, signal });
}

function listenToSpace(element: HTMLElement, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.code !== 'Space' || isTyping(event.target)) return;
    element.toggleAttribute('data-space', event.type === 'keydown');
  };
  window.addEventListener('keydown', onKey, { signal, capture: true });
  window.addEventListener('keyup', onKey, { signal, capture: true });
  window.addEventListener('blur', () => element.removeAttribute('data-space'), { signal });
}

/** Listens in the capture phase, so that a pan never reaches a tool. */
function listenToDrags(gestures: CameraGestures, signal: AbortSignal): void {
  const { element, camera, frame } = gestures;
  const pointers = new Map<number, Point>();
  let travelledPixels = 0;

  const onDown = (event: PointerEvent): void => {
    const onlyPans = event.button === 1 || element.hasAttribute('data-space');
    if (!onlyPans && !(event.button === 0 && gestures.dragPans())) return;
    event.stopImmediatePropagation();
    if (event.button === 1) event.preventDefault();
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, screenPointOf(element, event));
    travelledPixels = onlyPans || pointers.size > 1 ? Infinity : 0;
  };
  const onMove = (event: PointerEvent): void => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    event.stopImmediatePropagation();
    const now = screenPointOf(element, event);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, now);
    travelledPixels += distanceBetween(before, now);
    if (travelledPixels < DRAG_THRESHOLD_PIXELS) return;
    element.toggleAttribute('data-panning', true);
    if (!other) panCamera(camera, ...minus(now, before));
    else
      zoomCamera(camera, distanceBetween(now, other) / (distanceBetween(before, other) || 1), frame().toWorld(other));
  };
  const onUp = (event: PointerEvent): void => {
    if (!pointers.delete(event.pointerId)) return;
    event.stopImmediatePropagation();
    element.removeAttribute('data-panning');
    if (event.type === 'pointerup' && travelledPixels < DRAG_THRESHOLD_PIXELS) gestures.onClick(event);
  };
  const options = { signal, capture: true };
  element.addEventListener('pointerdown', onDown, options);
  element.addEventListener('pointermove', onMove, options);
  element.addEventListener('pointerup', onUp, options);
  element.addEventListener('pointercancel', onUp, options);
}

/** Returns the function that stops listening. */
export function listenToCameraGestures(gestures: CameraGestures): () => void {
  const stopping = new AbortController();
  listenToWheel(gestures, stopping.signal);
  listenToSpace(gestures.element, stopping.signal);
  listenToDrags(gestures, stopping.signal);
  return () => stopping.abort();
}
