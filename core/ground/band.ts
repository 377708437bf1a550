import type { Point } from '../scenario/map.ts';

/** A wall or a path: a line with a width. */
export interface Band {
  path: Point[];
  widthMetres: number;
}
