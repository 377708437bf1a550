export interface Transition {
  step: number;
  to: number;
  /** The tasks that it leaves out, weighted as `Part.skipDrops` is. Always 0, unless the machine is lenient. */
  drops: number;
}

/** An automaton without cycles, whose first situation is 0. */
export interface Machine {
  transitionsFrom(situation: number): readonly Transition[];
  /** The tasks left out by stopping here: 0 if the activity is complete, infinite if stopping is not allowed. */
  dropsToEnd(situation: number): number;
  /** Grows along every transition. */
  rankOf(situation: number): number;
}

/** The situations that a run of steps may lead to, each with its fewest drops. `fits` says which steps match. */
export function situationsAfter<Item>(
  machine: Machine,
  items: readonly Item[],
  fits: (step: number, item: Item) => boolean,
): Map<number, number> {
  let reached = new Map([[0, 0]]);
  for (const item of items) {
    const next = new Map<number, number>();
    for (const [situation, dropsSoFar] of reached)
      for (const { step, to, drops } of machine.transitionsFrom(situation))
        if (fits(step, item)) next.set(to, Math.min(next.get(to) ?? Infinity, dropsSoFar + drops));
    reached = next;
  }
  return reached;
}
