/** Finds the arcs that doors sweep, however they are drawn. It works in any units. */
import { distanceBetween, pointBetween, signedArea } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import { SegmentIndex } from '../segment-index.ts';
import { edgesOf, type Figure, type Part, pathOf, type Swing, withRole } from './drawing.ts';
import { lengthOf, metresFrom, type Span } from './span.ts';

const DEGREES = Math.PI / 180;
const BEND = { least: 0.5 * DEGREES, most: 31 * DEGREES };
const SWEEP = { least: 20 * DEGREES, most: 185 * DEGREES };
const RADIUS_METRES = { least: 0.4, most: 2 };
/** A leaf lies within this share of the radius from the line between the hinge and the arc's end. */
const LEAF_SHARE = 0.16;
const EITHER_END = -1;

export const radiusOf = ({ hinge, middle }: Swing): number => distanceBetween(hinge, middle);
export const isDoorSized = (swing: Swing): boolean =>
  radiusOf(swing) >= RADIUS_METRES.least && radiusOf(swing) <= RADIUS_METRES.most;
export const radiiOf = ({ hinge, ends }: Swing): Span[] => ends.map((to) => ({ from: hinge, to }));
export const swingsOf = (figures: Figure[]): Swing[] => figures.flatMap(({ swings = [] }) => swings);

function bendAt(before: Point, at: Point, after: Point): number {
  const dot = (at[0] - before[0]) * (after[0] - at[0]) + (at[1] - before[1]) * (after[1] - at[1]);
  return Math.atan2(2 * signedArea([before, at, after]), dot);
}

/** The stretches along which a path bends evenly. */
function curvesIn(path: Point[]): { points: Point[]; sweep: number }[] {
  const curves: { points: Point[]; sweep: number }[] = [];
  let [start, turned] = [0, 0];
  for (let index = 1; index < path.length; index++) {
    const [before, at, after = at] = [path[index - 1], path[index], path[index + 1]];
    const [bend, growth] = [bendAt(before, at, after), distanceBetween(at, after) / distanceBetween(before, at)];
    const isEven = Math.abs(bend) > BEND.least && Math.abs(bend) < BEND.most && growth > 0.4 && growth < 2.5;
    if (isEven && bend * turned >= 0) {
      turned += bend;
      continue;
    }
    const steps = index - start;
    if (steps > 2)
      curves.push({ points: path.slice(start, index + 1), sweep: (Math.abs(turned) * steps) / (steps - 1) });
    [start, turned] = [index, 0];
  }
  return curves;
}

function centreThrough(a: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [toB, toC, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  return [a[0] + (cy * toB - by * toC) / twice, a[1] + (bx * toC - cx * toB) / twice];
}

function arcsIn(figure: Figure): Swing[] {
  if (figure.isFilled || figure.points.length < 4) return [];
  return curvesIn(pathOf(figure)).flatMap(({ points, sweep }): Swing[] => {
    const [first, middle, last] = [points[0], points[points.length >> 1], points[points.length - 1]];
    const hinge = figure.centre ?? centreThrough(first, middle, last);
    const radius = distanceBetween(hinge, middle);
    const isRound = points.every((point) => Math.abs(distanceBetween(hinge, point) / radius - 1) < 0.12);
    return isRound && sweep > SWEEP.least && sweep < SWEEP.most ? [{ hinge, ends: [first, last], middle }] : [];
  });
}

/** Gives each part its arcs, with the leaf of each that has one. */
export function markSwings(all: Part[]): void {
  for (const part of withRole(all, 'furniture')) if (part.isCurved) part.arcs = arcsIn(part);
  const parts = withRole(all, 'door', 'opening', 'mixed', 'wall', 'window');
  for (const part of parts) part.swings = arcsIn(part);
  const swings = swingsOf(parts);
  if (swings.length === 0) return;
  const lines = new SegmentIndex(
    edgesOf(parts.filter((part) => !part.centre && !(part.isCurved && part.points.length > 60))),
  );
  for (const swing of swings) {
    const [radius, reach] = [radiusOf(swing), LEAF_SHARE * radiusOf(swing)];
    const leaves = radiiOf(swing).map((spoke) => {
      const [x, y] = pointBetween(spoke.from, spoke.to);
      const isLeaf = (line: Span): boolean =>
        lengthOf(line) > 0.75 * radius && metresFrom(spoke, line.from) < reach && metresFrom(spoke, line.to) < reach;
      return lines.inBox(x - reach, y - reach, x + reach, y + reach).filter(isLeaf).length;
    });
    if (leaves[0] + leaves[1] === 0) continue;
    // With a line at both ends, either may be a threshold.
    swing.leaf = leaves[0] > 0 && leaves[1] > 0 ? EITHER_END : Number(leaves[1] > 0);
  }
}

/** A quarter turn with its leaf is a door on any layer. */
export function isPlainlyDoor(swing: Swing): boolean {
  const chord = distanceBetween(...swing.ends) / radiusOf(swing);
  return swing.leaf !== undefined && chord > 0.45 && chord < 1.6;
}
