import { createContext, useContext } from 'react';
import type { StoreApi } from 'zustand/vanilla';
import type { MapFrame } from './scene.ts';

/** The frame that a map's layers paint. A store, so that moving the camera renders no React. */
export type Surface = StoreApi<MapFrame>;

export const SurfaceContext = createContext<Surface | undefined>(undefined);

export function useSurface(): Surface {
  const surface = useContext(SurfaceContext);
  if (!surface) throw new Error('This belongs inside a MapView');
  return surface;
}
