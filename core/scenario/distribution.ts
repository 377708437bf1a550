/** Values that are drawn for each person. */

export type Distribution<Value> =
  | { uniform: [Value, Value] }
  | { normal: [mean: Value, sd: Value | number]; min?: Value; max?: Value }
  | { oneOf: [value: Value, weight: number][] };

export type DrawnNumber = number | Distribution<number>;
