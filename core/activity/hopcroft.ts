import type { Transition } from './machine.ts';

/** Blocks of states that can be split in time proportional to the states marked. */
class Partition {
  readonly blockOf: Int32Array;
  private readonly states: Int32Array;
  private readonly positionOf: Int32Array;
  private readonly first: number[] = [0];
  private readonly end: number[];
  private readonly marked: number[] = [0];

  constructor(stateCount: number) {
    this.blockOf = new Int32Array(stateCount);
    this.states = Int32Array.from({ length: stateCount }, (_, state) => state);
    this.positionOf = this.states.slice();
    this.end = [stateCount];
  }

  get blockCount(): number {
    return this.first.length;
  }

  statesOf(block: number): Int32Array {
    return this.states.subarray(this.first[block], this.end[block]);
  }

  /** Parts these distinct states from the others of their blocks. The smaller half of a block becomes a new block. */
  split(states: readonly number[]): void {
    const touched: number[] = [];
    for (const state of states) {
      const block = this.blockOf[state];
      if (this.marked[block] === 0) touched.push(block);
      this.moveTo(state, this.first[block] + this.marked[block]++);
    }
    for (const block of touched) {
      const [first, end] = [this.first[block], this.end[block]];
      const middle = first + this.marked[block];
      this.marked[block] = 0;
      if (middle === end) continue;
      const takesFront = middle - first <= end - middle;
      this.first.push(takesFront ? first : middle);
      this.end.push(takesFront ? middle : end);
      this.marked.push(0);
      (takesFront ? this.first : this.end)[block] = middle;
      for (const state of this.statesOf(this.blockCount - 1)) this.blockOf[state] = this.blockCount - 1;
    }
  }

  private moveTo(state: number, position: number): void {
    const other = this.states[position];
    this.states[this.positionOf[state]] = other;
    this.positionOf[other] = this.positionOf[state];
    this.states[position] = state;
    this.positionOf[state] = position;
  }
}

/** Hopcroft's method, for a deterministic automaton with no dead state: equivalent states get the same number. */
export function equivalenceClasses(transitions: readonly Transition[][], accepting: readonly boolean[]): Int32Array {
  const incoming = transitions.map((): number[] => []);
  for (const [from, outgoing] of transitions.entries())
    for (const { step, to } of outgoing) incoming[to].push(step, from);
  const partition = new Partition(transitions.length);
  partition.split([...accepting.keys()].filter((state) => accepting[state]));
  // Each new block is the smaller half of an old one, and is numbered last: so the blocks are their own work list.
  for (let splitter = 0; splitter < partition.blockCount; splitter++) {
    const sourcesByStep = new Map<number, number[]>();
    for (const state of partition.statesOf(splitter))
      for (let at = 0; at < incoming[state].length; at += 2) {
        const sources = sourcesByStep.get(incoming[state][at]) ?? [];
        sources.push(incoming[state][at + 1]);
        sourcesByStep.set(incoming[state][at], sources);
      }
    for (const sources of sourcesByStep.values()) partition.split(sources);
  }
  return partition.blockOf;
}
