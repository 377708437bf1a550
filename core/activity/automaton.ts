import { equivalenceClasses } from './hopcroft.ts';
import { LazyAutomaton } from './lazy-automaton.ts';
import type { Machine, Transition } from './machine.ts';
import type { Part, UnfoldedActivity } from './unfold.ts';

/** Enough for sixteen tasks in any order. */
const MOST_SITUATIONS_COUNTED = 70_000;
const WORK_FOR_EACH_SITUATION = 40;

interface Table {
  transitions: Transition[][];
  accepting: boolean[];
}

/** The minimal deterministic automaton of an activity. Transitions lead only to situations of higher numbers. */
export class Automaton implements Machine {
  readonly transitions: readonly (readonly Transition[])[];
  readonly accepting: readonly boolean[];
  private readonly ranks: number[];

  constructor({ transitions, accepting }: Table) {
    this.transitions = transitions;
    this.accepting = accepting;
    this.ranks = transitions.map(() => 0);
    for (const [from, outgoing] of transitions.entries())
      for (const { to } of outgoing) this.ranks[to] = Math.max(this.ranks[to], this.ranks[from] + 1);
  }

  transitionsFrom(situation: number): readonly Transition[] {
    return this.transitions[situation];
  }

  dropsToEnd(situation: number): number {
    return this.accepting[situation] ? 0 : Infinity;
  }

  rankOf(situation: number): number {
    return this.ranks[situation];
  }

  /** A value for each situation, made from those of the situations after it. */
  foldBackwards(valueAt: (situation: number, later: readonly number[]) => number): number[] {
    const values = this.transitions.map(() => 0);
    for (let situation = values.length - 1; situation >= 0; situation--) values[situation] = valueAt(situation, values);
    return values;
  }

  /** Null if there are more than a number holds exactly. */
  countSequences(): number | null {
    const [count] = this.foldBackwards((situation, later) =>
      this.transitions[situation].reduce((sum, { to }) => sum + later[to], Number(this.accepting[situation])),
    );
    return Number.isSafeInteger(count) ? count : null;
  }

  /**
   * The end of each situation's feasibility interval: after it the activity cannot be completed, even with no walking.
   * `latestStart` gives the last start of a step that finishes by a time, or minus infinity.
   */
  feasibleUntil(latestStart: (step: number, finishBy: number) => number): number[] {
    return this.foldBackwards((situation, later) =>
      this.transitions[situation].reduce(
        (latest, { step, to }) => Math.max(latest, latestStart(step, later[to])),
        this.accepting[situation] ? Infinity : -Infinity,
      ),
    );
  }
}

/** About how many situations a part has, from its shape alone. */
function estimateSituations(part: Part): number {
  if (part.kind === 'task') return 2;
  const sizes = part.children.map(estimateSituations);
  const between = sizes.reduce((sum, size) => sum + size - 2, 0);
  if (part.kind === 'either') return 2 + between;
  if (part.kind === 'sequence' || part.kind === 'repeat') return 1 + sizes.length + between;
  // Alike children count as a multiset: it matters how many are done, not which.
  const alike = new Map<number, number>();
  const combinations = part.children.reduce((product, { shape }, at) => {
    const count = (alike.get(shape) ?? 0) + 1;
    alike.set(shape, count);
    return (product * ((part.kind === 'anyOrder' ? 2 : sizes[at]) + count - 1)) / count;
  }, 1);
  return part.kind === 'anyOrder' ? combinations * (1 + between / 2) : combinations;
}

export function hasManySituations(activity: UnfoldedActivity, most: number): boolean {
  return estimateSituations(activity.root) > 4 * most;
}

/** The subset construction. Undefined past `most` situations, or a like amount of work. */
function determinise(activity: UnfoldedActivity, most: number): Table | undefined {
  const lazy = new LazyAutomaton(activity);
  const subsets = [[0]];
  const numbers = new Map<string | number, number>([[0, 0]]);
  const table: Table = { transitions: [], accepting: [] };
  const numberOf = (members: Set<number>): number => {
    const subset = [...members].sort((a, b) => a - b);
    const key = subset.length === 1 ? subset[0] : subset.join();
    if (!numbers.has(key)) numbers.set(key, subsets.push(subset) - 1);
    return numbers.get(key) as number;
  };
  let work = 0;
  for (const subset of subsets) {
    const targetsByStep = new Map<number, Set<number>>();
    for (const member of subset) {
      const transitions = lazy.transitionsFrom(member);
      for (const { step, to } of transitions) targetsByStep.set(step, (targetsByStep.get(step) ?? new Set()).add(to));
      work += (transitions.length + 1) * (1 + activity.leaves.length / 256);
      if (work > most * WORK_FOR_EACH_SITUATION) return undefined;
    }
    table.accepting.push(subset.some((member) => lazy.dropsToEnd(member) === 0));
    table.transitions.push([...targetsByStep].map(([step, members]) => ({ step, to: numberOf(members), drops: 0 })));
    if (subsets.length > most) return undefined;
  }
  return table;
}

/** One state for each class, numbered so that each comes after all that lead to it. */
function merged({ transitions, accepting }: Table, classOf: Int32Array): Table {
  const memberOf: number[] = [];
  for (const [state, group] of classOf.entries()) memberOf[group] ??= state;
  const unmet = memberOf.map(() => 0);
  for (const state of memberOf) for (const { to } of transitions[state]) unmet[classOf[to]]++;
  const order = [classOf[0]];
  for (const group of order)
    for (const { to } of transitions[memberOf[group]]) if (--unmet[classOf[to]] === 0) order.push(classOf[to]);
  const numberOf = new Int32Array(order.length);
  for (const [number, group] of order.entries()) numberOf[group] = number;
  return {
    accepting: order.map((group) => accepting[memberOf[group]]),
    transitions: order.map((group) =>
      transitions[memberOf[group]].map(({ step, to }) => ({ step, to: numberOf[classOf[to]], drops: 0 })),
    ),
  };
}

/** Undefined if the activity has more than about `most` situations. */
export function minimalAutomaton(activity: UnfoldedActivity, most = MOST_SITUATIONS_COUNTED): Automaton | undefined {
  const table = hasManySituations(activity, most) ? undefined : determinise(activity, most);
  return table && new Automaton(merged(table, equivalenceClasses(table.transitions, table.accepting)));
}
