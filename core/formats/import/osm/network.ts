/** The ways and squares of a town, each on a level, and where the levels join. */

import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Notes } from '../report.ts';
import type { Features, Vertex } from './features.ts';
import { isBuiltOffTheGround, isOpenToWalkers, isSquare, isWay, levelOf, trafficOf, widthOf } from './way-tags.ts';

export interface Way {
  id: string;
  name?: string;
  vertices: Vertex[];
  widthMetres: number;
  level: number;
  /** A bridge, a tunnel or a storey, as opposed to a way that only has a layer. */
  isBuilt: boolean;
  isSteps: boolean;
  traffic?: number;

  /** Present for a square, whose `vertices` are then those of its rings. */
  shapes?: Polygon[];
}

export interface Joint {
  kind: 'ramp' | 'stairs' | 'lift';
  widthMetres: number;
  stops: { level: number; at: Point }[];
}

const SQUARE_JOINT_WIDTH_METRES = 4;

export const pathOf = (way: Way): Point[] => way.vertices.map(({ at }) => at);

export function waysOf(features: Features, notes: Notes): Way[] {
  const lines = features.lines((tags, isRing) => isWay(tags) && !(isRing && isSquare(tags, false)));
  const all = [...lines, ...features.shapes(isSquare)];
  const open = all.filter(({ tags }) => isOpenToWalkers(tags));
  const ways = open.map(
    ({ id, tags, ...geometry }): Way => ({
      id,
      name: tags.get('name'),
      ...geometry,
      widthMetres: 'shapes' in geometry ? SQUARE_JOINT_WIDTH_METRES : widthOf(tags),
      level: 'shapes' in geometry && !isBuiltOffTheGround(tags) ? 0 : levelOf(tags),
      traffic: trafficOf(tags),
      isBuilt: isBuiltOffTheGround(tags),
      isSteps: tags.get('highway') === 'steps' && !('shapes' in geometry),
    }),
  );
  notes.read.add('streets and footways', ways.filter((way) => !way.shapes && !way.isSteps).length);
  notes.read.add('squares and platforms', ways.filter((way) => way.shapes).length);
  notes.read.add('flights of steps', ways.filter((way) => way.isSteps).length);
  notes.leftOut.add('ways that are private or closed to walkers', all.length - open.length);
  return ways;
}

export function waysByNode(ways: Way[]): Map<number, Way[]> {
  const byNode = new Map<number, Way[]>();
  for (const way of ways) {
    for (const { node } of way.vertices) {
      const list = byNode.get(node);
      if (!list) byNode.set(node, [way]);
      else if (list.at(-1) !== way) list.push(way);
    }
  }
  return byNode;
}

/** Steps that lead from one level to another, with nothing joining them on the way. */
function stairsOf(steps: Way, byNode: Map<number, Way[]>): Joint | undefined {
  const { vertices, widthMetres } = steps;
  if (vertices.slice(1, -1).some(({ node }) => byNode.get(node)?.length !== 1)) return undefined;
  const stops = [vertices[0], vertices[vertices.length - 1]].flatMap(({ node, at }) => {
    const landing = byNode.get(node)?.find((way) => !way.isSteps);
    return landing ? [{ level: landing.level, at }] : [];
  });
  return stops.length === 2 && stops[0].level !== stops[1].level ? { kind: 'stairs', widthMetres, stops } : undefined;
}

function jointsAt(at: Point, meeting: Way[], isLift: boolean): Joint[] {
  const levels = [...new Set(meeting.map((way) => way.level))].sort((a, b) => a - b);
  const widest = (level: number): number =>
    meeting.reduce((width, way) => (way.level === level ? Math.max(width, way.widthMetres) : width), 0);
  if (isLift && levels.length > 1)
    return [{ kind: 'lift', widthMetres: 2, stops: levels.map((level) => ({ level, at })) }];
  return levels.slice(1).map((upper, below) => ({
    kind: 'ramp',
    widthMetres: Math.min(widest(levels[below]), widest(upper)),
    stops: [levels[below], upper].map((level) => ({ level, at })),
  }));
}

/** Takes the steps that become stairs out of the ways. */
export function joinLevels(all: Way[], isLift: (node: number) => boolean): { ways: Way[]; joints: Joint[] } {
  const everyWayByNode = waysByNode(all);
  const joints: Joint[] = [];
  const ways = all.filter((way) => {
    const stairs = way.isSteps ? stairsOf(way, everyWayByNode) : undefined;
    if (stairs) joints.push(stairs);
    return !stairs;
  });
  const byNode = waysByNode(ways);
  for (const { node, at } of ways.flatMap((way) => (way.level === 0 ? [] : way.vertices))) {
    joints.push(...jointsAt(at, byNode.get(node) ?? [], isLift(node)));
    byNode.delete(node);
  }
  return { ways, joints };
}
