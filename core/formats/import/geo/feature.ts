import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import type { Tags } from '../osm/extract.ts';

/** One point, line or polygon. A geometry of many parts is as many features. */
export interface GeoFeature extends Polygon {
  kind: 'point' | 'line' | 'polygon';
  /** All the points of a point or a line, too. */
  outline: Point[];
  tags: Tags;
  /** A room that is a place even if its tags give it no use. */
  isPlace?: boolean;
}

export interface GeoFile {
  features: GeoFeature[];
  /** The properties of features that have no geometry. */
  records?: Tags[];
  /** Its coordinate system, such as `EPSG:2263`, if it names one. */
  system?: string;
}

export const MOST_COLLECTION_NESTING = 32;
const MOST_LEVELS = 200;

const opened = (ring: Ring): Ring => (ring.length > 1 && `${ring[0]}` === `${ring.at(-1)}` ? ring.slice(0, -1) : ring);

export function featuresOf(kind: GeoFeature['kind'], rings: Ring[], tags: Tags): GeoFeature[] {
  const [outline = [], ...holes] = kind === 'polygon' ? rings.map(opened) : rings;
  return outline.length > 0 ? [{ kind, outline, holes: holes.filter((hole) => hole.length > 2), tags }] : [];
}

export const pointsOf = (features: GeoFeature[]): Point[] =>
  features.flatMap(({ outline, holes }) => [...outline, ...holes.flat()]);

export const moved = (features: GeoFeature[], move: (point: Point) => Point): GeoFeature[] =>
  features.map((feature) => ({
    ...feature,
    outline: feature.outline.map(move),
    holes: feature.holes.map((hole) => hole.map(move)),
  }));

/** From `2`, `L2`, `2F`, `B1` or `G`; not a number if it is none of those. */
export function levelNamed(text: string): number {
  const [, below, number] = /^(?:(b|ug?)|l|f|og|level|floor)?[ _]?(-?\d*\.?\d+) ?f?$/i.exec(text.trim()) ?? [];
  return /^(g|gf|eg|ground)$/i.test(text.trim()) ? 0 : (below ? -1 : 1) * Number(number) + 0;
}

/** From `level` and `repeat_on`, such as `0`, `-1;0`, `[0, 1]` or `1-3`. Lowest first. */
export function levelsOf(tags: Tags): number[] {
  const levels = [tags.get('level') ?? tags.get('floor'), tags.get('repeat_on')].flatMap((text) =>
    (text?.replaceAll(/[[\]"']/g, '').split(/[;,]/) ?? []).flatMap((part) => {
      const [, low, high] = (/^\s*(-?\d{1,3})\s*-\s*(-?\d{1,3})\s*$/.exec(part) ?? []).map(Number);
      return high >= low ? Array.from({ length: high - low + 1 }, (_, step) => low + step) : [levelNamed(part)];
    }),
  );
  const sound = [...new Set(levels.filter((level) => Math.abs(level) <= MOST_LEVELS))].sort((a, b) => a - b);
  return sound.length > 0 ? sound : [0];
}
