/** The gaps in solid walls, where a door, a window or nothing at all may be. */
import { distanceBetween, signedArea } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { PolygonIndex } from '../segment-index.ts';
import { areParallel, beside, lengthOf, midpointOf, pointAlong, type Span, sineBetween } from './span.ts';

/** How far a wall reaches to the right (negative) and to the left of a line that runs in it. */
export type Band = [right: number, left: number];

export interface Gap extends Span {
  band: Band;
  /** Of its two sides, how many are the end of a wall, and not a column or a wall's face. */
  wallEnds: number;
}

export const THICKEST_WALL_METRES = 1.3;
const WIDTH_METRES = { least: 0.4, most: 12 };
const HAIR_METRES = 0.002;
/** A wall's thickness is measured this far from its end, behind the rebate for a frame. */
const REBATE_METRES = 0.2;

/** The short edges at which a wall ends, each with the wall on its left, and the way in which that wall runs. */
function wallEnds(ring: Ring, isHole: boolean): { end: Span; side: Span }[] {
  const points = signedArea(ring) > 0 === isHole ? [...ring].reverse() : ring;
  const at = (index: number): Point => points[(index + points.length) % points.length];
  const turnsLeft = (index: number): boolean => signedArea([at(index - 1), at(index), at(index + 1)]) > 0;
  return points.flatMap((from, index) => {
    const end = { from, to: at(index + 1) };
    if (lengthOf(end) > THICKEST_WALL_METRES || !turnsLeft(index) || !turnsLeft(index + 1)) return [];
    const sides = [
      { from: at(index - 1), to: from },
      { from: at(index + 2), to: end.to },
    ].sort((a, b) => lengthOf(b) - lengthOf(a));
    if (sides.some((side) => sineBetween(side, end) < 0.5)) return [];
    const isSkewed = areParallel(sides[0], sides[1]) && lengthOf(sides[0]) > lengthOf(end);
    return [{ end, side: isSkewed ? sides[0] : { from: beside(end, 1), to: midpointOf(end) } }];
  });
}

export class Walls {
  readonly polygons: Polygon[];
  private readonly edges: PolygonIndex<Polygon>;

  constructor(polygons: Polygon[]) {
    this.polygons = polygons;
    this.edges = new PolygonIndex(polygons);
  }

  /** How far it is to the next face, from inside a wall or outside, if that comes before `towards`. */
  metresToFace(from: Point, towards: Point): number | undefined {
    const [first] = this.edges.crossings(from, towards);
    return first && first.share * distanceBetween(from, towards);
  }

  holds(point: Point): boolean {
    return this.edges.holding(point).length > 0;
  }

  touches(point: Point, reachMetres: number): boolean {
    return this.edges.within(point, reachMetres).length > 0 || this.holds(point);
  }

  /** Of the wall that a line runs in or along, at a share of its length. */
  bandAt(line: Span, share: number, slackMetres = 0): Band | undefined {
    const reach = THICKEST_WALL_METRES + slackMetres;
    const start = beside(line, -reach, share);
    const offsets = this.edges.crossings(start, beside(line, reach, share)).map((face) => (2 * face.share - 1) * reach);
    const bands: Band[] = [];
    for (let index = this.holds(start) ? 1 : 0; index + 1 < offsets.length; index += 2)
      bands.push([offsets[index], offsets[index + 1]]);
    const away = ([right, left]: Band): number => Math.max(right, -left);
    const [nearest] = bands.sort((a, b) => away(a) - away(b));
    return nearest && away(nearest) <= slackMetres && nearest[1] - nearest[0] <= THICKEST_WALL_METRES
      ? nearest
      : undefined;
  }

  /** From the end of each wall straight on to the next. The narrowest come first. */
  gaps(): Gap[] {
    const ends = this.polygons.flatMap(({ outline, holes }) => [
      ...wallEnds(outline, false),
      ...holes.flatMap((hole) => wallEnds(hole, true)),
    ]);
    return ends.flatMap(({ end, side }) => this.gapFrom(end, side) ?? []).sort((a, b) => lengthOf(a) - lengthOf(b));
  }

  private gapFrom(end: Span, side: Span): Gap | undefined {
    const from = midpointOf(end);
    const onward: Span = { from, to: [from[0] + side.to[0] - side.from[0], from[1] + side.to[1] - side.from[1]] };
    const free = this.metresToFace(pointAlong(onward, HAIR_METRES), pointAlong(onward, WIDTH_METRES.most));
    if (free === undefined || free < WIDTH_METRES.least) return undefined;
    const span = { from, to: pointAlong(onward, free + HAIR_METRES) };
    const [behind, beyond] = [-REBATE_METRES, free + REBATE_METRES].map((metres) => this.bandAt(span, metres / free));
    const half = lengthOf(end) / 2;
    const runsOn = (start: number, sign: number, [right, left]: Band): boolean => {
      const depth = Math.max(0.25, 1.2 * (left - right));
      return (
        this.metresToFace(pointAlong(span, start + 0.01 * sign), pointAlong(span, start + depth * sign)) === undefined
      );
    };
    const band: Band = behind ?? [-half, half];
    return { ...span, band, wallEnds: runsOn(0, -1, [-half, half]) ? 1 + Number(beyond !== undefined) : 0 };
  }
}
