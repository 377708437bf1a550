/** Whether two pieces of plain data are equal. Parts that they share are not looked into. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, i) => sameData(item, second[i]));
  }
  return sameData(Object.entries(first), Object.entries(second));
}
