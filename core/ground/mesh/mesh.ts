import { turn } from './plane.ts';

/**
 * Anticlockwise triangles. Half-edge `e` belongs to triangle `e / 3` and runs from vertex `vertices[e]` to the vertex of
 * `nextEdge(e)`, so its triangle is on its left. Every vertex lies on a wall.
 */
export interface Mesh {
  /** x, y of each vertex, in metres. */
  coords: Float64Array;
  vertices: Int32Array;
  /** The same edge in the neighbouring triangle, or `WALL`. */
  twins: Int32Array;
}

export const WALL = -1;

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

export const startX = (mesh: Mesh, edge: number): number => mesh.coords[2 * mesh.vertices[edge]];
export const startY = (mesh: Mesh, edge: number): number => mesh.coords[2 * mesh.vertices[edge] + 1];

/** Positive if the point is on the same side of the half-edge as its triangle. */
export function sideOfEdge(mesh: Mesh, edge: number, x: number, y: number): number {
  const next = nextEdge(edge);
  return turn(startX(mesh, edge), startY(mesh, edge), startX(mesh, next), startY(mesh, next), x, y);
}

export function wallEdgesOf(mesh: Mesh): number[] {
  const walls: number[] = [];
  for (let edge = 0; edge < mesh.twins.length; edge++) if (mesh.twins[edge] === WALL) walls.push(edge);
  return walls;
}

/** The half-edges that leave the start of a wall, anticlockwise from that wall to the one that arrives there. */
export function fanOf(mesh: Mesh, wall: number): number[] {
  const fan: number[] = [];
  for (let edge = wall; edge !== WALL; edge = mesh.twins[previousEdge(edge)]) fan.push(edge);
  return fan;
}
