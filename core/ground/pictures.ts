/** The roadmap and the graph of one floor, as flat arrays to draw. */
import type { FloorGround } from './floor-ground.ts';
import { medialRoadmap } from './medial/medial-roadmap.ts';
import type { TopologicalGraph } from './types.ts';

interface GraphPicture {
  /** x, y of each node. */
  nodes: Float64Array;
  /** Two nodes for each edge. */
  edges: Int32Array;
}

export function roadmapOnFloor(floor: FloorGround): GraphPicture & { clearanceMetres: Float64Array } {
  const { nodes, edges } = medialRoadmap(floor);
  return {
    nodes: Float64Array.from(nodes.flatMap((node) => node.at)),
    edges: Int32Array.from(edges.flatMap((edge) => [edge.from, edge.to])),
    clearanceMetres: Float64Array.from(nodes, (node) => node.clearanceMetres),
  };
}

/** Places see each other along every street. Those edges would hide the rest, so each place keeps its shortest few. */
const EDGES_PER_PLACE = 2;

/** `place` is the place's index at each node, or -1. */
export function graphOnFloor(graph: TopologicalGraph, floor: number): GraphPicture & { place: Int32Array } {
  const { firstArc, arcTarget, arcMetres, nodePlace } = graph;
  const here = [...graph.floor.keys()].filter((node) => graph.floor[node] === floor);
  const numberOf = new Map(here.map((node, number) => [node, number]));
  const edges = new Map<number, number[]>();
  for (const [node, from] of numberOf) {
    const arcs = Array.from({ length: firstArc[node + 1] - firstArc[node] }, (_, i) => firstArc[node] + i);
    const toCrossings = arcs.filter((arc) => nodePlace[arcTarget[arc]] < 0);
    const shown =
      nodePlace[node] < 0
        ? toCrossings
        : (toCrossings.length > 0 ? toCrossings : arcs)
            .sort((a, b) => arcMetres[a] - arcMetres[b])
            .slice(0, EDGES_PER_PLACE);
    for (const arc of shown) {
      const to = numberOf.get(arcTarget[arc]);
      if (to !== undefined) edges.set(Math.min(from, to) * here.length + Math.max(from, to), [from, to]);
    }
  }
  return {
    nodes: Float64Array.from(here.flatMap((node) => [graph.x[node], graph.y[node]])),
    edges: Int32Array.from([...edges.values()].flat()),
    place: Int32Array.from(here, (node) => nodePlace[node]),
  };
}
