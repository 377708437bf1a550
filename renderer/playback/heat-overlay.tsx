import { type ReactElement, useCallback } from 'react';
import { type HeatMap, heatPixels } from '../../core/analysis/maps/heat-map.ts';
import { cachedBy } from '../../core/common/cached.ts';
import { type MapFrame, MapOverlay, type Paint } from '../map/index.ts';

const pictureOf = cachedBy((heat: HeatMap): HTMLCanvasElement => {
  const { columns: width, rows: height } = heat.grid;
  const picture = Object.assign(document.createElement('canvas'), { width, height });
  picture.getContext('2d')?.putImageData(new ImageData(heatPixels(heat), width, height), 0, 0);
  return picture;
});

/** On a context in screen coordinates. */
export function paintHeat(context: CanvasRenderingContext2D, view: MapFrame, heat: HeatMap): void {
  const { west, south, columns, rows, cellMetres } = heat.grid;
  const cellPixels = cellMetres * view.pixelsPerMetre;
  context.save();
  context.globalAlpha = 0.85;
  context.imageSmoothingEnabled = cellPixels < 2;
  context.drawImage(
    pictureOf(heat),
    ...view.toScreen([west, south + rows * cellMetres]),
    columns * cellPixels,
    rows * cellPixels,
  );
  context.restore();
}

export function HeatOverlay({ heat }: { heat: HeatMap }): ReactElement {
  const draw = useCallback<Paint>((context, view) => paintHeat(context, view, heat), [heat]);
  return <MapOverlay draw={draw} space="screen" />;
}
