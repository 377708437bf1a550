/** The line along the middle of the free space, through the triangles between closely spaced points on its walls. */
import type { Path64 } from 'clipper2-ts';
import type { Point } from '../../scenario/map.ts';
import { centreOf } from '../mesh/locator.ts';
import { type Mesh, nextEdge, startX, startY, WALL } from '../mesh/mesh.ts';
import { lengthOf } from '../mesh/plane.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { MILLIMETRES_PER_METRE, type Region } from '../region.ts';
import type { FreeSpace } from '../routing/free-space.ts';

export interface AxisNode {
  at: Point;
  /** From the edge of the free space. */
  roomMetres: number;
  neighbours: AxisNode[];
}

const WALL_POINTS = 30_000;
const CLOSEST_SPACING_METRES = 0.5;
/** A branch into a right-angled corner is 1.41 times as long as there is room at its root. */
const SPUR_LENGTH_PER_ROOM = 1.8;
const SHORTEST_BRANCH_METRES = 0.6;

const sidesOf = (ring: Path64): Path64[] => ring.map((from, i) => [from, ring[(i + 1) % ring.length]]);
const lengthOfSide = ([from, to]: Path64): number => lengthOf(to.x - from.x, to.y - from.y);

function densified(region: Region): Region {
  const perimeter = region.flatMap(sidesOf).reduce((sum, side) => sum + lengthOfSide(side), 0);
  const spacing = Math.max(CLOSEST_SPACING_METRES * MILLIMETRES_PER_METRE, perimeter / WALL_POINTS);
  return region.map((ring) =>
    sidesOf(ring).flatMap(([from, to]) => {
      const length = Math.ceil(lengthOfSide([from, to]) / spacing);
      const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
      return Array.from({ length }, (_, i) => ({ x: Math.round(from.x + i * dx), y: Math.round(from.y + i * dy) }));
    }),
  );
}

/** A node in the middle of each inner edge, and in the middle of each triangle at which the way forks. */
function chordalAxis(mesh: Mesh, space: FreeSpace): AxisNode[] {
  const nodes: AxisNode[] = [];
  const addNode = (x: number, y: number): AxisNode => {
    nodes.push({ at: [x, y], roomMetres: space.locator.walls.nearest(x, y)?.metresAway ?? 0, neighbours: [] });
    return nodes[nodes.length - 1];
  };
  const onEdge = new Map<number, AxisNode>();
  const nodeOn = (edge: number): AxisNode => {
    const next = nextEdge(edge);
    const [x, y] = [(startX(mesh, edge) + startX(mesh, next)) / 2, (startY(mesh, edge) + startY(mesh, next)) / 2];
    const node = onEdge.get(mesh.twins[edge]) ?? addNode(x, y);
    onEdge.set(edge, node);
    return node;
  };
  for (let first = 0; first < mesh.vertices.length; first += 3) {
    const ends = [first, first + 1, first + 2].filter((edge) => mesh.twins[edge] !== WALL).map(nodeOn);
    const { x, y } = centreOf(mesh, first / 3);
    const hub = ends.length === 3 ? addNode(x, y) : ends.pop();
    for (const end of hub ? ends : []) {
      end.neighbours.push(hub as AxisNode);
      hub?.neighbours.push(end);
    }
  }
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
  return withoutSpurs(chordalAxis(triangulate(densified(space.region)), space));
}
