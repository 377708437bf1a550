import { clamp } from '../../../core/common/numbers.ts';
import { type Camera, panCamera } from '../camera.ts';
import { DRAG_THRESHOLD_PIXELS, screenPointOf } from '../view/camera-gestures.ts';

const EDGE_PIXELS = 12;
/** The view moves faster the further out the pointer is, up to this far. */
const FULL_SPEED_PIXELS = 48;
const MOST_PIXELS_A_SECOND = 700;
const LONGEST_FRAME_SECONDS = 0.1;

/** From -1 past the near edge to 1 past the far one; 0 inside. */
function overshoot(position: number, length: number): number {
  const pixels = position - clamp(position, EDGE_PIXELS, length - EDGE_PIXELS);
  return clamp(pixels / FULL_SPEED_PIXELS, -1, 1);
}

interface EdgePan {
  element: HTMLElement;
  camera: Camera;
  isDragging(): boolean;
  /** The pointer is now over another point of the map, though it has not moved. */
  onPan(event: PointerEvent): void;
}

/** Pans for as long as a drag is held at the edge of the view, or beyond it. */
export function panAtEdges({ element, camera, isDragging, onPan }: EdgePan, signal: AbortSignal): void {
  let press: PointerEvent | undefined;
  let held: PointerEvent | undefined;
  let isStepping = false;

  function step(lastMs: number): void {
    isStepping = false;
    if (!held || signal.aborted || !isDragging()) return;
    const [x, y] = screenPointOf(element, held);
    const [right, down] = [overshoot(x, element.clientWidth), overshoot(y, element.clientHeight)];
    if (right === 0 && down === 0) return;
    const nowMs = performance.now();
    const pixels = MOST_PIXELS_A_SECOND * Math.min(LONGEST_FRAME_SECONDS, (nowMs - lastMs) / 1000);
    panCamera(camera, -right * pixels, -down * pixels);
    onPan(held);
    stepSoon(nowMs);
  }

  function stepSoon(nowMs: number): void {
    if (!isStepping) requestAnimationFrame(() => step(nowMs));
    isStepping = true;
  }

  function onMove(event: PointerEvent): void {
    if (!press) return;
    if (!held && Math.hypot(event.x - press.x, event.y - press.y) < DRAG_THRESHOLD_PIXELS) return;
    held = event;
    stepSoon(performance.now());
  }

  function onButton(event: PointerEvent): void {
    press = event.type === 'pointerdown' && event.button === 0 ? event : undefined;
    held = undefined;
  }

  element.addEventListener('pointermove', onMove, { signal });
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const)
    element.addEventListener(type, onButton, { signal });
}
