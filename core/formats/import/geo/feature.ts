import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import type { Tags } from '../osm/extract.ts';

/** One point, line or polygon. A geometry of many parts is as many features. */
export interface GeoFeature extends Polygon {
  kind: 'point' | 'line' | 'polygon';
  /** All the points of a point or a line, too. */
  outline: Point[];
  tags: Tags;
}

export interface GeoFile {
  features: GeoFeature[];
  /** The EPSG number of its coordinates, if it gives one. */
  system?: number;
}

export const MOST_COLLECTION_NESTING = 32;
const MOST_LEVELS = 200;

const opened = (ring: Ring): Ring => (ring.length > 1 && `${ring[0]}` === `${ring.at(-1)}` ? ring.slice(0, -1) : ring);

export function featuresOf(kind: GeoFeature['kind'], rings: Ring[], tags: Tags): GeoFeature[] {
  const [outline = [], ...holes] = kind === 'polygon' ? rings.map(opened) : rings;
  return outline.length > 0 ? [{ kind, outline, holes: holes.filter((hole) => hole.length > 2), tags }] : [];
}

/** From `level` and `repeat_on`, such as `0`, `-1;0` or `1-3`. Lowest first. */
export function levelsOf(tags: Tags): number[] {
  const levels = [tags.get('level') ?? tags.get('floor'), tags.get('repeat_on')].flatMap((text) =>
    (text?.split(/[;,]/) ?? []).flatMap((part) => {
      const [, low, high] = (/^\s*(-?\d{1,3})\s*-\s*(-?\d{1,3})\s*$/.exec(part) ?? []).map(Number);
      return high >= low ? Array.from({ length: high - low + 1 }, (_, step) => low + step) : [Number(part) + 0];
    }),
  );
  const sound = [...new Set(levels.filter((level) => Math.abs(level) <= MOST_LEVELS))].sort((a, b) => a - b);
  return sound.length > 0 ? sound : [0];
}
