/** Furniture as obstacles. */
import { areaOf, boundsOf } from '../../../common/geometry.ts';
import {
  intersect,
  offset,
  polygonsOf,
  type Region,
  regionOf,
  simplify,
  stroke,
  subtract,
  unite,
} from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Ring } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { groupsOf } from '../groups.ts';
import type { Notes } from '../report.ts';
import { sizeOf } from '../units.ts';
import type { Shell } from './doorways.ts';
import { type Figure, pathOf } from './drawing.ts';

const LINE_METRES = 0.06;
const DETAIL_METRES = 0.04;
const SMALLEST_SQUARE_METRES = 0.05;
/** What furniture encloses is floor if a circle this wide fits in, as within a ring of desks or a rug's edge. */
const WIDEST_METRES = 2.4;
const DOOR_CLEARANCE_METRES = 0.6;
/** Nobody passes a narrower gap beside furniture, so it is filled. */
const SLIT_METRES = 0.4;

function silhouetteOf(figures: Figure[]): Region {
  const bySize = figures
    .map((figure) => ({ figure, size: sizeOf(boundsOf(figure.points)) }))
    .sort((a, b) => b.size - a.size);
  const paths = bySize.filter(({ size }) => size > DETAIL_METRES).map(({ figure }) => pathOf(figure));
  const isFloor = (hole: Ring): boolean =>
    areaOf({ outline: hole }) > WIDEST_METRES ** 2 &&
    offset(regionOf({ outline: hole }), -WIDEST_METRES / 2).length > 0;
  const drawn = polygonsOf(stroke(paths, LINE_METRES, { ends: 'square', join: 'square' }));
  const filled = unite(drawn.map(({ outline, holes }) => regionOf({ outline, holes: holes.filter(isFloor) })));
  // Shrinking by more than a line's width leaves nothing of the lines that enclose nothing.
  return simplify(offset(offset(simplify(filled, DETAIL_METRES / 4), -LINE_METRES), LINE_METRES / 2), DETAIL_METRES);
}

/** The outlines of what is drawn, kept clear of the doors. */
export function silhouettesOf(figures: Figure[], { walls, doors }: Shell, notes: Notes): Polygon[] {
  const near = indexOfBoxes(figures.map(({ points }) => points));
  const pieces = groupsOf(
    figures,
    figures.map((figure) => [
      figure,
      ...near(figure.points, LINE_METRES)
        .slice(0, 50)
        .map((index) => figures[index]),
    ]),
  );
  const doorways = stroke(
    doors.map(({ from, to }) => [from, to]),
    2 * DOOR_CLEARANCE_METRES,
  );
  const [drawn, standing] = [unite(pieces.map(silhouetteOf)), walls.flatMap(regionOf)];
  const closed = offset(offset(unite([drawn, standing]), SLIT_METRES / 2), -SLIT_METRES / 2);
  const solids = polygonsOf(subtract(unite([drawn, intersect(closed, offset(drawn, SLIT_METRES))]), doorways));
  const kept = solids.filter((solid) => areaOf(solid) >= SMALLEST_SQUARE_METRES);
  notes.read.add('pieces of furniture, as obstacles', kept.length);
  return kept;
}
