/** Finds the furniture that is drawn in loose lines: it is small, closed, and often rounded or repeated. */
import { distanceBetween } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { sumBy } from '../../../common/numbers.ts';
import { groupsOf } from '../groups.ts';
import { middleOf } from '../inner-point.ts';
import { SegmentIndex } from '../segment-index.ts';
import { sizeOf } from '../units.ts';
import { boundsOfFigures, lengthOfFigure, type Part, withRole } from './drawing.ts';
import { isSlender, LARGEST_FURNITURE_METRES } from './symbols.ts';

const LARGEST_SURE_METRES = 3;
const JOINT_METRES = 0.005;
/** Chairs in a row stand closer than this many times their size, and columns and piers do not. */
const ROW_SPACING = 1.7;

/** Things whose lines meet end to end. */
function smallThingsOf(all: Part[], largestMetres: number): Part[][] {
  const parts = withRole(all, 'mixed').filter(({ points }) => points.length > 1);
  const ends = parts.flatMap((part) =>
    (part.isClosed ? [] : [part.points[0], part.points[part.points.length - 1]]).map((at) => ({ part, at })),
  );
  const joints = groupedBy(ends, ({ at }) => at.map((metres) => Math.round(metres / JOINT_METRES)).join());
  const things = groupsOf(
    parts,
    [...joints.values()].map((joint) => joint.map(({ part }) => part)),
  );
  return things.filter((thing) => sizeOf(boundsOfFigures(thing)) <= largestMetres && !isSlender(thing));
}

const isClosed = (thing: Part[]): boolean => thing.length > 3 || thing.some((part) => part.isClosed);
const isRounded = (thing: Part[]): boolean => thing.some((part) => part.isCurved && !part.arcs?.length);

function inRows(things: Part[][]): Part[][] {
  const spots = things.map((thing) => {
    const at = middleOf(thing.flatMap(({ points }) => points));
    return { owner: { thing, length: sumBy(thing, lengthOfFigure) }, from: at, to: at };
  });
  const index = new SegmentIndex(spots);
  return spots.flatMap(({ owner: { thing, length }, from }) => {
    const side = length / 4;
    const isNext = (other: (typeof spots)[number]): boolean =>
      Math.abs(other.owner.length - length) < 0.01 && distanceBetween(other.from, from) > side / 2;
    return index.within(from, ROW_SPACING * Math.min(side, 1)).some(isNext) ? [thing] : [];
  });
}

function furnish(things: Part[][]): void {
  for (const part of things.flat()) part.role = 'furniture';
}

/** Before walls are sought: what cannot be a pier or a column. */
export function pickSureFurniture(parts: Part[]): void {
  const things = smallThingsOf(parts, LARGEST_SURE_METRES);
  furnish([...things.filter(isRounded), ...inRows(things.filter(isClosed))]);
}

export const pickRemainingFurniture = (parts: Part[]): void =>
  furnish(smallThingsOf(parts, LARGEST_FURNITURE_METRES).filter(isClosed));
