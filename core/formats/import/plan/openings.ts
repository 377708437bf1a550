/** Finds the doors and windows in an architect's walls. */

import { distanceBetween, nearestOnSegment, pointBetween, signedArea } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { PolygonIndex, type Segment, SegmentIndex, segmentsOf } from '../segment-index.ts';
import { type Figure, pathOf } from './drawing.ts';

export interface Opening {
  from: Point;
  to: Point;
  isWindow: boolean;
  /** The wall is drawn straight through it. */
  needsCutting: boolean;
}

const THICKEST_WALL_METRES = 0.7;
const NARROWEST_METRES = 0.45;
const WIDEST_METRES = 6;
/** A door's symbol comes this near to the line of its opening. */
const SYMBOL_METRES = 0.12;
const ON_WALL_METRES = 0.03;

type Span = Pick<Opening, 'from' | 'to'>;

const lengthOf = ({ from, to }: Span): number => distanceBetween(from, to);
const middleOf = ({ from, to }: Span): Point => pointBetween(from, to);
const metresFrom = ({ from, to }: Span, point: Point): number =>
  distanceBetween(point, nearestOnSegment(point, from, to));

/** So far to the left of the span's middle. */
export function beside(span: Span, metres: number): Point {
  const [[x, y], scale] = [middleOf(span), metres / lengthOf(span)];
  return [x - (span.to[1] - span.from[1]) * scale, y + (span.to[0] - span.from[0]) * scale];
}

/** An arc of a quarter turn or less, as a door's leaf sweeps it. */
export function swingRadiusOf({ centre, points }: Figure): number | undefined {
  const radius = centre && distanceBetween(centre, points[0]);
  const chord = distanceBetween(points[0], points[points.length - 1]);
  return radius && chord > 0.3 * radius && chord < 1.55 * radius ? radius : undefined;
}

/** The short edges at which a wall ends, each with the wall on its left. */
function wallEnds(ring: Ring, isHole: boolean): Span[] {
  const points = signedArea(ring) > 0 === isHole ? [...ring].reverse() : ring;
  const at = (index: number): Point => points[(index + points.length) % points.length];
  const turnsLeft = (index: number): boolean => signedArea([at(index - 1), at(index), at(index + 1)]) > 0;
  return points.flatMap((from, index) =>
    distanceBetween(from, at(index + 1)) <= THICKEST_WALL_METRES && turnsLeft(index) && turnsLeft(index + 1)
      ? [{ from, to: at(index + 1) }]
      : [],
  );
}

function shareAlong(ray: Span, { from, to }: Span): number {
  const [before, after] = [signedArea([from, to, ray.from]), signedArea([from, to, ray.to])];
  const isMet = signedArea([ray.from, ray.to, from]) * signedArea([ray.from, ray.to, to]) <= 0 && before * after < 0;
  return isMet ? before / (before - after) : Number.POSITIVE_INFINITY;
}

class OpeningFinder {
  readonly found: Opening[] = [];
  private readonly walls: PolygonIndex<Polygon>;
  private readonly symbols: SegmentIndex<Figure>;
  private readonly mayBeWindow: (figure: Figure) => boolean;

  constructor(walls: Polygon[], symbols: Figure[], mayBeWindow: (figure: Figure) => boolean) {
    this.walls = new PolygonIndex(walls);
    this.symbols = new SegmentIndex(symbols.flatMap((figure) => segmentsOf(figure, pathOf(figure))));
    this.mayBeWindow = mayBeWindow;
  }

  /** From the end of a wall straight on to the next. */
  gapFrom(end: Span): (Span & { thickness: number }) | undefined {
    const ray = { from: beside(end, -0.002), to: beside(end, -WIDEST_METRES) };
    const shares = this.walls.within(middleOf(ray), WIDEST_METRES / 2).map((edge) => shareAlong(ray, edge));
    const share = shares.reduce((least, next) => Math.min(least, next), Number.POSITIVE_INFINITY);
    if (share > 1 || share === 0) return undefined;
    return { from: middleOf(end), to: pointBetween(ray.from, ray.to, share), thickness: lengthOf(end) };
  }

