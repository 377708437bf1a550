/** Picks the doors, the stairs and the furniture out of layers that hold them among other things. */

import { boundsOf, distanceBetween, type Point } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { sumBy } from '../../../common/numbers.ts';
import { SegmentIndex } from '../segment-index.ts';
import { sizeOf } from '../units.ts';
import {
  type BlockCopy,
  boundsOfFigures,
  edgesOf,
  lengthOfFigure,
  type Part,
  type Swing,
  withRole,
} from './drawing.ts';
import { flightsIn } from './flights.ts';
import { buildingRoleOf } from './roles.ts';
import { crossesIn } from './shafts.ts';
import { lengthOf, relativeTo, type Span } from './span.ts';
import { isDoorSized, isPlainlyDoor, radiiOf, radiusOf, swingsOf } from './swings.ts';

export const LARGEST_FURNITURE_METRES = 4.5;
const MOST_FIGURES_OF_COLUMN = 12;
/** A smaller swing among windows is a casement's. */
const NARROWEST_GLASS_DOOR_METRES = 0.7;
const NARROWEST_UNNAMED_DOOR_METRES = 0.5;
/** A leaf has a thickness and a handle. */
const LEAF_METRES = 0.11;
/** A block is a window, if anything, when it is no deeper than this, and twice as long. */
const DEEPEST_WINDOW_METRES = 0.45;

function isDoorOf(part: Part, swing: Swing): boolean {
  if (!isDoorSized(swing)) return false;
  if (part.role === 'door' || part.role === 'opening') return true;
  const narrowest = part.role === 'window' ? NARROWEST_GLASS_DOOR_METRES : NARROWEST_UNNAMED_DOOR_METRES;
  return isPlainlyDoor(swing) && radiusOf(swing) >= narrowest && lengthOfFigure(part) < 8 * radiusOf(swing);
}

/** Afterwards only doors have swings. */
function pickDoors(parts: Part[], open: Part[]): void {
  for (const part of parts) {
    const { swings = [], arcs = [] } = part;
    part.swings = swings.filter((swing) => isDoorOf(part, swing));
    const others = part.role === 'mixed' ? swings.filter((swing) => !isDoorOf(part, swing)) : arcs;
    part.arcs = others.filter(
      (arc) =>
        isDoorSized(arc) &&
        radiusOf(arc) >= NARROWEST_UNNAMED_DOOR_METRES &&
        distanceBetween(...arc.ends) > radiusOf(arc),
    );
  }
  const leaves = new SegmentIndex(
    swingsOf(parts).flatMap((owner) =>
      radiiOf(owner).flatMap((spoke, end) => (owner.leaf === 1 - end ? [] : [{ owner, ...spoke }])),
    ),
  );
  const isLeaf = ({ points }: Part): boolean =>
    points.length < 30 &&
    leaves
      .within(points[0], LEAF_METRES)
      .some((leaf) => points.every((at) => leaves.within(at, LEAF_METRES).some(({ to }) => to === leaf.to)));
  for (const part of open) {
    // A wall's end lies at the hinge too.
    const isWallEnd = part.role === 'wall' && lengthOfFigure(part) < NARROWEST_UNNAMED_DOOR_METRES;
    if (part.swings?.length || (!isWallEnd && isLeaf(part))) part.role = 'door';
  }
}

/** The outermost block that a part belongs to and that is no larger than furniture. */
function smallBlocksOf(parts: Part[]): Map<BlockCopy, Part[]> {
  const contents = new Map<BlockCopy, Part[]>();
  for (const part of parts)
    for (let { copy } = part; copy; copy = copy.within) if (!contents.get(copy)?.push(part)) contents.set(copy, [part]);
  const small = new Map([...contents].filter(([, all]) => sizeOf(boundsOfFigures(all)) <= LARGEST_FURNITURE_METRES));
  return new Map([...small].filter(([{ within }]) => !within || !small.has(within)));
}

export function isSlender(parts: Part[]): boolean {
  let longest: Span | undefined;
  for (const edge of edgesOf(parts)) if (lengthOf(edge) > (longest ? lengthOf(longest) : 0)) longest = edge;
  const along = longest;
  if (!along) return false;
  const { minY, maxY } = boundsOf(
    parts.flatMap(({ points }) => points.map((at): Point => [0, relativeTo(along, at).left])),
  );
  return maxY - minY <= Math.min(DEEPEST_WINDOW_METRES, lengthOf(along) / 2);
}

function pickBlocks(parts: Part[]): void {
  for (const [{ name }, contents] of smallBlocksOf(parts)) {
    if (withRole(contents, 'mixed', 'wall').length === 0) continue;
    const isDetailed = contents.length > MOST_FIGURES_OF_COLUMN && contents.some(({ isCurved }) => isCurved);
    const open = withRole(contents, 'mixed', ...(isDetailed && !isSlender(contents) ? (['wall'] as const) : [])).filter(
      ({ isChosen }) => !isChosen,
    );
    if (open.length === 0) continue;
    const named = contents.some(({ swings }) => swings?.length) ? 'door' : buildingRoleOf(name);
    const role = named ?? (isSlender(contents) ? 'mixed' : 'furniture');
    for (const part of open) part.role = role;
  }
}

/** On a layer of doors and windows, what is longer than any door is glazing. */
function pickGlazing(open: Part[]): void {
  for (const part of open)
    if (!part.swings?.length && sizeOf(boundsOfFigures([part])) > LARGEST_FURNITURE_METRES && isSlender([part]))
      part.role = 'window';
}

function pickStairs(open: Part[]): void {
  const treads = flightsIn(open).flatMap((flight) => flight.treads);
  for (const [part, own] of groupedBy(treads, ({ owner }) => owner))
    if (sumBy(own, lengthOf) > 0.4 * lengthOfFigure(part)) part.role = 'stairs';
}

/** Dashed lines show what is above or below the floor, unless a whole layer of walls is drawn so. */
function dropDashed(open: Part[]): void {
  for (const layer of groupedBy(open, (part) => part.layer).values())
    if (layer[0].role === 'mixed' || layer.some(({ isDashed }) => !isDashed))
      for (const part of layer) if (part.isDashed && part.role !== 'door') part.role = 'ignore';
}

export function pickSymbols(parts: Part[]): void {
  const open = (...roles: Part['role'][]): Part[] => withRole(parts, ...roles).filter((part) => !part.isChosen);
  pickDoors(parts, open('mixed', 'wall', 'window'));
  dropDashed(open('mixed', 'wall', 'window'));
  pickStairs(open('mixed', 'wall'));
  for (const { line } of crossesIn(open('mixed'))) line.owner.role = 'stairs';
  pickGlazing(open('opening'));
  pickBlocks(parts);
}
