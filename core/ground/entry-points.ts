/** Where ways run off the edge of the map, so that people can come and go there. */
import Delaunator from 'delaunator';
import { boundsOf, distanceBetween, pointBetween } from '../common/geometry.ts';
import type { Point } from '../scenario/map.ts';
import type { FloorGround } from './floor-ground.ts';
import { medialRoadmap } from './medial/medial-roadmap.ts';
import { SegmentIndex } from './mesh/segment-index.ts';
import { freeSpaceOf } from './routing/free-space.ts';

export interface EntryPoint {
  at: Point;
  widthMetres: number;
  /** "north", "south-east" */
  side: string;
}

const SIDES = ['east', 'north-east', 'north', 'north-west', 'west', 'south-west', 'south', 'south-east'];
/** Shares of the map's diagonal. */
const EDGE_ZONE = 0.04;
const LEAST_APART = 0.06;
const MOST_ENTRIES = 16;
const INSET_METRES = 0.5;

function hullOf(points: Point[]): SegmentIndex {
  const corners = Array.from(Delaunator.from(points).hull, (index) => points[index]);
  return new SegmentIndex(corners.flatMap((corner, i) => [...corner, ...corners[(i + 1) % corners.length]]));
}

/** The dead ends of the roadmap, carried on to the end of their way. */
function deadEnds(floor: FloorGround): Omit<EntryPoint, 'side'>[] {
  const { nodes, edges } = medialRoadmap(floor);
  const space = freeSpaceOf(floor);
  const neighbours = nodes.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return nodes.flatMap(({ at, clearanceMetres }, node) => {
    if (neighbours[node].length !== 1) return [];
    const [[x, y], behind] = [at, nodes[neighbours[node][0]].at];
    const [dx, dy] = [x - behind[0], y - behind[1]].map((part) => part / distanceBetween(at, behind));
    const ahead = space.clearMetres(x, y, x + dx * 3 * clearanceMetres, y + dy * 3 * clearanceMetres);
    const metres = Math.max(0, ahead - INSET_METRES);
    return [{ at: [x + dx * metres, y + dy * metres], widthMetres: 2 * clearanceMetres }];
  });
}

/** Whether no other ground lies on the way out, as the street does behind a shop's back wall. */
function isOutermost(floor: FloorGround, at: Point, edge: Point): boolean {
  const metres = distanceBetween(at, edge);
  const wall = freeSpaceOf(floor).clearMetres(...at, ...edge) + 2 * INSET_METRES;
  for (let along = wall; along < metres; along += INSET_METRES) {
    if (floor.contains(...pointBetween(at, edge, along / metres))) return false;
  }
  return true;
}

/** On the floor's largest piece of ground, widest first. Where no ways run off, the middles of the map's four sides. */
export function entryPoints(floor: FloorGround): EntryPoint[] {
  const space = freeSpaceOf(floor);
  const { squareMetres, ofTriangle } = space.pieces;
  if (squareMetres.length === 0) return [];
  const main = squareMetres.reduce((best, area, piece) => (area > squareMetres[best] ? piece : best), 0);
  const { coords, vertices } = space.mesh;
  const mainVertices = new Set(vertices.filter((_, edge) => ofTriangle[Math.floor(edge / 3)] === main));
  const outline = Array.from(mainVertices, (vertex): Point => [coords[2 * vertex], coords[2 * vertex + 1]]);
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const [midX, midY, diagonal] = [(minX + maxX) / 2, (minY + maxY) / 2, distanceBetween([minX, minY], [maxX, maxY])];

  const hull = hullOf(outline);
  const isOnMain = ({ at }: { at: Point }): boolean => space.pieceAt(...at, INSET_METRES) === main;
  const ends = deadEnds(floor).filter(({ at }) => {
    const edge = hull.nearest(...at, EDGE_ZONE * diagonal + INSET_METRES);
    return edge && isOnMain({ at }) && isOutermost(floor, at, [edge.x, edge.y]);
  });
  const middles = [
    [minX, midY],
    [maxX, midY],
    [midX, minY],
    [midX, maxY],
  ].map(([x, y]) => {
    const spot = space.locator.nearestSpot(x, y) ?? { x, y };
    return { at: [spot.x, spot.y] as Point, widthMetres: 0 };
  });
  const chosen: EntryPoint[] = [];
  for (const { at, widthMetres } of ends.length > 1
    ? ends.sort((a, b) => b.widthMetres - a.widthMetres)
    : middles.filter(isOnMain)) {
    if (chosen.some((other) => distanceBetween(other.at, at) < LEAST_APART * diagonal)) continue;
    const eighths = Math.round(
      Math.atan2((at[1] - midY) / (maxY - minY), (at[0] - midX) / (maxX - minX)) / (Math.PI / 4),
    );
    chosen.push({
      at: [Math.round(at[0] * 100) / 100, Math.round(at[1] * 100) / 100],
      widthMetres,
      side: SIDES[(eighths + 8) % 8],
    });
  }
  return chosen.slice(0, MOST_ENTRIES);
}
