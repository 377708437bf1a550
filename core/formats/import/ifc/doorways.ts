/** Where a door lies in its wall, and how wide it is. */
import { roundedPoint } from '../../../common/geometry.ts';
import { clamp } from '../../../common/numbers.ts';
import type { Region } from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { across, type Box, boxAlong, boxAround, outlineOfBox, stepped } from '../hull.ts';
import { regionOfConvex } from '../mesh/faces.ts';
import type { DoorElement } from './elements.ts';

/** An opening may be drawn far deeper than its wall, and a leaf is thinner. */
const DEPTH_METRES = { least: 0.3, most: 0.8 };
/** A frame adds to a door's outline, and a stated width outside these shares of it is a slip. */
const STATED_SHARE = { least: 0.6, most: 1.15 };

/** Its length is the door's width, and its width the wall's depth. */
export type Doorway = Box;

export function doorwayOf(door: DoorElement): Doorway {
  const { opening = door, statedWidthMetres: stated } = door;
  const [leaf, hole] = [boxAround(door.hull), boxAround(opening.hull)];
  const misfit = (metres: number): number => Math.abs(metres - (stated ?? Infinity));
  const isSlender = leaf.lengthMetres > 2 * leaf.widthMetres && door !== opening;
  const turned = misfit(hole.widthMetres) < misfit(hole.lengthMetres) ? across(hole.along) : hole.along;
  const facing = isSlender ? leaf.along : turned;
  const isAlongHole = Math.abs(facing[0] * hole.along[0] + facing[1] * hole.along[1]) > Math.SQRT1_2;
  const along = isAlongHole ? hole.along : across(hole.along);
  const [own, gap] = [door, opening].map(({ hull }) => boxAlong(hull, along));
  // One opening may hold several doors, or a door between windows.
  const box =
    gap.lengthMetres > own.lengthMetres + 0.3 || gap.widthMetres > DEPTH_METRES.most ? (isSlender ? own : gap) : gap;
  const share = (stated ?? 0) / box.lengthMetres;
  return {
    ...box,
    lengthMetres: stated && share >= STATED_SHARE.least && share <= STATED_SHARE.most ? stated : box.lengthMetres,
    widthMetres: clamp(gap.widthMetres, DEPTH_METRES.least, DEPTH_METRES.most),
  };
}

/** The doorway, and this much to either side of the wall. */
export const passageOf = (doorway: Doorway, marginMetres: number): Region =>
  regionOfConvex(outlineOfBox({ ...doorway, widthMetres: doorway.widthMetres + 2 * marginMetres }));

export const endsOf = ({ middle, along, lengthMetres }: Doorway, overlapMetres = 0): Point[] =>
  [-1, 1].map((side) => roundedPoint(stepped(middle, along, side * (lengthMetres / 2 + overlapMetres))));

export const sidesOf = ({ middle, along, widthMetres }: Doorway, metres: number): Point[] =>
  [-1, 1].map((side) => roundedPoint(stepped(middle, across(along), side * (widthMetres / 2 + metres))));
