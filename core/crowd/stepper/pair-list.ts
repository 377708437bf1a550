/** Pairs of slots, two numbers each. It grows when a crowd is denser than any before, and never shrinks. */
export class PairList {
  slots = new Int32Array(1024);
  length = 0;

  /** Returns `slots`, with room for `length` numbers. */
  reserve(length: number): Int32Array<ArrayBuffer> {
    if (length > this.slots.length) {
      const larger = new Int32Array(2 * length);
      larger.set(this.slots);
      this.slots = larger;
    }
    return this.slots;
  }
}
