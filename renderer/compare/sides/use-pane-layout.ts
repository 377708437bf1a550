import { useEffect, useRef } from 'react';
import { useCommittedScenario } from '../../document/index.ts';
import { fitted, zoomCamera } from '../../map/camera.ts';
import { fitCamera, studioCamera } from '../../map/index.ts';
import { extentOf } from '../../map/view/spatial-index.ts';
import type { Size } from '../../ui/use-size.ts';

/** What a pane's title and legend take from its height. */
const FRAME_PIXELS = 80;

/**
 * How many columns of panes show the map largest. The studio's camera is halved while they are on screen, so that a
 * pane shows the part of the map that the whole view did.
 */
export function usePaneColumns(sideCount: number, { width, height }: Size): number {
  const extent = extentOf(useCommittedScenario());
  const scaleWith = (columns: number): number => {
    const rows = Math.ceil(Math.max(2, sideCount) / columns);
    return fitted(extent, { width: width / columns, height: height / rows - FRAME_PIXELS }).pixelsPerMetre;
  };
  const columns = sideCount === 2 && scaleWith(1) > 1.1 * scaleWith(2) ? 1 : 2;
  const wholeScale = useRef(0);
  wholeScale.current = scaleWith(columns);
  const layout = width > 0 ? `${columns} ${sideCount > 2}` : undefined;
  useEffect(() => {
    if (!layout) return undefined;
    const showsEverything = (): boolean => studioCamera.getState().pixelsPerMetre <= 1.3 * wholeScale.current;
    if (!studioCamera.getState().wanted) zoomCamera(studioCamera, 0.5);
    if (showsEverything()) fitCamera(studioCamera);
    return () => (showsEverything() ? fitCamera(studioCamera) : zoomCamera(studioCamera, 2));
  }, [layout]);
  return columns;
}
