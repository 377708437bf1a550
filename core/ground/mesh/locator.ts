import Flatbush from 'flatbush';
import { type Mesh, nextEdge, sideOfEdge, startX, startY, triangleOf, wallEdgesOf } from './mesh.ts';
import { lengthOf } from './plane.ts';
import { SegmentIndex } from './segment-index.ts';

/** A point strictly inside a triangle. */
export interface Spot {
  x: number;
  y: number;
  triangle: number;
}

const FIRST_NUDGE_METRES = 1e-7;
const ROUNDING_SQUARE_METRES = 1e-9;

export function centreOf(mesh: Mesh, triangle: number): Spot {
  const edge = 3 * triangle;
  const x = (startX(mesh, edge) + startX(mesh, edge + 1) + startX(mesh, edge + 2)) / 3;
  const y = (startY(mesh, edge) + startY(mesh, edge + 1) + startY(mesh, edge + 2)) / 3;
  return { x, y, triangle };
}

function leastSide(mesh: Mesh, triangle: number, x: number, y: number): number {
  const edge = 3 * triangle;
  return Math.min(sideOfEdge(mesh, edge, x, y), sideOfEdge(mesh, edge + 1, x, y), sideOfEdge(mesh, edge + 2, x, y));
}

/** Moves a point off the triangle's edges, so that lines of sight from it have no special cases. */
function spotIn(mesh: Mesh, triangle: number, x: number, y: number): Spot {
  if (leastSide(mesh, triangle, x, y) > ROUNDING_SQUARE_METRES) return { x, y, triangle };
  const centre = centreOf(mesh, triangle);
  for (let share = FIRST_NUDGE_METRES / lengthOf(centre.x - x, centre.y - y); share < 1; share *= 10) {
    const spot = { x: x + share * (centre.x - x), y: y + share * (centre.y - y), triangle };
    if (leastSide(mesh, triangle, spot.x, spot.y) > 0) return spot;
  }
  return centre;
}

function indexTriangles(mesh: Mesh): Flatbush {
  const tree = new Flatbush(mesh.vertices.length / 3, 8);
  for (let edge = 0; edge < mesh.vertices.length; edge += 3) {
    const [ax, bx, cx] = [startX(mesh, edge), startX(mesh, edge + 1), startX(mesh, edge + 2)];
    const [ay, by, cy] = [startY(mesh, edge), startY(mesh, edge + 1), startY(mesh, edge + 2)];
    tree.add(Math.min(ax, bx, cx), Math.min(ay, by, cy), Math.max(ax, bx, cx), Math.max(ay, by, cy));
  }
  tree.finish();
  return tree;
}

/** Finds where points lie in a mesh. */
export class Locator {
  readonly mesh: Mesh;
  /** x1, y1, x2, y2 of each wall, with the mesh on its left. */
  readonly wallEnds: Float64Array;
  private readonly wallEdges: number[];
  private triangleTree?: Flatbush;
  private wallTree?: SegmentIndex;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.wallEdges = wallEdgesOf(mesh);
    this.wallEnds = new Float64Array(4 * this.wallEdges.length);
    this.wallEdges.forEach((edge, i) => {
      const next = nextEdge(edge);
      this.wallEnds.set([startX(mesh, edge), startY(mesh, edge), startX(mesh, next), startY(mesh, next)], 4 * i);
    });
  }

  get walls(): SegmentIndex {
    this.wallTree ??= new SegmentIndex(this.wallEnds);
    return this.wallTree;
  }

  /** Undefined off the mesh. Its edge counts as on it. */
  spotAt(x: number, y: number): Spot | undefined {
    const { mesh } = this;
    if (mesh.vertices.length === 0) return undefined;
    this.triangleTree ??= indexTriangles(mesh);
    const triangle = this.triangleTree.search(x, y, x, y).find((candidate) => leastSide(mesh, candidate, x, y) >= 0);
    return triangle === undefined ? undefined : spotIn(mesh, triangle, x, y);
  }

  nearestSpot(x: number, y: number, withinMetres?: number): Spot | undefined {
    const inside = this.spotAt(x, y);
    if (inside) return inside;
    const wall = this.walls.nearest(x, y, withinMetres);
    return wall && spotIn(this.mesh, triangleOf(this.wallEdges[wall.segment]), wall.x, wall.y);
  }
}
