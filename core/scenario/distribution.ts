/** Values that are drawn for each person. */

export type Distribution<Value> =
  | { uniform: [Value, Value] }
  | { normal: [mean: Value, sd: Value | number]; min?: Value; max?: Value }
  /** Its mean. Nothing falls below `min`, which is 0 for a number and the day's start for a time. */
  | { exponential: Value; min?: Value }
  | { oneOf: [value: Value, weight: number][] };

export type DrawnNumber = number | Distribution<number>;
