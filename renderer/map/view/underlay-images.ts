import { createStore } from 'zustand/vanilla';
import { cornersOf } from '../../../core/common/bounds.ts';
import { rotated } from '../../../core/scenario/edits/map-geometry.ts';
import type { Ring, Underlay } from '../../../core/scenario/map.ts';

const KEPT_IMAGES = 24;
const images = new Map<string, HTMLImageElement>();

/** Counts the images that have arrived, so that views paint again. */
export const loadedAssets = createStore(() => 0);
const noteLoadedAsset = (): void => loadedAssets.setState((count) => count + 1);

/** Undefined until it is decoded. Anything but inline data is ignored: a project must not reach the network. */
export function imageOf({ image: url }: Pick<Underlay, 'image'>): HTMLImageElement | undefined {
  let image = images.get(url);
  if (!image && url.startsWith('data:image/')) {
    image = Object.assign(new Image(), { onload: noteLoadedAsset, src: url });
    images.set(url, image);
    if (images.size > KEPT_IMAGES) images.delete([...images.keys()][0]);
  }
  return image?.complete && image.naturalWidth > 0 ? image : undefined;
}

export const radiansOf = (underlay: Underlay): number => ((underlay.rotation ?? 0) * Math.PI) / 180;

export function underlayCorners(underlay: Underlay): Ring {
  const image = imageOf(underlay);
  const [left, top] = underlay.at;
  const width = (image?.naturalWidth ?? 0) * underlay.metresPerPixel;
  const height = (image?.naturalHeight ?? 0) * underlay.metresPerPixel;
  return cornersOf({ minX: left, minY: top - height, maxX: left + width, maxY: top }).map((corner) =>
    rotated(corner, underlay.at, radiansOf(underlay)),
  );
}
