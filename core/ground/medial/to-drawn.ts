/** The derived roadmap as one that the designer can edit. */
import { distanceBetween } from '../../common/geometry.ts';
import type { DrawnRoadmap, Point } from '../../scenario/map.ts';
import type { FloorGround } from '../floor-ground.ts';
import { SegmentIndex, type SegmentPoint } from '../mesh/segment-index.ts';
import type { Navigation } from '../navigation.ts';
import { freeSpaceOf } from '../routing/free-space.ts';
import { FURTHEST_STEP_METRES } from '../routing/open-surface.ts';
import type { Position } from '../types.ts';
import { type MedialRoadmap, medialRoadmap } from './medial-roadmap.ts';

/** The step from a door to a drawn roadmap does not count as distance, so a longer one gets an edge. */
const LONGEST_STEP_METRES = 8;
const SEARCHED_METRES = 40;
const BRANCH_CLEARANCE_METRES = 0.75;

/** Adds an edge to each door that would otherwise join the roadmap through a wall, or from afar. */
function withBranches(floor: FloorGround, doors: Position[]): MedialRoadmap {
  const [space, medial] = [freeSpaceOf(floor), medialRoadmap(floor)];
  const nodes = [...medial.nodes];
  const joined = new Set(medial.edges.flatMap(({ from, to }) => [from, to]));
  const alone = [...nodes.keys()].filter((node) => !joined.has(node));
  const trunks = [...medial.edges, ...alone.map((node) => ({ from: node, to: node, clearanceMetres: 0 }))];
  const index = new SegmentIndex(trunks.flatMap(({ from, to }) => [...nodes[from].at, ...nodes[to].at]));
  const forks = trunks.map((): { share: number; node: number }[] => []);
  const addNode = (at: Point): number => nodes.push({ at, clearanceMetres: BRANCH_CLEARANCE_METRES }) - 1;
  const forkAt = ({ segment, share, x, y }: SegmentPoint): number => {
    const { from, to } = trunks[segment];
    const known = [from, to, ...forks[segment].map((fork) => fork.node)];
    const near = known.find((node) => distanceBetween(nodes[node].at, [x, y]) < BRANCH_CLEARANCE_METRES / 2);
    return near ?? forks[segment][forks[segment].push({ share, node: addNode([x, y]) }) - 1].node;
  };
  const branches = doors.flatMap((door) => {
    const spot = space.locator.nearestSpot(door.x, door.y, FURTHEST_STEP_METRES);
    const nearest = index.nearest(door.x, door.y);
    if (!spot || !nearest) return [];
    const isInSight = (point: SegmentPoint): boolean => space.isClear(spot.x, spot.y, point.x, point.y);
    const isNear = nearest.metresAway <= LONGEST_STEP_METRES && nearest.segment < medial.edges.length;
    if (isNear && isInSight(nearest)) return [];
    const target = index.within(spot.x, spot.y, nearest.metresAway + SEARCHED_METRES).find(isInSight);
    return target
      ? [{ from: forkAt(target), to: addNode([spot.x, spot.y]), clearanceMetres: BRANCH_CLEARANCE_METRES }]
      : [];
  });
  const edges = medial.edges.flatMap((edge, i) => {
    const chain = [edge.from, ...forks[i].sort((a, b) => a.share - b.share).map((fork) => fork.node), edge.to];
    return chain.slice(1).map((to, j) => ({ ...edge, from: chain[j], to }));
  });
  return { nodes, edges: [...edges, ...branches] };
}

const rounded = (metres: number): number => Math.round(metres * 100) / 100;

/** Connectors stay as they are, and join it like places. */
export function deriveDrawnRoadmap({ ground, positions }: Navigation): DrawnRoadmap {
  const doors = [...positions, ...ground.links.flatMap((link) => link.stops)];
  const drawn: DrawnRoadmap = { nodes: [], edges: [] };
  ground.floors.forEach((floor, index) => {
    const { nodes, edges } = withBranches(
      floor,
      doors.filter((door) => door.floor === index),
    );
    const ids = new Map<number, string>();
    const idOf = (node: number): string => {
      if (ids.has(node)) return ids.get(node) as string;
      const [id, [x, y]] = [`node-${drawn.nodes.length + 1}`, nodes[node].at];
      drawn.nodes.push({ id, at: [rounded(x), rounded(y)], ...(ground.floors.length > 1 && { floor: floor.id }) });
      ids.set(node, id);
      return id;
    };
    for (const edge of edges)
      drawn.edges.push({ from: idOf(edge.from), to: idOf(edge.to), width: rounded(2 * edge.clearanceMetres) });
    if (edges.length === 0 && nodes.length > 0) idOf(0);
  });
  return drawn;
}
