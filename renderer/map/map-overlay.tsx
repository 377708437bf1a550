import Konva from 'konva';
import type { ReactElement } from 'react';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import { Layer, Shape } from 'react-konva';
import type { Paint } from './view/scene.ts';
import { inWorld } from './view/scene.ts';
import type { PartOf } from './view/steady-picture.ts';
import { SteadyPicture, sameCamera, sameScene } from './view/steady-picture.ts';
import { useSurface } from './view/surface.ts';
import { loadedAssets } from './view/underlay-images.ts';

// Konva frowns on more than five layers; each of ours repaints on its own, which is what they are for.
Konva.showWarnings = false;

export interface MapOverlayProps {
  /** Called when it changes, when the camera moves and when `redrawOn` fires. Keep it stable with `useCallback`. */
  draw: Paint;
  /** In `world`, the default, the unit is the metre and y points up. In `screen`, use `frame.toScreen`. */
  space?: 'world' | 'screen';
  /** A store's `subscribe`, such as the clock's: repaints this layer alone, with no React render. */
  redrawOn?(listener: () => void): () => void;
  /**
   * For a picture that may be slow to paint, and is stretched during a zoom. Gives the part of the scenario that it
   * depends on: no other edit repaints it. Keep it stable.
   */
  steady?: PartOf;
}

/** A canvas of its own inside a `MapView`. */
export function MapOverlay({ draw, space = 'world', redrawOn, steady }: MapOverlayProps): ReactElement {
  const surface = useSurface();
  const layer = useRef<Konva.Layer>(null);
  const repaint = useCallback(() => void layer.current?.batchDraw(), []);
  const picture = useMemo(() => steady && new SteadyPicture(steady, repaint), [steady, repaint]);
  const repaintAfresh = useCallback(() => {
    picture?.forget();
    repaint();
  }, [picture, repaint]);

  useEffect(
    () =>
      surface.subscribe((frame, before) => {
        if (!steady || !sameScene(frame, before, steady) || !sameCamera(frame, before)) repaint();
      }),
    [surface, steady, repaint],
  );
  useEffect(() => loadedAssets.subscribe(repaintAfresh), [repaintAfresh]);
  useEffect(() => redrawOn?.(repaintAfresh), [redrawOn, repaintAfresh]);

  const sceneFunc = useMemo(() => {
    const paint: Paint =
      space === 'screen' ? draw : (context, frame) => inWorld(context, frame, [0, 0], () => draw(context, frame));
    return ({ _context: context }: Konva.Context): void => {
      const onScreen = context.canvas === layer.current?.getNativeCanvasElement();
      if (picture && onScreen) picture.paint(context, surface.getState(), paint);
      else paint(context, surface.getState());
    };
  }, [draw, space, surface, picture]);

  return (
    <Layer ref={layer} listening={false}>
      <Shape sceneFunc={sceneFunc} perfectDrawEnabled={false} />
    </Layer>
  );
}
