import type { Choice, Outing } from '../outing.ts';

/** The mark of a label that has parted from every excluded schedule. */
export const PARTED = 0;

/** Runs of tasks and places that a search must not return, as a trie. A label's mark is its node in the trie. */
export class Exclusions {
  readonly firstMark = 1;
  private readonly outing: Outing;
  private readonly children = new Map<string, number>();
  private readonly ends = new Set<number>();

  constructor(outing: Outing) {
    this.outing = outing;
  }

  add(choices: readonly Choice[]): void {
    let mark = this.firstMark;
    for (const { step, slot } of choices) {
      const key = this.keyOf(mark, step, slot);
      mark = this.children.get(key) ?? this.firstMark + this.children.size + 1;
      this.children.set(key, mark);
    }
    this.ends.add(mark);
  }

  markAfter(mark: number, step: number, slot: number): number {
    return this.children.get(this.keyOf(mark, step, slot)) ?? PARTED;
  }

  forbidsEnding(mark: number): boolean {
    return this.ends.has(mark);
  }

  private keyOf(mark: number, step: number, slot: number): string {
    const { places, task } = this.outing.stops[step].candidates;
    return `${mark} ${places[slot]} ${task.id}`;
  }
}
