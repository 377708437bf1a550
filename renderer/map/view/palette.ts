import { cachedBy } from '../../../core/common/cached.ts';
import type { Tokens } from '../../ui/index.ts';
import { readToken, useTokens } from '../../ui/index.ts';

const NAMES = [
  'backdrop',
  'ground',
  'groundEdge',
  'building',
  'buildingEdge',
  'wall',
  'fitting',
  'ink',
  'softInk',
  'accent',
  'onAccent',
  'guide',
  'counter',
  'queue',
  'danger',
  'warning',
  'plainPlace',
] as const;

/** The `--map-…` tokens of `map-view.css`, as a canvas needs them. */
export type Palette = Record<(typeof NAMES)[number], string>;

const tokenOf = (name: string): string => `--map-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const paletteFor = cachedBy<Tokens, Palette>(
  () => Object.fromEntries(NAMES.map((name) => [name, readToken(tokenOf(name))])) as Palette,
);

/** A new object whenever the theme changes or a font arrives. */
export const usePalette = (): Palette => paletteFor(useTokens());
