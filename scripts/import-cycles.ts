/** Each file, and the files that it imports. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

/** The shortest chain of imports from a file back to itself, with that file at both ends. */
function cycleThrough(graph: ImportGraph, start: string): string[] | undefined {
  const chains = [[start]];
  const reached = new Set<string>();
  for (const chain of chains) {
    for (const next of graph.get(chain[chain.length - 1]) ?? []) {
      if (next === start) return [...chain, start];
      if (!reached.has(next)) chains.push([...chain, next]);
      reached.add(next);
    }
  }
  return undefined;
}

/** Enough cycles that every file which lies on one is named. */
export function cyclesIn(graph: ImportGraph): string[][] {
  const cycles: string[][] = [];
  for (const file of graph.keys()) {
    const cycle = cycles.some((known) => known.includes(file)) ? undefined : cycleThrough(graph, file);
    if (cycle) cycles.push(cycle);
  }
  return cycles;
}
