import { useReactFlow } from '@xyflow/react';
import { useEffect, useRef } from 'react';
import type { Size } from '../ui/use-size.ts';
import { type Layout, layoutAround, type PlacedNode } from './tree-layout.ts';
import { useTreeState } from './tree-state.ts';

const MARGIN = { side: 22, top: 18, bottom: 62 };
/** Below this, words cannot be read; a larger tree is panned, unless the designer asks to see it all. */
const SMALLEST_UNASKED_ZOOM = 0.6;
const READING_ZOOM = 0.85;
export const SMALLEST_ZOOM = 0.05;

/** How far to shift the span from `start` to `end` so that it lies between `low` and `high`. */
const shiftInto = (start: number, end: number, low: number, high: number): number =>
  Math.max(low - start, Math.min(0, high - end));

/** Keeps the tree fitted until the designer pans or zooms, and the selected step in sight. Call the result when they do. */
export function useTreeCamera(placed: PlacedNode[], selected: Layout | undefined, size: Size): () => void {
  const flow = useReactFlow();
  const fits = useTreeState((state) => state.fits);
  const camera = useRef({ fits, smallestZoom: SMALLEST_UNASKED_ZOOM, isFree: false });

  useEffect(() => {
    if (size.width === 0) return;
    if (camera.current.fits !== fits) camera.current = { fits, smallestZoom: SMALLEST_ZOOM, isFree: false };
    const [width, height] = [size.width - 2 * MARGIN.side, size.height - MARGIN.top - MARGIN.bottom];
    const tree = layoutAround(placed);
    const fitting = Math.min(1, width / tree.width, height / tree.height);
    let { x, y, zoom } = flow.getViewport();
    const isTooLarge = fitting < camera.current.smallestZoom;
    const wanted = isTooLarge
      ? Math.max(camera.current.smallestZoom, Math.min(READING_ZOOM, width / tree.width))
      : fitting;
    if (!camera.current.isFree && !(isTooLarge && zoom === wanted)) {
      zoom = wanted;
      x = MARGIN.side + Math.max(0, width - tree.width * zoom) / 2;
      y = MARGIN.top + Math.max(0, height - tree.height * zoom) / 2;
    }
    if (selected) {
      x += shiftInto(x + selected.x * zoom, x + (selected.x + selected.width) * zoom, MARGIN.side, MARGIN.side + width);
      y += shiftInto(y + selected.y * zoom, y + (selected.y + selected.height) * zoom, MARGIN.top, MARGIN.top + height);
    }
    void flow.setViewport({ x, y, zoom });
  }, [flow, placed, selected, size, fits]);

  return () => {
    camera.current.isFree = true;
  };
}
