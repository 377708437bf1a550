/** Cuts ways at the gates that walkers cannot open. */
import { distanceBetween, pointBetween, roundedPoint } from '../../../common/geometry.ts';
import type { Notes } from '../report.ts';
import { SegmentIndex, segmentsOf } from '../segment-index.ts';
import type { Features, Vertex } from './features.ts';
import { pathOf, type Way, waysByNode } from './network.ts';
import { isLocked } from './way-tags.ts';

const GAP_METRES = 0.6;
const WIDEST_HALF_METRES = 20;
/** Numbers for new nodes, below any that an editor or a bridge gives. */
const FIRST_NEW_NODE = -(2 ** 51);

export function withoutLockedGates(ways: Way[], features: Features, notes: Notes): Way[] {
  const isGate = ({ node }: Vertex): boolean => isLocked(features.tagsOfNode(node));
  const gated = new Set(ways.filter((way) => !way.shapes && way.vertices.some(isGate)));
  if (gated.size === 0) return ways;
  const byNode = waysByNode(ways);
  const lines = new SegmentIndex(ways.flatMap((way) => (way.shapes ? [] : segmentsOf(way, pathOf(way)))));
  let nextNode = FIRST_NEW_NODE;

  /** A way's round end reaches half its width further, and so does a street that passes the gate. */
  function fromGate(way: Way, vertices: Vertex[]): Vertex[] {
    const [gate] = vertices;
    if (vertices.length < 2 || !isGate(gate)) return vertices;
    const overlaps = lines
      .within(gate.at, WIDEST_HALF_METRES)
      .filter(({ owner }) => owner.level === way.level && !byNode.get(gate.node)?.includes(owner))
      .map(({ owner, metres }) => owner.widthMetres / 2 - metres);
    let left = way.widthMetres / 2 + GAP_METRES + Math.max(0, ...overlaps);
    for (let next = 1; next < vertices.length; next++) {
      const [from, to] = [vertices[next - 1].at, vertices[next].at];
      const metres = distanceBetween(from, to);
      if (metres > left)
        return [{ node: nextNode--, at: roundedPoint(pointBetween(from, to, left / metres)) }, ...vertices.slice(next)];
      if ((byNode.get(vertices[next].node)?.length ?? 0) > 1) return vertices.slice(next);
      left -= metres;
    }
    return [];
  }

  const gates = new Set([...gated].flatMap((way) => way.vertices.filter(isGate).map(({ node }) => node)));
  for (const node of gates) notes.leftOut.addOne('ways through locked gates', `node ${node}`);
  return ways.flatMap((way) => {
    if (!gated.has(way)) return [way];
    const stretches: Vertex[][] = [[]];
    for (const vertex of way.vertices) {
      stretches[stretches.length - 1].push(vertex);
      if (isGate(vertex)) stretches.push([vertex]);
    }
    return stretches
      .map((vertices) => fromGate(way, fromGate(way, vertices).reverse()).reverse())
      .filter((vertices) => vertices.length > 1)
      .map((vertices, part) => ({ ...way, id: part === 0 ? way.id : `${way.id}-beyond-${part}`, vertices }));
  });
}
