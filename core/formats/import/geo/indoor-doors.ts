/** Doors in an indoor map's walls: where they are mapped, and where a footway passes through. */
import { distanceBetween, pointBetween, roundedPoint } from '../../../common/geometry.ts';
import { turn } from '../../../ground/mesh/plane.ts';
import type { Point } from '../../../scenario/map.ts';
import { isSet } from '../osm/way-tags.ts';
import { positionInWords } from '../plan/outlines.ts';
import type { Notes } from '../report.ts';
import { type Segment, SegmentIndex, segmentsOf } from '../segment-index.ts';
import type { SiteBuilder } from '../site-builder.ts';
import type { GeoFeature } from './feature.ts';

export const DOOR_REACH_METRES = 0.5;
const DOOR_METRES = { entrance: 2.4, inner: 1, footway: 2 };
/** A footway that crosses a wall this near to a door goes through that. */
const SAME_DOOR_METRES = 1.5;

function crossingOf(path: Segment<unknown>, wall: Segment<unknown>): Point | undefined {
  const [before, after] = [path.from, path.to].map((end) => turn(...wall.from, ...wall.to, ...end));
  const [left, right] = [wall.from, wall.to].map((end) => turn(...path.from, ...path.to, ...end));
  const crosses = before * after <= 0 && before !== after && left * right < 0;
  return crosses ? pointBetween(path.from, path.to, before / (before - after)) : undefined;
}

export function addDoors(
  site: SiteBuilder,
  floor: string,
  doors: GeoFeature[],
  footways: Point[][],
  notes: Notes,
): void {
  const rooms = site.map.areas.filter((area) => area.floor === floor && area.wallThickness);
  const paths = [
    ...rooms.map(({ outline }) => [...outline, outline[0]]),
    ...site.map.walls.filter((wall) => wall.floor === floor).map(({ path }) => path),
  ];
  const walls = new SegmentIndex(
    paths.flatMap((path) => segmentsOf(path, path)).filter(({ from, to }) => distanceBetween(from, to) > 0),
  );
  const middles: Point[] = [];
  function addDoor(wall: Segment<unknown>, at: Point, width: number, name?: string): void {
    const length = distanceBetween(wall.from, wall.to);
    const [from, to] = [-0.5, 0.5].map((side) =>
      roundedPoint(pointBetween(wall.from, wall.to, (distanceBetween(wall.from, at) + side * width) / length)),
    );
    site.add('door', { ...(name && { name }), floor, from, to });
    middles.push(at);
  }
  for (const { outline, tags } of doors) {
    const wall = walls.nearest(outline[0], DOOR_REACH_METRES);
    const stated = Number.parseFloat(tags.get('width') ?? '');
    const width = stated >= 0.6 && stated <= 20 ? stated : DOOR_METRES[isSet(tags, 'entrance') ? 'entrance' : 'inner'];
    if (wall) addDoor(wall, wall.at, width, tags.get('name'));
    else notes.leftOut.addOne('doors on no wall, where the way is open', `${floor}, ${positionInWords(outline[0])}`);
  }
  for (const step of footways.flatMap((path) => segmentsOf(path, path))) {
    for (const wall of walls.within(pointBetween(step.from, step.to), distanceBetween(step.from, step.to) / 2)) {
      const at = crossingOf(step, wall);
      if (!at || middles.some((middle) => distanceBetween(middle, at) < SAME_DOOR_METRES)) continue;
      addDoor(wall, at, DOOR_METRES.footway);
      notes.repaired.addOne('doors added where a footway passes through a wall', positionInWords(at));
    }
  }
}
