/** Lines of sight through a mesh. */
import type { Spot } from './locator.ts';
import { type Mesh, nextEdge, previousEdge, sideOfEdge, startX, startY, triangleOf, WALL } from './mesh.ts';
import { turn } from './plane.ts';

export interface View {
  /** A half-edge that starts at each vertex in sight. A vertex right behind another is not in sight. */
  vertexEdges: number[];
  /** The triangles that are wholly or partly in sight, some more than once. */
  triangles: number[];
}

/** Adds what an eye sees through one edge of its own triangle, by narrowing a cone from triangle to triangle. */
export function lookThrough(mesh: Mesh, x: number, y: number, firstEdge: number, view: View): void {
  const cones = [firstEdge, firstEdge, nextEdge(firstEdge)];
  while (cones.length > 0) {
    const left = cones.pop() as number;
    let right = cones.pop() as number;
    let entry = mesh.twins[cones.pop() as number];
    while (entry !== WALL) {
      view.triangles.push(triangleOf(entry));
      const apex = previousEdge(entry);
      const apexX = startX(mesh, apex);
      const apexY = startY(mesh, apex);
      if (turn(x, y, startX(mesh, left), startY(mesh, left), apexX, apexY) >= 0) {
        entry = mesh.twins[nextEdge(entry)];
        continue;
      }
      if (turn(x, y, startX(mesh, right), startY(mesh, right), apexX, apexY) > 0) {
        view.vertexEdges.push(apex);
        cones.push(nextEdge(entry), right, apex);
        right = apex;
      }
      entry = mesh.twins[apex];
    }
  }
}

export function viewFrom(mesh: Mesh, { x, y, triangle }: Spot): View {
  const edges = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
  const view = { vertexEdges: [...edges], triangles: [triangle] };
  for (const edge of edges) lookThrough(mesh, x, y, edge, view);
  return view;
}

/** The edge by which the ray from a spot through a point leaves the spot's triangle. */
function firstExit(mesh: Mesh, from: Spot, x: number, y: number): number {
  const first = 3 * from.triangle;
  const isLeft0 = turn(from.x, from.y, x, y, startX(mesh, first), startY(mesh, first)) > 0;
  const isLeft1 = turn(from.x, from.y, x, y, startX(mesh, first + 1), startY(mesh, first + 1)) > 0;
  if (!isLeft0 && isLeft1) return first;
  const isLeft2 = turn(from.x, from.y, x, y, startX(mesh, first + 2), startY(mesh, first + 2)) > 0;
  return !isLeft1 && isLeft2 ? first + 1 : first + 2;
}

/** How much of the straight line from a spot to a point is free of walls, from 0 to 1. */
export function clearShare(mesh: Mesh, from: Spot, x: number, y: number): number {
  let exit = firstExit(mesh, from, x, y);
  for (;;) {
    const goalSide = sideOfEdge(mesh, exit, x, y);
    if (goalSide >= 0) return 1;
    const entry = mesh.twins[exit];
    if (entry === WALL) {
      const startSide = sideOfEdge(mesh, exit, from.x, from.y);
      return Math.min(startSide / (startSide - goalSide), 1 - Number.EPSILON);
    }
    const apex = previousEdge(entry);
    exit = turn(from.x, from.y, x, y, startX(mesh, apex), startY(mesh, apex)) > 0 ? nextEdge(entry) : apex;
  }
}
