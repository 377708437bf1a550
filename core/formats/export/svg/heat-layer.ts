import { contours } from 'd3-contour';
import type { HeatMap, LegendClass } from '../../../analysis/maps/heat-map.ts';
import { smoothed } from '../../../analysis/maps/smooth.ts';
import { distanceBetween, type Point, type Ring } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import { type Markup, markup } from '../markup.ts';
import type { Sheet } from './sheet.ts';

/** In the sheet's units: the size of the cells that are traced, and the least step along a contour. */
const CELL_UNITS = 1.5;
const STEP_UNITS = 1.2;
/** A class that begins just above 0 would be traced along the cells' edges, and is begun a little higher. */
const ANYBODY = 1e-4;

/** A cell off the ground takes a neighbour's value, so that colour reaches the wall, where it is clipped. */
function spilt({ grid: { columns }, values }: HeatMap): number[] {
  return Array.from(values, (value, cell) => {
    if (!Number.isNaN(value)) return value;
    const beside = [cell % columns > 0 ? cell - 1 : -1, (cell + 1) % columns > 0 ? cell + 1 : -1];
    return [...beside, cell - columns, cell + columns].map((near) => values[near]).find(Number.isFinite) ?? Number.NaN;
  });
}

function thinned(ring: Ring, leastMetres: number): Ring {
  const kept = ring.slice(0, 1);
  for (const point of ring) if (distanceBetween(point, kept[kept.length - 1]) >= leastMetres) kept.push(point);
  return kept.length > 3 ? kept : ring;
}

/** Each class is the ground at or beyond its bound, laid over the milder ones. Falls are traced downwards from 0. */
export function heatLayer(sheet: Sheet, coarse: HeatMap, ground: readonly Polygon[], clipId: string): Markup {
  const heat = smoothed(coarse, ground, CELL_UNITS / sheet.unitsPerMetre);
  const { west, south, cellMetres, columns, rows } = heat.grid;
  const { classes } = heat.legend;
  const [values, tracer] = [spilt(heat), contours().size([columns, rows])];
  const band = ({ colour }: LegendClass, sign: number, bound: number): Markup => {
    const field = values.map((value) => (Number.isNaN(value) ? -1 : sign * value));
    const rings = tracer
      .contour(field, sign * bound)
      .coordinates.flat()
      .map((ring) => ring.map(([x, y]): Point => [west + x * cellMetres, south + y * cellMetres]))
      .map((ring) => thinned(ring, STEP_UNITS / sheet.unitsPerMetre));
    return markup`<path d="${sheet.path(rings, true)}" fill="${colour}"/>`;
  };
  const falls = classes.map((one, at) => one.colour && one.from < 0 && band(one, -1, classes[at + 1].from)).reverse();
  const rises = classes.map(
    (one) => one.colour && one.from >= 0 && band(one, 1, one.from < ANYBODY ? classes[1].from / 6 : one.from),
  );
  return markup`<g id="measure" clip-path="url(#${clipId})" fill-rule="evenodd">${falls}${rises}</g>`;
}
