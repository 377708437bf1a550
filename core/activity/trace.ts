/** From a run of visits back to the nodes of the tree that it took. */
import { LazyAutomaton } from './lazy-automaton.ts';
import type { Part, UnfoldedActivity } from './unfold.ts';

/** An ambiguous tree can be read in very many ways; those with the fewest drops are followed. */
const MOST_READINGS = 2000;

interface Reading {
  drops: number;
  leaf?: Part;
  before?: Reading;
}

/** The leaf of each item, in the reading that drops the fewest tasks. Undefined if the activity allows none. */
export function traceLeaves<Item>(
  activity: UnfoldedActivity,
  items: readonly Item[],
  fits: (step: number, item: Item) => boolean,
): Part[] | undefined {
  const lazy = new LazyAutomaton(activity, true);
  let readings: [situation: number, reading: Reading][] = [[0, { drops: 0 }]];
  for (const item of items) {
    const next = new Map<number, Reading>();
    for (const [situation, before] of readings)
      for (let at = 0, count = lazy.listNext(situation); at < count; at++) {
        const leaf = activity.leaves[lazy.nextLeaves[at]];
        if (!fits(leaf.step, item)) continue;
        const [to, drops] = [lazy.after(situation, leaf.first), before.drops + lazy.nextDrops[at]];
        if (drops < (next.get(to)?.drops ?? Infinity)) next.set(to, { drops, leaf, before });
      }
    readings = [...next].sort((a, b) => a[1].drops - b[1].drops).slice(0, MOST_READINGS);
  }
  const ended = readings.map(([situation, reading]) => ({
    ...reading,
    drops: reading.drops + lazy.dropsToEnd(situation),
  }));
  let reading: Reading | undefined = ended.sort((a, b) => a.drops - b.drops)[0];
  if (!reading) return undefined;
  const leaves: Part[] = [];
  for (; reading?.leaf; reading = reading.before) leaves.unshift(reading.leaf);
  return leaves;
}

function withAncestors(leaves: readonly Part[]): Set<Part> {
  const parts = new Set<Part>();
  for (const leaf of leaves) for (let part: Part | undefined = leaf; part; part = part.parent) parts.add(part);
  return parts;
}

/** The leaves that the activity asks for beside those that were done, as few as it allows. */
export function droppedLeaves(activity: UnfoldedActivity, done: readonly Part[]): Part[] {
  const touched = withAncestors(done);
  const droppedIn = (part: Part): Part[] => {
    if (!touched.has(part) && part.skipDrops === 0) return [];
    if (part.kind === 'task') return touched.has(part) ? [] : [part];
    const taken = part.children.filter((child) => touched.has(child));
    if (part.kind !== 'either')
      return part.children.filter((child, at) => at < part.least || touched.has(child)).flatMap(droppedIn);
    return droppedIn(taken[0] ?? part.children.find((child) => child.skipDrops === part.skipDrops));
  };
  return droppedIn(activity.root);
}
