import Flatbush from 'flatbush';
import { boundsOf } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';

/** Finds the positions of the outlines whose boxes reach the box round some points. */
export function indexOfBoxes(outlines: Point[][]): (points: Point[], marginMetres?: number) => number[] {
  if (outlines.length === 0) return () => [];
  const index = new Flatbush(outlines.length);
  for (const { minX, minY, maxX, maxY } of outlines.map(boundsOf)) index.add(minX, minY, maxX, maxY);
  index.finish();
  return (points, margin = 0) => {
    const { minX, minY, maxX, maxY } = boundsOf(points);
    return index.search(minX - margin, minY - margin, maxX + margin, maxY + margin);
  };
}
