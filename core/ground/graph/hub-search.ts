/** Distances and paths from hub labels, between points that are joined to a few nodes each. */
import type { HubLabels, Labels } from './hub-labels.ts';

/** The nodes that a point is joined to, and how far each is. */
export interface Reach {
  nodes: number[];
  metres: number[];
}

/** The label of a point: the labels of the nodes that it is joined to, merged. */
export interface PointLabel {
  hubs: Int32Array;
  metres: Float64Array;
}

export interface NodePath {
  metres: number;
  nodes: number[];
  /** What is left at each node. */
  remainingMetres: number[];
}

const NO_LABEL: PointLabel = { hubs: new Int32Array(), metres: new Float64Array() };

function entryOf(labels: Labels, node: number, hub: number): number {
  let low = labels.first[node];
  let high = labels.first[node + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (labels.hub[middle] === hub) return middle;
    if (labels.hub[middle] < hub) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The nodes from a point to a hub, with the distance of each from the hub. */
function climb(labels: Labels, reach: Reach, hub: number): Reach {
  let [start, least] = [-1, Number.POSITIVE_INFINITY];
  reach.nodes.forEach((node, i) => {
    const entry = entryOf(labels, node, hub);
    const metres = entry < 0 ? Number.POSITIVE_INFINITY : reach.metres[i] + labels.metres[entry];
    if (metres < least) [start, least] = [node, metres];
  });
  const path: Reach = { nodes: [], metres: [] };
  for (let node = start; node >= 0; ) {
    const entry = entryOf(labels, node, hub);
    path.nodes.push(node);
    path.metres.push(labels.metres[entry]);
    node = labels.towardsHub[entry];
  }
  return path;
}

export class HubSearch {
  readonly labels: HubLabels;
  /** One label laid out by hub, so that comparing another with it is one pass. */
  private readonly spread: Float64Array;
  private spreadLabel = NO_LABEL;

  constructor(labels: HubLabels) {
    this.labels = labels;
    this.spread = new Float64Array(labels.toHubs.first.length).fill(Number.POSITIVE_INFINITY);
  }

  labelOf(reach: Reach, direction: keyof HubLabels): PointLabel {
    const { first, hub, metres } = this.labels[direction];
    const spread = this.spreadOut(NO_LABEL);
    const found: number[] = [];
    for (let i = 0; i < reach.nodes.length; i++) {
      for (let entry = first[reach.nodes[i]], end = first[reach.nodes[i] + 1]; entry < end; entry++) {
        const total = reach.metres[i] + metres[entry];
        if (total >= spread[hub[entry]]) continue;
        if (spread[hub[entry]] === Number.POSITIVE_INFINITY) found.push(hub[entry]);
        spread[hub[entry]] = total;
      }
    }
    if (found.length === 0) return NO_LABEL;
    this.spreadLabel = { hubs: new Int32Array(found), metres: new Float64Array(found.length) };
    for (let i = 0; i < found.length; i++) this.spreadLabel.metres[i] = spread[found[i]];
    return this.spreadLabel;
  }

  /** Quickest when one of the two is the same as in the last call. */
  metresBetween(first: PointLabel, second: PointLabel): number {
    const isSecondSpread = second === this.spreadLabel;
    const spread = this.spreadOut(isSecondSpread ? second : first);
    const { hubs, metres } = isSecondSpread ? first : second;
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < hubs.length; i++) {
      const total = spread[hubs[i]] + metres[i];
      if (total < least) least = total;
    }
    return least;
  }

  path(from: Reach, fromLabel: PointLabel, to: Reach, toLabel: PointLabel): NodePath | undefined {
    const metres = this.metresBetween(fromLabel, toLabel);
    if (metres === Number.POSITIVE_INFINITY) return undefined;
    const spread = this.spreadOut(toLabel);
    const hub = fromLabel.hubs.find((candidate, i) => fromLabel.metres[i] + spread[candidate] === metres) as number;
    const [up, down] = [climb(this.labels.toHubs, from, hub), climb(this.labels.fromHubs, to, hub)];
    const path = { metres, nodes: up.nodes, remainingMetres: up.metres.map((toHub) => toHub + spread[hub]) };
    for (let i = down.nodes.length - 2; i >= 0; i--) {
      path.nodes.push(down.nodes[i]);
      path.remainingMetres.push(spread[hub] - down.metres[i]);
    }
    return path;
  }

  private spreadOut(label: PointLabel): Float64Array {
    const { spread } = this;
    if (label === this.spreadLabel) return spread;
    const stale = this.spreadLabel.hubs;
    for (let i = 0; i < stale.length; i++) spread[stale[i]] = Number.POSITIVE_INFINITY;
    for (let i = 0; i < label.hubs.length; i++) spread[label.hubs[i]] = label.metres[i];
    this.spreadLabel = label;
    return spread;
  }
}
