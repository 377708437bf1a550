/**
 * Math.max(0, x) without its branch, which in a crowd is guessed wrong half the time.
 * Not for a rare branch of a hot loop: V8 does not inline a call there, and then allocates for its numbers.
 */
export function positive(x: number): number {
  return 0.5 * (x + Math.abs(x));
}

export function larger(one: number, other: number): number {
  return one + positive(other - one);
}

export function smaller(one: number, other: number): number {
  return one - positive(one - other);
}

/** exp(-x) for x ≥ 0, within 0.01; several times quicker, and the same on every machine. */
export function decay(x: number): number {
  let value = positive(1 - x / 32);
  value *= value;
  value *= value;
  value *= value;
  value *= value;
  return value * value;
}
