/** The tastes that a fit scales. Each has one factor for all archetypes: counts cannot tell whose taste is off. */
import { typicalOf } from '../../scenario/edits/drawn.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Archetype, DrawnNumber } from '../../scenario/scenario.ts';

export interface Taste {
  title: string;
  /** It is tried this far up and down, and moved no further. */
  mostFactor: number;
  /** 0 for an archetype without it. */
  sizeIn(archetype: Archetype): number;
  times(archetype: Archetype, factor: number): Archetype;
}

export const tidy = (value: number): number => Number(value.toPrecision(3));

function scaled(drawn: DrawnNumber, factor: number): DrawnNumber {
  const times = (value: number): number => tidy(value * factor);
  if (typeof drawn === 'number') return times(drawn);
  if ('oneOf' in drawn) return { oneOf: drawn.oneOf.map(([value, weight]) => [times(value), weight]) };
  return Object.fromEntries(
    Object.entries(drawn).map(([key, value]) => [key, Array.isArray(value) ? value.map(times) : times(value)]),
  ) as DrawnNumber;
}

export const TASTES: Taste[] = [
  {
    title: 'taste',
    mostFactor: 2,
    sizeIn: ({ taste = 0 }) => typicalOf(taste),
    times: (archetype, factor) => ({ ...archetype, taste: scaled(archetype.taste ?? 0, factor) }),
  },
  {
    title: 'liking for shop fronts and quiet streets',
    mostFactor: 3,
    sizeIn: ({ routes }) => (routes?.shopFronts ?? 0) + (routes?.carFree ?? 0),
    times(archetype, factor) {
      const [shopFronts, carFree] = [archetype.routes?.shopFronts, archetype.routes?.carFree].map((liking = 0) =>
        Math.min(LIMITS.routeCost, tidy(liking * factor)),
      );
      return { ...archetype, routes: { ...archetype.routes, shopFronts, carFree } };
    },
  },
];

export const withTasteTimes = (archetypes: Archetype[], taste: Taste, factor: number): Archetype[] =>
  archetypes.map((one) => (taste.sizeIn(one) > 0 && factor !== 1 ? taste.times(one, factor) : one));
