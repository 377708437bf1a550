/** Distances and paths through a hierarchy, between points that are joined to a few nodes each. */
import { Climber, type Label, type Reach } from './climber.ts';
import type { Tree } from './dijkstra.ts';
import type { ClimbingArcs, Hierarchy } from './hierarchy.ts';

/** A point, with what searches have learnt about it. */
export interface Terminal {
  leaving: Reach;
  /** The same object as `leaving` if the two are equal. */
  arriving: Reach;
  leavingLabel: Label | undefined;
  arrivingLabel: Label | undefined;
  /** How to get here from anywhere in the core. */
  coreTree: Tree | undefined;
}

export interface NodePath {
  metres: number;
  nodes: number[];
  /** What is left at each node. */
  remainingMetres: number[];
}

/** About 200 MB. Past it, the oldest trees are forgotten. */
const MOST_KEPT_TREE_NODES = 2 ** 24;

export function terminalOf(leaving: Reach, arriving = leaving): Terminal {
  return { leaving, arriving, leavingLabel: undefined, arrivingLabel: undefined, coreTree: undefined };
}

/** From a hub down to the point. */
function descent({ hubs, below }: Label, hub: number): number[] {
  const ranks: number[] = [];
  for (let rank = hub; rank >= 0; rank = below[hubs.indexOf(rank)]) ranks.push(rank);
  return ranks;
}

function arcBetween({ firstArc, arcTarget }: ClimbingArcs, from: number, to: number): number {
  let arc = firstArc[from];
  while (arcTarget[arc] !== to) arc++;
  return arc;
}

export class HubSearch {
  readonly hierarchy: Hierarchy;
  private readonly climbers: Record<'leaving' | 'arriving', Climber>;
  /** One label laid out by rank, so that comparing another with it is one pass. */
  private readonly spread: Float64Array;
  private spreadLabel: Label | undefined;
  private readonly treeOwners: Terminal[] = [];
  private lastGoal: Label | undefined;
  /** Where the start's climb ended in the last search. */
  private meetingHub = -1;

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
    this.climbers = { leaving: new Climber(hierarchy, 'leaving'), arriving: new Climber(hierarchy, 'arriving') };
    this.spread = new Float64Array(hierarchy.rankOf.length).fill(Number.POSITIVE_INFINITY);
  }

  /** Quickest when one of the two is the same as in the last call. */
  metresBetween(from: Terminal, to: Terminal): number {
    const start = this.leavingLabel(from);
    const goal = this.arrivingLabel(to);
    const spreadsGoal = goal === this.lastGoal && start !== this.spreadLabel;
    const spread = this.spreadOut(spreadsGoal ? goal : start);
    const { hubs, metres } = spreadsGoal ? start : goal;
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < hubs.length; i++) {
      const total = spread[hubs[i]] + metres[i];
      if (total >= least) continue;
      least = total;
      this.meetingHub = hubs[i];
    }
    this.lastGoal = goal;
    return this.throughCore(start, to, least);
  }

  /** The distances between one point and any others, for the cost of one sweep over the graph. */
  metresToAll(point: Terminal, direction: 'leaving' | 'arriving'): (other: Terminal) => number {
    const isLeaving = direction === 'leaving';
    const byRank = this.climbers[direction].sweep(isLeaving ? this.leavingLabel(point) : this.arrivingLabel(point));
    const { rankOf } = this.hierarchy;
    return (other) => {
      const { nodes, metres } = isLeaving ? other.arriving : other.leaving;
      let least = Number.POSITIVE_INFINITY;
      for (let i = 0; i < nodes.length; i++) least = Math.min(least, byRank[rankOf[nodes[i]]] + metres[i]);
      return least;
    };
  }

  /** From every node to the point, for the cost of the same sweep. */
  metresFromNodes(point: Terminal): (node: number) => number {
    const byRank = this.climbers.arriving.sweep(this.arrivingLabel(point));
    const { rankOf } = this.hierarchy;
    return (node) => byRank[rankOf[node]];
  }

  path(from: Terminal, to: Terminal): NodePath | undefined {
    const metres = this.metresBetween(from, to);
    if (metres === Number.POSITIVE_INFINITY) return undefined;
    const { firstCoreRank, nodeOf } = this.hierarchy;
    const start = this.leavingLabel(from);
    const ranks = descent(start, this.meetingHub).reverse();
    let top = this.meetingHub;
    while (top >= firstCoreRank && this.coreTree(to).parent[top - firstCoreRank] >= 0) {
      top = this.coreTree(to).parent[top - firstCoreRank];
      ranks.push(top);
    }
    ranks.push(...descent(this.arrivingLabel(to), top).slice(1));
    const firstStep = start.metres[start.hubs.indexOf(ranks[0])];
    const path = { metres, nodes: [nodeOf[ranks[0]]], remainingMetres: [metres - firstStep] };
    for (let i = 1; i < ranks.length; i++) this.unpack(ranks[i - 1], ranks[i], path);
    return path;
  }

  private throughCore({ hubs, metres }: Label, to: Terminal, toBeat: number): number {
    const { firstCoreRank } = this.hierarchy;
    let least = toBeat;
    for (let i = hubs.length - 1; i >= 0 && hubs[i] >= firstCoreRank; i--) {
      const total = metres[i] + this.coreTree(to).metres[hubs[i] - firstCoreRank];
      if (total >= least) continue;
      least = total;
      this.meetingHub = hubs[i];
    }
    return least;
  }

  private unpack(from: number, to: number, path: NodePath): void {
    const { leaving, arriving, nodeOf } = this.hierarchy;
    const arcs = from < to ? leaving : arriving;
    const arc = arcBetween(arcs, Math.min(from, to), Math.max(from, to));
    if (arcs.arcMiddle[arc] < 0) {
      path.remainingMetres.push(path.remainingMetres[path.nodes.length - 1] - arcs.arcMetres[arc]);
      path.nodes.push(nodeOf[to]);
      return;
    }
    this.unpack(from, arcs.arcMiddle[arc], path);
    this.unpack(arcs.arcMiddle[arc], to, path);
  }

  private leavingLabel(point: Terminal): Label {
    point.leavingLabel ??= this.climbers.leaving.labelOf(point.leaving);
    return point.leavingLabel;
  }

  private arrivingLabel(point: Terminal): Label {
    point.arrivingLabel ??= this.climbers.arriving.labelOf(point.arriving);
    return point.arrivingLabel;
  }

  private coreTree(point: Terminal): Tree {
    if (point.coreTree) return point.coreTree;
    const tree = this.climbers.arriving.coreTreeOf(this.arrivingLabel(point));
    point.coreTree = tree;
    if (this.treeOwners.push(point) * tree.metres.length > MOST_KEPT_TREE_NODES) {
      (this.treeOwners.shift() as Terminal).coreTree = undefined;
    }
    return tree;
  }

  private spreadOut(label: Label): Float64Array {
    const { spread, spreadLabel: stale } = this;
    if (label === stale) return spread;
    for (let i = 0; stale && i < stale.hubs.length; i++) spread[stale.hubs[i]] = Number.POSITIVE_INFINITY;
    for (let i = 0; i < label.hubs.length; i++) spread[label.hubs[i]] = label.metres[i];
    this.spreadLabel = label;
    return spread;
  }
}
