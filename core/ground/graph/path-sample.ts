import FlatQueue from 'flatqueue';

/**
 * A sample of shortest-path trees, from which hubs are picked greedily: next comes the node that lies on most of the
 * paths that no earlier hub lies on. An entry is one node of one tree.
 */
export class PathSample {
  private readonly parent: number[] = [];
  private readonly firstChild: number[] = [];
  private readonly nextSibling: number[] = [];
  private readonly earlierEntry: number[] = [];
  private readonly latestEntry: Int32Array;
  /** How many paths still run through each entry. */
  private paths = new Int32Array();
  private pathsLeft = 0;

  constructor(nodeCount: number) {
    this.latestEntry = new Int32Array(nodeCount).fill(-1);
  }

  get size(): number {
    return this.parent.length;
  }

  /** A tree is added whole, parents first. Its root's parent is -1. */
  add(node: number, parentNode: number): void {
    const entry = this.size;
    const parent = parentNode < 0 ? -1 : this.latestEntry[parentNode];
    this.parent.push(parent);
    this.firstChild.push(-1);
    this.nextSibling.push(parent < 0 ? -1 : this.firstChild[parent]);
    if (parent >= 0) this.firstChild[parent] = entry;
    this.earlierEntry.push(this.latestEntry[node]);
    this.latestEntry[node] = entry;
  }

  /** The best hubs in order, until only this share of the paths is left. Call it once. */
  pickHubs(shareLeft: number): number[] {
    this.countPaths();
    const queue = new FlatQueue<number>();
    this.latestEntry.forEach((entry, node) => {
      if (entry >= 0) queue.push(node, -this.scoreOf(node));
    });
    const hubs: number[] = [];
    while (queue.length > 0 && this.pathsLeft > shareLeft * this.size) {
      const node = queue.pop() as number;
      const score = this.scoreOf(node);
      if (-score > (queue.peekValue() ?? 0)) {
        queue.push(node, -score);
        continue;
      }
      hubs.push(node);
      for (let entry = this.latestEntry[node]; entry >= 0; entry = this.earlierEntry[entry]) this.cut(entry);
    }
    return hubs;
  }

  private countPaths(): void {
    this.paths = new Int32Array(this.size).fill(1);
    this.pathsLeft = this.size;
    for (let entry = this.size - 1; entry >= 0; entry--) {
      if (this.parent[entry] >= 0) this.paths[this.parent[entry]] += this.paths[entry];
    }
  }

  /** Leaves out the node's best tree, where it may only happen to be near the root. */
  private scoreOf(node: number): number {
    let [sum, most] = [0, 0];
    for (let entry = this.latestEntry[node]; entry >= 0; entry = this.earlierEntry[entry]) {
      sum += this.paths[entry];
      most = Math.max(most, this.paths[entry]);
    }
    return sum - most;
  }

  private cut(top: number): void {
    const { paths, parent } = this;
    const count = paths[top];
    if (count === 0) return;
    this.pathsLeft -= count;
    for (let entry = parent[top]; entry >= 0; entry = parent[entry]) paths[entry] -= count;
    const pending = [top];
    for (const entry of pending) {
      paths[entry] = 0;
      for (let child = this.firstChild[entry]; child >= 0; child = this.nextSibling[child]) {
        if (paths[child] > 0) pending.push(child);
      }
    }
  }
}
