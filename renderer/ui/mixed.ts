/** The value of a field whose selected things disagree. */
export const MIXED = Symbol('mixed');
export type Mixed = typeof MIXED;

/** The value that all `things` share, or `MIXED`. */
export function shared<Thing, Value>(things: readonly Thing[], read: (thing: Thing) => Value): Value | Mixed {
  const values = things.map(read);
  return values.every((value) => Object.is(value, values[0])) ? values[0] : MIXED;
}
