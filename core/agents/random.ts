/** Random numbers as pure functions of their keys, so that no draw depends on the draws before it. */

/** A well-mixed 32-bit key made of two. */
export function mixKeys(first: number, second: number): number {
  let bits = (Math.imul(first, 0x9e3779b1) + Math.imul(second ^ (second >>> 15), 0x2c1b3c6d) + 0x7f4a7c15) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

export function keyOfText(text: string): number {
  let key = text.length;
  for (let at = 0; at < text.length; at++) key = mixKeys(key, text.charCodeAt(at));
  return key;
}

/** Uniform, strictly between 0 and 1. */
export function uniformOf(first: number, second: number): number {
  return (mixKeys(first, second) + 0.5) / 2 ** 32;
}
