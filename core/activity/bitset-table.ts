/** Numbers distinct bitsets of one size, from 0 in the order in which they are first seen. */
export class BitsetTable {
  readonly wordsEach: number;
  /** Bitset `n` starts at `n × wordsEach`. The array is replaced as the table grows. */
  words: Int32Array;
  count = 0;
  /** Open addressing: a bitset's number plus one, or 0. */
  private slots = new Int32Array(64);

  constructor(bits: number) {
    this.wordsEach = Math.max(1, Math.ceil(bits / 32));
    this.words = new Int32Array(32 * this.wordsEach);
  }

  get bytes(): number {
    return this.words.byteLength + this.slots.byteLength;
  }

  numberOf(bitset: Int32Array): number {
    const slot = this.slotOf(bitset, 0);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    for (let word = 0; word < this.wordsEach; word++) this.words[this.count * this.wordsEach + word] = bitset[word];
    this.slots[slot] = ++this.count;
    if (this.count * 2 === this.slots.length) this.grow();
    return this.count - 1;
  }

  private slotOf(source: Int32Array, offset: number): number {
    const { slots, words, wordsEach } = this;
    let hash = 0;
    for (let word = 0; word < wordsEach; word++) {
      hash = Math.imul(hash ^ source[offset + word], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * wordsEach;
      let word = 0;
      while (word < wordsEach && words[start + word] === source[offset + word]) word++;
      if (word === wordsEach) return slot;
    }
  }

  private grow(): void {
    const words = new Int32Array(this.words.length * 2);
    words.set(this.words);
    this.words = words;
    this.slots = new Int32Array(this.slots.length * 2);
    for (let number = 0; number < this.count; number++)
      this.slots[this.slotOf(words, number * this.wordsEach)] = number + 1;
  }
}