  /** A gap is an opening if a symbol reaches both its ends, or lies in its middle. */
  addGap({ from, to, thickness }: Span & { thickness: number }): void {
    const [span, reach] = [{ from, to }, thickness / 2 + SYMBOL_METRES];
    const near = (share: number): Segment<Figure>[] => this.symbols.within(pointBetween(from, to, share), reach);
    const [first, middle, last] = [near(0), near(0.5), near(1)];
    const hasSwing = [...first, ...last].some(({ owner }) => swingRadiusOf(owner));
    if (middle.length === 0 && !(hasSwing && first.length > 0 && last.length > 0)) return;
    const panes = middle.filter((line) => this.mayBeWindow(line.owner) && lengthOf(line) > 0.9 * lengthOf(span));
    this.add({
      ...span,
      isWindow: !hasSwing && panes.length > 1 && panes.length === middle.length,
      needsCutting: false,
    });
  }

  /** Of the two ends of a swing, the one in the wall is where the door is shut. */
  addSwing({ centre, points }: Figure, radius: number): void {
    if (!centre || radius < NARROWEST_METRES || this.isTaken(centre, THICKEST_WALL_METRES / 2)) return;
    const shut = [points[0], points[points.length - 1]]
      .map((to) => ({ from: centre, to }))
      .find((span) => this.isInWall(span));
    if (shut) this.add({ ...shut, isWindow: false, needsCutting: true });
  }

  addLine(line: Span): void {
    const isLeaf = [line.from, line.to].some((end) =>
      this.symbols.within(end, SYMBOL_METRES).some(({ owner }) => swingRadiusOf(owner)),
    );
    const fits = lengthOf(line) >= NARROWEST_METRES && lengthOf(line) <= WIDEST_METRES;
    if (fits && !isLeaf && this.isInWall(line))
      this.add({ from: line.from, to: line.to, isWindow: false, needsCutting: true });
  }

  private isInWall({ from, to }: Span): boolean {
    return [0.15, 0.5, 0.85]
      .map((share) => pointBetween(from, to, share))
      .every((at) => this.walls.within(at, ON_WALL_METRES).length + this.walls.holding(at).length > 0);
  }

  private isTaken(point: Point, reachMetres: number): boolean {
    const isNear = ({ from }: Opening): boolean => Math.abs(from[0] - point[0]) <= WIDEST_METRES + reachMetres;
    return this.found.some((opening) => isNear(opening) && metresFrom(opening, point) <= reachMetres);
  }

  private add(opening: Opening): void {
    if (!this.isTaken(middleOf(opening), NARROWEST_METRES / 2)) this.found.push(opening);
  }
}

/** `mayBeWindow` tells the symbols that come from a layer of both doors and windows. */
export function openingsIn(walls: Polygon[], symbols: Figure[], mayBeWindow: (figure: Figure) => boolean): Opening[] {
  if (symbols.length === 0) return [];
  const finder = new OpeningFinder(walls, symbols, mayBeWindow);
  const ends = walls.flatMap(({ outline, holes }) => [
    ...wallEnds(outline, false),
    ...holes.flatMap((hole) => wallEnds(hole, true)),
  ]);
  const gaps = ends.flatMap((end) => finder.gapFrom(end) ?? []);
  for (const gap of gaps.sort((a, b) => lengthOf(a) - lengthOf(b))) finder.addGap(gap);
  for (const figure of symbols) {
    const radius = swingRadiusOf(figure);
    if (radius) finder.addSwing(figure, radius);
    else if (!mayBeWindow(figure)) for (const line of segmentsOf(figure, pathOf(figure))) finder.addLine(line);
  }
  return finder.found;
}
