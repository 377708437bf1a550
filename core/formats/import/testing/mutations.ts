import { uniformOf } from '../../../agents/random.ts';

const ODD_WORDS = [
  '0',
  '-1',
  '1e308',
  '-1e15',
  '1e-300',
  '99999999',
  '0.5',
  'NaN',
  'null',
  '[]',
  '{}',
  '""',
  '__proto__',
  '7',
  '',
];

/** Changes words, which a parser may well accept, more often than bytes, which it mostly refuses. */
export function mutated(sample: string | Uint8Array, seed: number): Uint8Array {
  let draws = 0;
  const below = (limit: number): number => Math.floor(uniformOf(seed, draws++) * limit);
  let text = Buffer.from(sample).toString('latin1');
  for (let left = 1 + below(3); left > 0; left--) {
    const words = [...text.matchAll(/-?[\w.]+/g)];
    const word = (): { index: number; 0: string } => words[below(words.length)] ?? { index: 0, 0: '' };
    const [{ index, 0: old }, at, length] = [word(), below(text.length), below(40)];
    const [start, end, replacement] = [
      [index, index + old.length, ODD_WORDS[below(ODD_WORDS.length)]],
      [index, index + old.length, ODD_WORDS[below(ODD_WORDS.length)]],
      [index, index + old.length, word()[0]],
      [index, index + old.length, word()[0]],
      [at, at + 1, String.fromCharCode(below(256))],
      [at, at + 1, String(below(10))],
      [at, below(4) === 0 ? text.length : at + length, ''],
      [at, at, text.slice(at, at + length)],
    ][below(8)] as [number, number, string];
    text = text.slice(0, start) + replacement + text.slice(end);
  }
  return Buffer.from(text, 'latin1');
}
