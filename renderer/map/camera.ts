import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Bounds } from '../../core/common/geometry.ts';
import { clamp } from '../../core/common/numbers.ts';
import type { Point } from '../../core/scenario/map.ts';
import type { Size } from '../ui/use-size.ts';

export interface CameraState {
  /** The point in the middle of the view, so that views of different sizes can share a camera. */
  centre: Point;
  pixelsPerMetre: number;
  /** A box that the next view to be laid out should fit; `everything` until the camera has been placed. */
  wanted?: Bounds | 'everything';
  /** The box last fitted, until the camera is moved. A view of another size fits it again. */
  framed?: Bounds;
}

export type Camera = StoreApi<CameraState>;

const MIN_PIXELS_PER_METRE = 0.005;
const MAX_PIXELS_PER_METRE = 600;
const MAX_FITTED_PIXELS_PER_METRE = 48;
const BLANK_SHEET: CameraState = { centre: [20, 12], pixelsPerMetre: 14 };

const clampScale = (scale: number): number => clamp(scale, MIN_PIXELS_PER_METRE, MAX_PIXELS_PER_METRE);

export function createCamera(): Camera {
  return createStore<CameraState>(() => ({ ...BLANK_SHEET, wanted: 'everything' }));
}

/** The camera of every view of the open project, so that the map stays put from one view to the next. */
export const studioCamera: Camera = createCamera();

export function fitCamera(camera: Camera, box?: Bounds): void {
  camera.setState({ wanted: box ?? 'everything' });
}

export function centreCamera(camera: Camera, centre: Point, minPixelsPerMetre = 0): void {
  const pixelsPerMetre = Math.max(minPixelsPerMetre, camera.getState().pixelsPerMetre);
  camera.setState({ centre, pixelsPerMetre, wanted: undefined, framed: undefined });
}

export function fitted(box: Bounds | undefined, { width, height }: Size): CameraState {
  if (!box) return { ...BLANK_SHEET, wanted: undefined, framed: undefined };
  const margin = Math.min(56, width / 12, height / 12);
  const scale = Math.min((width - 2 * margin) / (box.maxX - box.minX), (height - 2 * margin) / (box.maxY - box.minY));
  return {
    centre: [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2],
    pixelsPerMetre: clampScale(Math.min(MAX_FITTED_PIXELS_PER_METRE, scale)),
    wanted: undefined,
    framed: box,
  };
}

export function panCamera(camera: Camera, rightPixels: number, downPixels: number): void {
  const { centre, pixelsPerMetre } = camera.getState();
  camera.setState({
    centre: [centre[0] - rightPixels / pixelsPerMetre, centre[1] + downPixels / pixelsPerMetre],
    framed: undefined,
  });
}

/** The point `about` stays where it is on screen. */
export function zoomCamera(camera: Camera, factor: number, about: Point = camera.getState().centre): void {
  const { centre, pixelsPerMetre } = camera.getState();
  const next = clampScale(pixelsPerMetre * factor);
  const kept = pixelsPerMetre / next;
  camera.setState({
    centre: [about[0] + (centre[0] - about[0]) * kept, about[1] + (centre[1] - about[1]) * kept],
    pixelsPerMetre: next,
    framed: undefined,
  });
}

/** What a camera shows in a view of some size. Screen coordinates are CSS pixels from the top left corner. */
export interface Viewport extends Size {
  pixelsPerMetre: number;
  /** The size of one pixel in metres: multiply line widths by it. */
  pixel: number;
  box: Bounds;
  toScreen(point: Point): Point;
  toWorld(point: Point): Point;
}

export function viewportOf({ centre, pixelsPerMetre }: CameraState, { width, height }: Size): Viewport {
  const pixel = 1 / pixelsPerMetre;
  const left = centre[0] - (width / 2) * pixel;
  const top = centre[1] + (height / 2) * pixel;
  return {
    width,
    height,
    pixelsPerMetre,
    pixel,
    box: { minX: left, minY: top - height * pixel, maxX: left + width * pixel, maxY: top },
    toScreen: ([x, y]) => [(x - left) * pixelsPerMetre, (top - y) * pixelsPerMetre],
    toWorld: ([x, y]) => [left + x * pixel, top - y * pixel],
  };
}

/** The largest of 1, 2 and 5 times a power of ten that is at most `metres`. */
export function roundLength(metres: number): number {
  const power = 10 ** Math.floor(Math.log10(metres));
  return power * ([5, 2].find((step) => step * power <= metres) ?? 1);
}

/** The step of the grid that is drawn, and snapped to. */
export const gridMetres = (pixelsPerMetre: number): number => roundLength(26 / pixelsPerMetre);
