import type { Settings } from '../../scenario/scenario.ts';

export const TICK_SECONDS = 0.1;
/** Neighbours further away than this are not noticed. */
export const SIGHT_METRES = 2;
/** A wall further than this from a body's edge does not push. */
export const WALL_FELT_METRES = 0.4;
/** Faster than this, a step would reach past the walls that a body is told of. */
export const TOP_METRES_PER_SECOND = 12;
/** How much faster than their pace someone can be shoved. */
export const SHOVE_METRES_PER_SECOND = 0.25;

/** Two directions are opposed where their scalar product is under the first, and alike from the second. */
export const OPPOSED_ALIGNMENT = -0.3;
export const SAME_WAY_ALIGNMENT = 0.3;

export interface BodySize {
  radius: number;
  /** Seconds kept to the person in front. */
  timeGap: number;
}

/** The bodies of people whose archetype gives none. */
export const CROWD_PRESETS: Record<NonNullable<Settings['crowdPreset']>, BodySize> = {
  measured: { radius: 0.16, timeGap: 0.44 },
  cautious: { radius: 0.16, timeGap: 1.15 },
};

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
