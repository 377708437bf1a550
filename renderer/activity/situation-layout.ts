import { Graph, layout } from '@dagrejs/dagre';
import type { Situation } from '../../core/planning/situations.ts';

interface XY {
  x: number;
  y: number;
}

export const SITUATION_SIZE = { width: 82, height: 20 };
export const LETTERS_SIZE = { width: 20, height: 14 };

export interface Arrow extends XY {
  key: string;
  from: number;
  to: number;
  task: string;
  /** An SVG path. */
  line: string;
}

export interface SituationLayout {
  width: number;
  height: number;
  /** The centre of each situation. */
  centres: XY[];
  arrows: Arrow[];
}

/** Level at every point, as a railway diagram is. */
function lineThrough(points: XY[]): string {
  const bends = points.slice(1).map(({ x, y }, index) => {
    const middle = (points[index].x + x) / 2;
    return `C${middle} ${points[index].y} ${middle} ${y} ${x} ${y}`;
  });
  return `M${points[0].x} ${points[0].y}${bends.join('')}`;
}

/** Without room for each arrow's letters, the graph is much lower. */
export function layOutSituations(situations: Situation[], isLettered: boolean): SituationLayout {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 4, edgesep: 2, ranksep: isLettered ? 18 : 34, marginx: 10, marginy: 8 });
  const moves = situations.flatMap(({ next }, from) =>
    next.map((move, index) => ({ ...move, from, key: `${from} ${index}` })),
  );
  for (const at of situations.keys()) graph.setNode(String(at), { ...SITUATION_SIZE });
  for (const { from, to, key } of moves)
    graph.setEdge(
      String(from),
      String(to),
      { ...(isLettered ? LETTERS_SIZE : { width: 1, height: 1 }), labelpos: 'c' },
      key,
    );
  layout(graph);
  const centres: XY[] = situations.map((_, at) => graph.node(String(at)));
  const side = (at: number, sign: number): XY => ({
    x: centres[at].x + (sign * SITUATION_SIZE.width) / 2,
    y: centres[at].y,
  });
  const arrows = moves.map((move) => {
    const { x, y, points } = graph.edge(String(move.from), String(move.to), move.key);
    return { ...move, x, y, line: lineThrough([side(move.from, 1), ...points.slice(1, -1), side(move.to, -1)]) };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, centres, arrows };
}
