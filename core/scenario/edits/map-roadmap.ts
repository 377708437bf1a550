/** Edits of a drawn roadmap. An edge has no id, so it is named by its position in the list. */

import { pointBetween, roundedPoint, roundedToMillimetre } from '../../common/geometry.ts';
import type { DrawnRoadmap, Point, RoadmapEdge } from '../map.ts';
import { floorIdOf } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { findThing } from '../things.ts';
import { replacedAt, revised, withFields } from './immutable.ts';
import { shareAlong } from './map-geometry.ts';
import type { Added } from './map-things.ts';
import { addThing, onFloor, withMap } from './map-things.ts';

export function withEdges(scenario: Scenario, change: (edges: RoadmapEdge[]) => RoadmapEdge[]): Scenario {
  const { roadmap } = scenario.map;
  return roadmap ? withMap(scenario, { roadmap: withFields(roadmap, { edges: change(roadmap.edges) }) }) : scenario;
}

/** Undefined goes back to the derived roadmap. Places let go of their nodes either way. */
export function withRoadmap(scenario: Scenario, roadmap: DrawnRoadmap | undefined): Scenario {
  const places = revised(scenario.places, (place) => withFields(place, { node: undefined }));
  return withMap(withFields(scenario, { places }), { roadmap });
}

const joins = (edge: RoadmapEdge, a: string, b: string): boolean =>
  (edge.from === a && edge.to === b) || (edge.from === b && edge.to === a);

export function connected(scenario: Scenario, from: string, to: string): Scenario {
  return withEdges(scenario, (edges) =>
    from === to || edges.some((edge) => joins(edge, from, to)) ? edges : [...edges, { from, to }],
  );
}

export function addNode(scenario: Scenario, floorId: string, at: Point): Added {
  return addThing(scenario, 'roadmapNode', 'node', { at: roundedPoint(at), ...onFloor(scenario, floorId) });
}

/** Both halves keep the edge's width and direction, and share its length if it has one of its own. */
export function splitEdge(scenario: Scenario, index: number, near: Point): Added {
  const edge = scenario.map.roadmap?.edges[index];
  const [from, to] = [edge?.from, edge?.to].map((id) => id !== undefined && findThing(scenario, 'roadmapNode', id));
  if (!edge || !from || !to) return { scenario, refs: [] };
  const share = shareAlong(near, [from.at, to.at]);
  const added = addNode(scenario, floorIdOf(scenario.map, from), pointBetween(from.at, to.at, share));
  const { id } = added.refs[0];
  const part = (ends: Partial<RoadmapEdge>, partShare: number): RoadmapEdge =>
    withFields(edge, { ...ends, length: edge.length && roundedToMillimetre(edge.length * partShare) });
  const halves = [part({ to: id }, share), part({ from: id }, 1 - share)];
  return { ...added, scenario: withEdges(added.scenario, (edges) => replacedAt(edges, index, ...halves)) };
}

/** The other nodes hand their edges and places to `keptId`, and go. */
export function mergedNodes(scenario: Scenario, keptId: string, otherIds: readonly string[]): Scenario {
  const { roadmap } = scenario.map;
  const going = new Set(otherIds.filter((id) => id !== keptId));
  if (!roadmap || going.size === 0) return scenario;
  const heir = (id: string): string => (going.has(id) ? keptId : id);
  const pairs = new Set<string>();
  const edges = revised(roadmap.edges, (edge) => {
    const [from, to] = [heir(edge.from), heir(edge.to)];
    if (from !== keptId && to !== keptId) return edge;
    const pair = JSON.stringify(edge.oneWay ? [from, to, 'one way'] : [from, to].sort());
    if (from === to || pairs.has(pair)) return undefined;
    pairs.add(pair);
    return withFields(edge, { from, to });
  });
  const places = revised(scenario.places, (place) =>
    place.node !== undefined && going.has(place.node) ? { ...place, node: keptId } : place,
  );
  const nodes = roadmap.nodes.filter(({ id }) => !going.has(id));
  return withMap(withFields(scenario, { places }), { roadmap: { ...roadmap, nodes, edges } });
}

/** An edge that `change` makes `undefined` is deleted. */
export function revisedEdges(
  scenario: Scenario,
  indices: readonly number[],
  change: (edge: RoadmapEdge) => RoadmapEdge | undefined,
): Scenario {
  if (indices.length === 0) return scenario;
  const chosen = new Set(indices);
  return withEdges(scenario, (edges) =>
    edges.flatMap((edge, index) => (chosen.has(index) ? (change(edge) ?? []) : edge)),
  );
}
