/** Finds where the outside would leak into a building, through gaps that no wall's end points across. */
import Delaunator from 'delaunator';
import { distanceBetween, pointBetween, signedArea } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { sumBy } from '../../../common/numbers.ts';
import { polygonsOf, type Region } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { SegmentIndex, segmentsOf } from '../segment-index.ts';
import { shutWith } from './cells.ts';
import { lengthOf, midpointOf, type Span } from './span.ts';

interface Pocket {
  mouths: Span[];
  faces: Span[];
  squareMetres: number;
}

const STEP_METRES = 0.25;
const MOST_POINTS = 300_000;
/** `depth` is the least area, in squares of the widest mouth. */
const ROOM = { widestMetres: 4.05, depth: 2 };
/** A space with a wider mouth is indoors only if rooms open onto it. */
const LOBBY = { widestMetres: 10, depth: 0.9, doors: 4 };
const SMALLEST_ROOM_SQUARE_METRES = 6;
const MOST_OPEN_SHARE = 0.35;

const triangleOf = (edge: number): number => Math.floor(edge / 3);
const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
const edgesOfTriangle = (triangle: number): number[] => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];

/** The space between walls, as triangles between points along their faces. An edge across a gap is as long as it is wide. */
class Clearances {
  private readonly points: Point[];
  private readonly mesh: Delaunator<Float64Array>;
  /** No edge along a wall is longer. */
  private readonly shutMetres: number;

  constructor(barriers: Polygon[]) {
    const faces = barriers.flatMap(({ outline }) => segmentsOf(undefined, [...outline, outline[0]]));
    const step = Math.max(STEP_METRES, sumBy(faces, lengthOf) / MOST_POINTS);
    this.shutMetres = 1.55 * step;
    this.points = faces.flatMap(({ from, to }) => {
      const count = Math.ceil(distanceBetween(from, to) / step);
      return Array.from({ length: count }, (_, index) => pointBetween(from, to, index / count));
    });
    this.mesh = Delaunator.from(this.points);
  }

  /** The spaces that the outside reaches only through gaps of at most this width. */
  pockets(widestMetres: number): Pocket[] {
    const { halfedges } = this.mesh;
    const hull = [...halfedges.keys()].filter((edge) => halfedges[edge] < 0);
    const reached = new Set<number>();
    const frontier = this.flood(hull, widestMetres, reached).filter(
      (edge) => !reached.has(triangleOf(edge)) && this.widthOf(edge) > this.shutMetres,
    );
    const entries = groupedBy(frontier, triangleOf);
    return [...entries.values()].flatMap(([entry]): Pocket[] => {
      const triangles: number[] = [];
      this.flood([entry], this.shutMetres, reached, triangles);
      if (triangles.length === 0) return [];
      const mouths = triangles
        .flatMap((triangle) => entries.get(triangle) ?? [])
        .map((edge) => this.narrowestFrom(edge));
      const sides = triangles.map((triangle) => edgesOfTriangle(triangle).map((edge) => this.spanOf(edge)));
      return [
        {
          mouths: [...new Set(mouths)].map((edge) => this.spanOf(edge)),
          faces: sides.flat().filter((side) => lengthOf(side) <= this.shutMetres),
          squareMetres: sumBy(sides, (three) => Math.abs(signedArea(three.map(({ from }) => from)))),
        },
      ];
    });
  }

  /** Enters triangles by the edges that are wider than `metres`, and gives the edges that stopped it. */
  private flood(starts: number[], metres: number, reached: Set<number>, entered: number[] = []): number[] {
    const [waiting, stops] = [[...starts], [] as number[]];
    for (const edge of waiting) {
      const triangle = triangleOf(edge);
      if (edge < 0 || reached.has(triangle)) continue;
      if (this.widthOf(edge) <= metres) stops.push(edge);
      else {
        reached.add(triangle);
        entered.push(triangle);
        for (const side of edgesOfTriangle(triangle)) waiting.push(this.mesh.halfedges[side]);
      }
    }
    return stops;
  }

  /** Goes on inwards for as long as there is one way, and it narrows. */
  private narrowestFrom(start: number): number {
    for (let edge = start; ; ) {
      const ways = [nextEdge(edge), nextEdge(nextEdge(edge))].filter((side) => this.widthOf(side) > this.shutMetres);
      const onward = ways.length === 1 ? this.mesh.halfedges[ways[0]] : -1;
      if (onward < 0 || this.widthOf(onward) >= this.widthOf(edge) - 0.001) return edge;
      edge = onward;
    }
  }

  private spanOf(edge: number): Span {
    return { from: this.points[this.mesh.triangles[edge]], to: this.points[this.mesh.triangles[nextEdge(edge)]] };
  }

  private widthOf(edge: number): number {
    return lengthOf(this.spanOf(edge));
  }
}

/** A porch or a bay is shallow, or open on much of its edge. */
function isRoom({ mouths, faces, squareMetres }: Pocket, depth: number): boolean {
  const widest = mouths.reduce((most, mouth) => Math.max(most, lengthOf(mouth)), 0);
  const isDeep = squareMetres > Math.max(SMALLEST_ROOM_SQUARE_METRES, depth * widest ** 2);
  return isDeep && sumBy(mouths, lengthOf) < MOST_OPEN_SHARE * sumBy(faces, lengthOf);
}

const pocketsIn = (barriers: Region, widestMetres: number): Pocket[] =>
  barriers.length > 0 ? new Clearances(polygonsOf(barriers)).pockets(widestMetres) : [];

/** `barriers` are the walls, with their known openings shut. */
export function mouthsIn(barriers: Region, doors: Span[]): Span[] {
  const narrow = pocketsIn(barriers, ROOM.widestMetres).flatMap((pocket) =>
    isRoom(pocket, ROOM.depth) ? pocket.mouths : [],
  );
  if (doors.length < LOBBY.doors) return narrow;
  const shut = new SegmentIndex(doors.map((owner) => ({ owner, from: midpointOf(owner), to: midpointOf(owner) })));
  const doorsOf = ({ faces }: Pocket): number =>
    new Set(faces.flatMap(({ from }) => shut.within(from, STEP_METRES).map(({ owner }) => owner))).size;
  const lobbies = pocketsIn(shutWith(barriers, narrow), LOBBY.widestMetres).filter(
    (pocket) => isRoom(pocket, LOBBY.depth) && doorsOf(pocket) >= LOBBY.doors,
  );
  return [...narrow, ...lobbies.flatMap(({ mouths }) => mouths)];
}
