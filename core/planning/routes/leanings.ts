/** Smooth random fields over the plan, by which the same street feels longer to one person and shorter to another. */
import { keyOfText, mixKeys, uniformOf } from '../../agents/random.ts';
import type { Position } from '../../ground/types.ts';

/** Each field also serves with its sign turned, so that no street gains on the whole. */
const FIELDS = 16;
const WAVELENGTHS_METRES = [130, 260, 520];
const LEANING_KEY = keyOfText('leaning');

const WAVES = Array.from({ length: FIELDS }, (_, field) =>
  WAVELENGTHS_METRES.map((wavelength, wave) => {
    const [heading, phase] = [0, 1].map((part) => 2 * Math.PI * uniformOf(mixKeys(field, wave), part));
    const number = (2 * Math.PI) / wavelength;
    return { perX: number * Math.cos(heading), perY: number * Math.sin(heading), phase };
  }),
);

/** A person's field, and its sign. */
export function leaningOf(spotKey: number): { field: number; sign: number } {
  const draw = Math.floor(2 * FIELDS * uniformOf(spotKey, LEANING_KEY));
  return { field: draw >> 1, sign: draw & 1 ? 1 : -1 };
}

/** From −1 to 1. It is the exact mean, so cutting a stretch in two changes nothing. */
export function leaningAlong(field: number, from: Position, to: Position): number {
  let sum = 0;
  for (const { perX, perY, phase } of WAVES[field]) {
    const half = (perX * (to.x - from.x) + perY * (to.y - from.y)) / 2;
    sum += Math.cos(perX * from.x + perY * from.y + phase + half) * (half === 0 ? 1 : Math.sin(half) / half);
  }
  return sum / WAVELENGTHS_METRES.length;
}
