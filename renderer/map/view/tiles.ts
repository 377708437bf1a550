import { boxAround, centreOf, overlaps } from '../../../core/common/bounds.ts';
import { cachedBy, remembered } from '../../../core/common/cached.ts';
import { type Bounds, signedArea } from '../../../core/common/geometry.ts';
import { breadthOf, contoursOf, type MapThing, paintedBoxOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import type { Viewport } from '../camera.ts';
import { inWorld } from './scene.ts';
import type { ThingIndex } from './spatial-index.ts';

const TILE_METRES = 120;

/** Neighbouring things of one breadth as one path, so that a town takes some hundred canvas calls. */
export interface Tile {
  items: MapThing[];
  box: Bounds;
  origin: Point;
  breadth: number;
  path?: Path2D;
}

/** By a tile's first thing, so that an edit rebuilds only the tiles that it touches. */
const earlierTiles = new WeakMap<object, Tile>();

function tileOf(items: MapThing[]): Tile {
  const earlier = earlierTiles.get(items[0].thing);
  const same = earlier?.items.length === items.length && items.every((it, at) => it.thing === earlier.items[at].thing);
  if (same) return earlier;
  const box = boxAround(items.map(paintedBoxOf)) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const tile = { items, box, origin: centreOf(box), breadth: breadthOf(items[0]) };
  earlierTiles.set(items[0].thing, tile);
  return tile;
}

const tilesOf = cachedBy((index: ThingIndex): Tile[] => {
  const groups = new Map<string, MapThing[]>();
  for (const item of index.items) {
    const [x, y] = centreOf(paintedBoxOf(item));
    const key = `${Math.floor(x / TILE_METRES)} ${Math.floor(y / TILE_METRES)} ${breadthOf(item)}`;
    remembered(groups, key, () => []).push(item);
  }
  return [...groups.values()].map(tileOf);
});

/** Outlines run one way and holes the other, so that shapes which overlap fill as their union. */
function pathOf({ items, origin }: Tile): Path2D {
  const path = new Path2D();
  for (const item of items) {
    contoursOf(item).forEach(({ points, closed }, index) => {
      if (points.length === 0) return;
      const ordered = closed && signedArea(points) > 0 !== (index === 0) ? [...points].reverse() : points;
      path.moveTo(ordered[0][0] - origin[0], ordered[0][1] - origin[1]);
      for (const [x, y] of ordered.slice(1)) path.lineTo(x - origin[0], y - origin[1]);
      if (closed) path.lineTo(ordered[0][0] - origin[0], ordered[0][1] - origin[1]);
    });
  }
  return path;
}

/** Calls `paint` for each tile in view, with the context in that tile's metres. */
export function paintTiles(
  context: CanvasRenderingContext2D,
  view: Viewport,
  index: ThingIndex,
  paint: (path: Path2D, tile: Tile) => void,
): void {
  for (const tile of tilesOf(index)) {
    if (!overlaps(tile.box, view.box)) continue;
    tile.path ??= pathOf(tile);
    const { path } = tile;
    inWorld(context, view, tile.origin, () => paint(path, tile));
  }
}
