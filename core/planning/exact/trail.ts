import type { Choice } from '../outing.ts';
import { BEFORE, PACE, PACE_BITS, SLOT, STEP } from './layer.ts';

const FIELDS = 4;

/** The last choice of every label that was expanded, from which its schedule can be read backwards. */
export class Trail {
  private entries = new Int32Array(256 * FIELDS);
  private size = 0;

  clear(): void {
    if (this.entries.length > 2 ** 16) this.entries = new Int32Array(256 * FIELDS);
    this.size = 0;
  }

  add(wholes: Int32Array, at: number): number {
    if (this.size === this.entries.length) {
      const entries = new Int32Array(2 * this.size);
      entries.set(this.entries);
      this.entries = entries;
    }
    const { entries, size } = this;
    entries[size] = wholes[at + BEFORE];
    entries[size + 1] = wholes[at + STEP];
    entries[size + 2] = wholes[at + SLOT];
    entries[size + 3] = wholes[at + PACE];
    this.size += FIELDS;
    return size;
  }

  choicesTo(last: number): Choice[] {
    const { entries } = this;
    const choices: Choice[] = [];
    for (let at = last; entries[at] >= 0; at = entries[at]) {
      const way = entries[at + 3] >> PACE_BITS;
      choices.push({ step: entries[at + 1], slot: entries[at + 2], pace: entries[at + 3] - (way << PACE_BITS), way });
    }
    return choices.reverse();
  }
}
