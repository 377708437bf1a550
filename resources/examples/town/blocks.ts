/** Lines blocks and streets with buildings. A block is named by its junctions, anticlockwise. */
import { distanceBetween } from '../../../core/common/geometry.ts';
import type { Point, Ring } from '../../../core/scenario/map.ts';
import { beside, inset, mitre, shapeAlong, turnAt } from '../drawing.ts';
import { JUNCTIONS, streetBetween } from './streets.ts';

export interface Lot {
  outline: Ring;
  /** On the pavement, in front of the building. */
  door: Point;
  street: string;
  use: LotStyle['use'];
}

interface LotStyle {
  use: 'home' | 'work';
  frontage: [least: number, most: number];
  depth: [least: number, most: number];
  gap: number;
}

type Vary = (least: number, most: number) => number;

export const TERRACES: LotStyle = { use: 'home', frontage: [9, 17], depth: [11, 19], gap: 0 };
export const VILLAS: LotStyle = { use: 'home', frontage: [15, 22], depth: [10, 14], gap: 6 };
export const OFFICES: LotStyle = { use: 'work', frontage: [24, 38], depth: [17, 26], gap: 0 };
export const DOOR_STEP_METRES = 0.8;

/** The building line of a block. */
export function blockOutline(block: string): Ring {
  const names = block.split(' ');
  const halfWidth = (side: number): number => streetBetween(names[side], names[(side + 1) % names.length]).width / 2;
  return inset(
    names.map((name) => JUNCTIONS[name]),
    halfWidth,
  );
}

/** Buildings on the left of from→to, filling it exactly. */
function row(from: Point, to: Point, street: string, style: LotStyle, vary: Vary): Lot[] {
  const length = distanceBetween(from, to);
  const count = Math.max(1, Math.round((2 * length) / (style.frontage[0] + style.frontage[1])));
  const shares = Array.from({ length: count }, () => vary(...style.frontage));
  const scale = length / shares.reduce((sum, share) => sum + share);
  let reached = 0;
  return shares.map((share) => {
    const [start, end] = [reached + style.gap / 2, reached + share * scale - style.gap / 2];
    reached += share * scale;
    const [depth, middle] = [vary(...style.depth), (start + end) / 2];
    const main = Math.min(depth, style.depth[0] + 1);
    const back = depth - main > 3 ? [end, main, middle, main, middle, depth] : [end, depth];
    const outline = shapeAlong(from, to, [start, 0, end, 0, ...back, start, depth]);
    return { outline, door: beside(from, to, middle, -DOOR_STEP_METRES), street, use: style.use };
  });
}

/** A building on each corner of the block, and a row along each side. */
export function perimeterBlock(block: string, style: LotStyle, vary: Vary): Lot[] {
  const names = block.split(' ');
  const ring = blockOutline(block);
  const corner = (index: number): Point => ring[(index + ring.length) % ring.length];
  const depth = style.depth[0];
  const reach = (index: number): number =>
    style.depth[1] * Math.tan(Math.abs(turnAt(corner(index - 1), corner(index), corner(index + 1))) / 2) + 4;
  return ring.flatMap((here, index) => {
    const [before, after] = [corner(index - 1), corner(index + 1)];
    const street = streetBetween(names[index], names[(index + 1) % names.length]).name;
    const wing = reach(index) - style.gap / 2;
    const outline = [
      ...shapeAlong(here, before, [wing, -depth, wing, 0]),
      ...shapeAlong(here, after, [0, 0, wing, 0, wing, depth]),
      mitre(before, here, after, depth, depth),
    ];
    const [from, to] = [beside(here, after, reach(index), 0), beside(after, here, reach(index + 1), 0)];
    const door = beside(here, after, wing / 2, -DOOR_STEP_METRES);
    return [{ outline, door, street, use: style.use }, ...row(from, to, street, style, vary)];
  });
}

/** Buildings on the left of the streets that join `junctions`, kept clear of the junctions. */
export function frontage(junctions: string, style: LotStyle, vary: Vary): Lot[] {
  const names = junctions.split(' ');
  return names.slice(1).flatMap((name, index) => {
    const [from, to] = [JUNCTIONS[names[index]], JUNCTIONS[name]];
    const street = streetBetween(names[index], name);
    const [start, end] = shapeAlong(from, to, [9, street.width / 2, distanceBetween(from, to) - 9, street.width / 2]);
    return row(start, end, street.name, style, vary);
  });
}
