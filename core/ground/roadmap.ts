import { DEFAULT_EDGE_WIDTH_METRES, floorIndexOf, floorsOf, type ScenarioMap } from '../scenario/map.ts';
import { indexById } from '../scenario/things.ts';
import type { Position } from './types.ts';

export interface Way {
  from: number;
  to: number;
  metres: number;
  widthMetres: number;
  oneWay: boolean;
}

/** A drawn roadmap with its references followed and its defaults filled in. */
export interface Roadmap {
  nodes: (Position & { id: string })[];
  ways: Way[];
}

/** A roadmap with no nodes counts as none. */
export function roadmapOf(map: ScenarioMap): Roadmap | undefined {
  if (!map.roadmap?.nodes.length) return undefined;
  const nodes = map.roadmap.nodes.map((node) => {
    return { id: node.id, x: node.at[0], y: node.at[1], floor: floorIndexOf(map, node) };
  });
  const indexOf = indexById(nodes);
  const elevationOf = (node: Position): number => floorsOf(map)[node.floor]?.elevation ?? 0;
  const ways = map.roadmap.edges.flatMap((edge): Way[] => {
    const [from, to] = [indexOf.get(edge.from), indexOf.get(edge.to)];
    if (from === undefined || to === undefined) return [];
    const [a, b] = [nodes[from], nodes[to]];
    // A scenario with errors is still shown, and a negative length would never let a search end.
    const metres = Math.max(0, edge.length ?? Math.hypot(b.x - a.x, b.y - a.y, elevationOf(b) - elevationOf(a)));
    return [{ from, to, metres, widthMetres: edge.width ?? DEFAULT_EDGE_WIDTH_METRES, oneWay: edge.oneWay ?? false }];
  });
  return { nodes, ways };
}
