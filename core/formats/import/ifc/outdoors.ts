/** Tells outdoors from indoors, and finds the ways from one to the other. */
import { areaOf, boundsOf, rectangle } from '../../../common/geometry.ts';
import {
  intersect,
  offset,
  polygonsOf,
  type Region,
  regionOf,
  ringOf,
  subtract,
  unite,
} from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { boxAround, hullOf } from '../hull.ts';
import { largestOf } from '../inner-point.ts';
import { closed } from '../mesh/faces.ts';
import { PolygonIndex } from '../segment-index.ts';
import { type Doorway, sidesOf } from './doorways.ts';
import { HALF_GAP_METRES, regionOfAll, type StoreyPlan } from './storey-plan.ts';

const LARGEST_PORCH_SQUARE_METRES = 8;
const MARGIN_METRES = 10;
const DOORSTEP_METRES = 0.5;
const NARROWEST_WAY_METRES = 0.7;

export interface OuterDoor {
  doorway: Doorway;
  inside: Point;
  outside: Point;
}

export interface Outdoors {
  region: Region;
  doors: OuterDoor[];
}

function regionOutside({ enclosure, rooms, ground }: StoreyPlan): Region {
  const built = unite([enclosure, regionOfAll(rooms.filter(({ element }) => !element.isOutdoors))]);
  const { minX, minY, maxX, maxY } = boundsOf([...built, ...ground].flatMap(ringOf));
  if (minX > maxX) return [];
  const sheet = regionOf({
    outline: rectangle(minX - MARGIN_METRES, minY - MARGIN_METRES, maxX + MARGIN_METRES, maxY + MARGIN_METRES),
  });
  const around = (solid: Region): Region => {
    const pieces = polygonsOf(subtract(sheet, solid));
    const outer = largestOf(pieces.map(({ outline }) => ({ outline, holes: [] })));
    return pieces.filter(({ outline }) => outline === outer?.outline).flatMap(regionOf);
  };
  const open = around(closed(built, 0.15));
  const wide = around(unite([built, closed(built, HALF_GAP_METRES)]));
  const nooks = polygonsOf(subtract(open, wide));
  // Where spaces say what is indoors, an alley or a deep porch is not.
  const porches = nooks.filter((nook) => rooms.length > 0 || areaOf(nook) <= LARGEST_PORCH_SQUARE_METRES);
  return closed(unite([wide, ...porches.map(regionOf)]), 0.01);
}

export function outdoorsOf(plan: StoreyPlan): Outdoors {
  const region = regionOutside(plan);
  const index = new PolygonIndex(polygonsOf(region));
  const doors = plan.doorways.flatMap((doorway): OuterDoor[] => {
    const [left, right] = sidesOf(doorway, DOORSTEP_METRES);
    const [isLeftOut, isRightOut] = [left, right].map((side) => index.holding(side).length > 0);
    if (isLeftOut === isRightOut) return [];
    return [isLeftOut ? { doorway, inside: right, outside: left } : { doorway, inside: left, outside: right }];
  });
  return { region, doors };
}

/** The middles of the openings by which one walks in without a door. `walkable` has its doorways shut. */
export function openWaysIn(outdoors: Region, walkable: Region): Point[] {
  const indoors = offset(offset(subtract(walkable, offset(outdoors, 0.02)), -0.25), 0.25);
  const outside = offset(offset(intersect(walkable, outdoors), -0.25), 0.29);
  return polygonsOf(intersect(intersect(indoors, outside), walkable))
    .map(({ outline }) => boxAround(hullOf(outline)))
    .filter(({ lengthMetres }) => lengthMetres >= NARROWEST_WAY_METRES)
    .map(({ middle }) => middle);
}
