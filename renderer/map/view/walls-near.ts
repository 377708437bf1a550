import { boxAbout } from '../../../core/common/bounds.ts';
import { cachedBy } from '../../../core/common/cached.ts';
import { edgesOf } from '../../../core/scenario/edits/map-attachments.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { distanceTo } from '../../../core/scenario/edits/map-geometry.ts';
import { breadthOf, type MapKind, type MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { thingsWithin } from './spatial-index.ts';

export interface NearEdge {
  item: MapThing;
  segment: Segment;
  metres: number;
}

function comesNear([from, to]: Segment, [x, y]: Point, reach: number): boolean {
  return (
    Math.min(from[0], to[0]) - reach <= x &&
    Math.max(from[0], to[0]) + reach >= x &&
    Math.min(from[1], to[1]) - reach <= y &&
    Math.max(from[1], to[1]) + reach >= y
  );
}

const segmentLists = cachedBy<object, { segments?: Segment[] }>(() => ({}));

export function segmentsOfThing(item: MapThing): Segment[] {
  const kept = segmentLists(item.thing);
  kept.segments ??= edgesOf(item);
  return kept.segments;
}

/** The edges whose band comes within reach of a point, nearest first. */
export function edgesNear(
  scenario: Scenario,
  floorId: string,
  kinds: readonly MapKind[],
  point: Point,
  reachMetres: number,
): NearEdge[] {
  const items = kinds.flatMap((kind) => thingsWithin(scenario, kind, floorId, boxAbout(point, reachMetres)));
  const edges = items.flatMap((item) => {
    const reach = reachMetres + breadthOf(item) / 2;
    return segmentsOfThing(item)
      .filter((segment) => comesNear(segment, point, reach))
      .map((segment) => ({ item, segment, metres: distanceTo(point, segment) }))
      .filter((edge) => edge.metres <= reach);
  });
  return edges.sort((a, b) => a.metres - b.metres);
}

/** Walls, and the walls of rooms. */
export function wallsNear(scenario: Scenario, floorId: string, point: Point, reachMetres: number): NearEdge[] {
  return edgesNear(scenario, floorId, ['wall', 'area'], point, reachMetres).filter(({ item }) => breadthOf(item) > 0);
}
