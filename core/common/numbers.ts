/** `low` gives way if the bounds cross. */
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export function sumBy<Item>(items: readonly Item[], figureOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + figureOf(item), 0);
}

export const sumOf = (values: readonly number[]): number => sumBy(values, (value) => value);

/** Null if there are no values. */
export function meanOf(values: readonly number[]): number | null {
  return values.length > 0 ? sumOf(values) / values.length : null;
}

/** Adding 0 turns −0 into 0, which JSON would do anyway. */
export const roundedTo = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0;

/** Whole numbers in proportion to the weights, which add up to `count`. */
export function sharesOf(count: number, weights: number[]): number[] {
  const total = sumOf(weights) || 1;
  let before = 0;
  return weights.map((weight) => {
    before += weight;
    return Math.round((count * before) / total) - Math.round((count * (before - weight)) / total);
  });
}
