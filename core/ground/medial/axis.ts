/** The line along the middle of the free space, through the triangles between closely spaced points on its walls. */
import type { Path64 } from 'clipper2-ts';
import { pointBetween } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import { centreOf } from '../mesh/locator.ts';
import { type Mesh, nextEdge, startX, startY, triangleOf, WALL } from '../mesh/mesh.ts';
import { lengthOf } from '../mesh/plane.ts';
import { clearShare } from '../mesh/sight.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { MILLIMETRES_PER_METRE, type Region, squareMetresOf } from '../region.ts';
import type { FreeSpace } from '../routing/free-space.ts';

export interface AxisNode {
  at: Point;
  /** From the edge of the free space. */
  roomMetres: number;
  neighbours: AxisNode[];
}

const POINTS_PER_WIDTH = 5;
const MOST_WALL_POINTS = 30_000;
const CLOSEST_MILLIMETRES = 200;
const LEAST_ROOM_PER_RADIUS = 0.75;
/** A branch into a right-angled corner is 1.41 times as long as there is room at its root. */
const SPUR_LENGTH_PER_ROOM = 1.8;
const SHORTEST_BRANCH_METRES = 0.6;

const sidesOf = (ring: Path64): Path64[] => ring.map((from, i) => [from, ring[(i + 1) % ring.length]]);
const lengthOfSide = ([from, to]: Path64): number => lengthOf(to.x - from.x, to.y - from.y);

function densified(region: Region): Region {
  const perimeter = region.flatMap(sidesOf).reduce((sum, side) => sum + lengthOfSide(side), 0);
  const meanWidth = (2 * squareMetresOf(region) * MILLIMETRES_PER_METRE ** 2) / perimeter;
  const spacing = Math.max(meanWidth / POINTS_PER_WIDTH, perimeter / MOST_WALL_POINTS, CLOSEST_MILLIMETRES);
  return region.map((ring) =>
    sidesOf(ring).flatMap(([from, to]) => {
      const length = Math.ceil(lengthOfSide([from, to]) / spacing);
      const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
      return Array.from({ length }, (_, i) => ({ x: Math.round(from.x + i * dx), y: Math.round(from.y + i * dy) }));
    }),
  );
}

/**
 * The centre of the circle through a triangle's corners is as far from several walls, and so lies on the axis. Where the
 * points on the walls are too far apart for that, the middle of the triangle's open sides stands in.
 */
function nodeIn(mesh: Mesh, first: number, space: FreeSpace): AxisNode {
  const [x, y] = [startX(mesh, first), startY(mesh, first)];
  const [bx, by] = [startX(mesh, first + 1) - x, startY(mesh, first + 1) - y];
  const [cx, cy] = [startX(mesh, first + 2) - x, startY(mesh, first + 2) - y];
  const [bSquared, cSquared, scale] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  const [dx, dy] = [(cy * bSquared - by * cSquared) / scale, (bx * cSquared - cx * bSquared) / scale];
  const radius = lengthOf(dx, dy);
  const roomAt = (at: Point): number => space.locator.walls.nearest(...at)?.metresAway ?? 0;
  if (clearShare(mesh, centreOf(mesh, first / 3), x + dx, y + dy) === 1) {
    const roomMetres = roomAt([x + dx, y + dy]);
    if (roomMetres > LEAST_ROOM_PER_RADIUS * radius) return { at: [x + dx, y + dy], roomMetres, neighbours: [] };
  }
  const open = [first, first + 1, first + 2].filter((edge) => mesh.twins[edge] !== WALL);
  const middles = (open.length > 1 ? open : [first, first + 1, first + 2]).map((edge) => middleOf(mesh, edge));
  const at = middles.reduce((mean, middle, i) => pointBetween(mean, middle, 1 / (i + 1)));
  return { at, roomMetres: roomAt(at), neighbours: [] };
}

function middleOf(mesh: Mesh, edge: number): Point {
  const next = nextEdge(edge);
  return pointBetween([startX(mesh, edge), startY(mesh, edge)], [startX(mesh, next), startY(mesh, next)]);
}

/** A node for each triangle, joined to those of its neighbours: by way of their common edge, if a wall is between. */
function wholeAxis(mesh: Mesh, space: FreeSpace): AxisNode[] {
  const nodes = Array.from({ length: mesh.vertices.length / 3 }, (_, triangle) => nodeIn(mesh, 3 * triangle, space));
  const join = (a: AxisNode, b: AxisNode): void => {
    a.neighbours.push(b);
    b.neighbours.push(a);
  };
  mesh.twins.forEach((twin, edge) => {
    if (twin < edge) return;
    const [a, b] = [nodes[triangleOf(edge)], nodes[triangleOf(twin)]];
    if (apart(a, b) < a.roomMetres + b.roomMetres || space.isClear(...a.at, ...b.at)) {
      join(a, b);
      return;
    }
    const at = middleOf(mesh, edge);
    const between = { at, roomMetres: space.locator.walls.nearest(...at)?.metresAway ?? 0, neighbours: [] };
    nodes.push(between);
    join(a, between);
    join(between, b);
  });
  return nodes;
}

const apart = (a: AxisNode, b: AxisNode): number => lengthOf(a.at[0] - b.at[0], a.at[1] - b.at[1]);

/** Peels off, from their tips, the branches that only lead into a corner of the space around their root. */
function withoutSpurs(nodes: AxisNode[]): AxisNode[] {
  const tipsBehind = new Map<AxisNode, AxisNode[]>();
  const peeled = new Set<AxisNode>();
  const leaves = nodes.filter((node) => node.neighbours.length === 1);
  for (const leaf of leaves) {
    const [root] = leaf.neighbours;
    const tips = tipsBehind.get(leaf) ?? [leaf];
    const reach = root && SPUR_LENGTH_PER_ROOM * root.roomMetres + SHORTEST_BRANCH_METRES;
    if (!root || tips.some((tip) => apart(tip, root) > reach)) continue;
    peeled.add(leaf);
    tipsBehind.set(root, [...(tipsBehind.get(root) ?? []), ...tips]);
    root.neighbours = root.neighbours.filter((neighbour) => neighbour !== leaf);
    if (root.neighbours.length === 1) leaves.push(root);
  }
  return nodes.filter((node) => !peeled.has(node));
}

export function medialAxis(space: FreeSpace): AxisNode[] {
  return withoutSpurs(wholeAxis(triangulate(densified(space.region)), space));
}
