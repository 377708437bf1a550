/** The medial axis with as few nodes as keep its shape and its clearance. */
import { cachedBy } from '../../common/cached.ts';
import { distanceBetween, pointBetween } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import type { FloorGround } from '../floor-ground.ts';
import { nearestShare } from '../mesh/plane.ts';
import { CLEARANCE_METRES, type FreeSpace, freeSpaceOf } from '../routing/free-space.ts';
import { type AxisNode, medialAxis } from './axis.ts';

export interface MedialRoadmap {
  /** `clearanceMetres` is the distance to the nearest wall. */
  nodes: { at: Point; clearanceMetres: number }[];
  /** With the least clearance along each. */
  edges: { from: number; to: number; clearanceMetres: number }[];
}

/** How far a straight edge may stray from the axis, as a share of the clearance there. */
const STRAY_PER_CLEARANCE = 0.35;
/** Forks that are nearer to each other than this share of their clearance are one crossing. */
const CROSSING_PER_CLEARANCE = 0.3;

const clearanceAt = (node: AxisNode): number => node.roomMetres + CLEARANCE_METRES;

const endsOf = (run: AxisNode[]): [AxisNode, AxisNode] => [run[0], run[run.length - 1]];

/** The runs of nodes between forks and dead ends, and the loops that have neither. */
function chainsOf(nodes: AxisNode[]): AxisNode[][] {
  const isPlain = (node: AxisNode): boolean => node.neighbours.length === 2;
  const passed = new Set<AxisNode>();
  const chains: AxisNode[][] = [];
  for (const start of [...nodes.filter((node) => !isPlain(node)), ...nodes.filter(isPlain)]) {
    if (passed.has(start)) continue;
    passed.add(start);
    for (const first of start.neighbours) {
      if (passed.has(first)) continue;
      const chain = [start, first];
      for (let last = first; isPlain(last) && last !== start; last = chain[chain.length - 1]) {
        passed.add(last);
        chain.push(last.neighbours[last.neighbours[0] === chain[chain.length - 2] ? 1 : 0]);
      }
      chains.push(chain);
    }
  }
  return chains;
}

/** Douglas and Peucker's splitting, which also splits where an edge would touch a wall. */
function straightRuns(chain: AxisNode[], space: FreeSpace): AxisNode[][] {
  if (chain.length < 3) return [chain];
  const [first, last] = endsOf(chain);
  let [worst, worstStray] = [1, 0];
  for (let i = 1; i < chain.length - 1; i++) {
    const share = nearestShare(...first.at, ...last.at, ...chain[i].at);
    const aside = distanceBetween(chain[i].at, pointBetween(first.at, last.at, share));
    const roomLost = Math.abs(first.roomMetres + share * (last.roomMetres - first.roomMetres) - chain[i].roomMetres);
    const stray = Math.max(aside, roomLost / 2) / clearanceAt(chain[i]);
    if (stray > worstStray) [worst, worstStray] = [i, stray];
  }
  if (first !== last && worstStray <= STRAY_PER_CLEARANCE && space.isClear(...first.at, ...last.at)) return [chain];
  return [...straightRuns(chain.slice(0, worst + 1), space), ...straightRuns(chain.slice(worst), space)];
}

/** Drops the very short runs, and moves the others that met one end of such a run to its other end. */
function withCrossingsJoined(runs: AxisNode[][], space: FreeSpace): AxisNode[][] {
  const runsAt = new Map<AxisNode, AxisNode[][]>();
  for (const run of runs) for (const end of endsOf(run)) runsAt.set(end, [...(runsAt.get(end) ?? []), run]);
  const dropped = new Set<AxisNode[]>();
  for (const run of runs) {
    const [kept, moved] = endsOf(run);
    if (distanceBetween(kept.at, moved.at) > CROSSING_PER_CLEARANCE * clearanceAt(kept)) continue;
    const others = (runsAt.get(moved) ?? []).filter((other) => other !== run && !dropped.has(other));
    const farEnds = others.map((other) => (other[0] === moved ? other[other.length - 1] : other[0]));
    if (others.length === 0 || !farEnds.every((end) => end !== kept && space.isClear(...kept.at, ...end.at))) continue;
    dropped.add(run);
    for (const other of others) other[other[0] === moved ? 0 : other.length - 1] = kept;
    runsAt.get(kept)?.push(...others);
  }
  return runs.filter((run) => !dropped.has(run));
}

function build(space: FreeSpace): MedialRoadmap {
  const axis = medialAxis(space);
  const roadmap: MedialRoadmap = { nodes: [], edges: [] };
  const numbers = new Map<AxisNode, number>();
  const numberOf = (node: AxisNode): number => {
    if (!numbers.has(node))
      numbers.set(node, roadmap.nodes.push({ at: node.at, clearanceMetres: clearanceAt(node) }) - 1);
    return numbers.get(node) as number;
  };
  for (const node of axis) if (node.neighbours.length === 0) numberOf(node);
  const runs = chainsOf(axis).flatMap((chain) => straightRuns(chain, space));
  for (const run of withCrossingsJoined(runs, space)) {
    const clearanceMetres = run.reduce((least, node) => Math.min(least, clearanceAt(node)), Infinity);
    roadmap.edges.push({ from: numberOf(run[0]), to: numberOf(run[run.length - 1]), clearanceMetres });
  }
  return roadmap;
}

/** It passes only where an ordinary body does. */
export const medialRoadmap = cachedBy((floor: FloorGround): MedialRoadmap => build(freeSpaceOf(floor)));
