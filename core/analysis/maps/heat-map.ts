/** A measure over a floor, and the classes in which the studio and the report both colour it. */
import type { Grid } from './grid.ts';

export interface LegendClass {
  /** The least value in the class; it ends where the next begins. */
  from: number;
  label: string;
  /** `#rrggbb`, or none for a class that is not drawn. */
  colour?: string;
}

export interface Legend {
  title: string;
  unit: string;
  classes: LegendClass[];
}

export interface HeatMap {
  /** An index in `floorsOf(map)`. */
  floor: number;
  grid: Grid;
  /** By cell; NaN where there is no ground or nothing was measured. */
  values: Float32Array;
  legend: Legend;
}

/** Each ramp changes steadily in lightness, so that it reads in grey and without colour vision. */
const WARM = ['#fdeeb3', '#fcc96b', '#f5953f', '#e05a3a', '#ad2a50', '#61165c'];
const COOL = ['#d3ecdd', '#93d2c6', '#52aec3', '#2f7fb8', '#2c4f9e', '#25246b'];
const FELL = ['#123f85', '#2f7fc4', '#92c2e6'];
const ROSE = ['#fbc07c', '#ee7f1f', '#a63d05'];

/** Fruin's walkway levels A to F divide at these square metres a person. */
const FRUIN_SQUARE_METRES = [3.25, 2.32, 1.39, 0.93, 0.46];
const FRUIN_COLOURS = ['#9ccbe8', '#8fd3b6', '#f3dd63', '#f5953f', '#d1403a', '#61165c'];
const FRUIN_LETTERS = 'ABCDEF';

const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function stepped(title: string, unit: string, starts: number[], colours: string[]): Legend {
  const classes = starts.map((from, index) => ({
    from,
    label: index + 1 < starts.length ? `${figure(from)}–${figure(starts[index + 1])}` : `${figure(from)}+`,
    colour: colours[index],
  }));
  return { title, unit, classes };
}

/** `count` values of the series 1, 2, 5, 10, …, ending with the last that is below `most`, and none below `least`. */
function roundStarts(most: number, count: number, least: number): number[] {
  const nth = (step: number): number => Number(`${[1, 2, 5][((step % 3) + 3) % 3]}e${Math.floor(step / 3)}`);
  let first = -12;
  while (nth(first) < least || nth(first + count) < most) first++;
  return Array.from({ length: count }, (_, index) => nth(first + index));
}

export function densityLegend(title: string): Legend {
  return stepped(title, 'people/m²', [0.01, 0.25, 0.5, 1, 2, 4], WARM);
}

/** Means over a long span are far below any crowding, so that their classes follow the data. */
export function meanDensityLegend(most: number): Legend {
  return stepped('Mean density', 'people/m²', roundStarts(most, WARM.length, 0.001), WARM);
}

export function fruinLegend(title: string): Legend {
  const starts = [1e-6, ...FRUIN_SQUARE_METRES.map((space) => 1 / space)];
  const classes = starts.map((from, index) => ({
    from,
    label: `${FRUIN_LETTERS[index]} ${index === 0 ? `> ${FRUIN_SQUARE_METRES[0]}` : `≤ ${FRUIN_SQUARE_METRES[index - 1]}`}`,
    colour: FRUIN_COLOURS[index],
  }));
  return { title, unit: 'm² a person', classes };
}

export function fruinLevel(peoplePerSquareMetre: number): string {
  return FRUIN_LETTERS[FRUIN_SQUARE_METRES.filter((space) => peoplePerSquareMetre >= 1 / space).length];
}

export function speedLegend(): Legend {
  return stepped('Mean walking speed', 'm/s', [0, 0.3, 0.6, 0.9, 1.2, 1.5], [...WARM].reverse());
}

export function congestionLegend(most: number): Legend {
  return stepped('Time in congestion', 'person-seconds/m²', roundStarts(most, WARM.length, 0.1), WARM);
}

export function timeSpentLegend(most: number): Legend {
  return stepped('Time spent', 'person-minutes/m²', roundStarts(most, WARM.length, 0.001), WARM);
}

export function footfallLegend(most: number): Legend {
  const starts = roundStarts(most, COOL.length, 1);
  return stepped('Footfall', 'people passing', [1, ...starts.slice(1)], COOL);
}

/** Changes under `least` are not drawn. */
export function differenceLegend(most: number, least = 1): Legend {
  const [, middle, large] = roundStarts(most, 3, least);
  const small = Math.max(least, Math.round(middle / 5));
  const [fell, rose] = [
    [large, middle, small],
    [small, middle, large],
  ];
  const classes: LegendClass[] = [
    ...fell.map((size, index) => ({
      from: index === 0 ? -Infinity : 0.5 - fell[index - 1],
      label: `≤ −${figure(size)}`,
      colour: FELL[index],
    })),
    { from: 0.5 - small, label: 'about the same' },
    ...rose.map((size, index) => ({ from: size, label: `≥ +${figure(size)}`, colour: ROSE[index] })),
  ];
  return { title: 'Change in footfall', unit: 'people passing', classes };
}

const BRIGHTENING = new Map(
  [WARM, COOL, FELL, ROSE].flatMap((ramp) =>
    ramp.map((colour, index) => [colour, ramp[ramp.length - 1 - index]] as const),
  ),
);

/** On dark ground it is the light end of a ramp that stands out. Fruin's levels keep their usual colours. */
export function forDarkGround(heat: HeatMap): HeatMap {
  const { legend } = heat;
  if (!legend.classes.every(({ colour }) => !colour || BRIGHTENING.has(colour))) return heat;
  const classes = legend.classes.map((one) => ({ ...one, colour: one.colour && BRIGHTENING.get(one.colour) }));
  return { ...heat, legend: { ...legend, classes } };
}

/** -1 for NaN, and below the first class. */
export function classOf(legend: Legend, value: number): number {
  let index = legend.classes.length - 1;
  while (index >= 0 && !(value >= legend.classes[index].from)) index--;
  return index;
}

export function largestSize(values: Float32Array): number {
  let most = 0;
  for (const value of values) if (Math.abs(value) > most) most = Math.abs(value);
  return most;
}

/** The size that one cell in fifty exceeds, among those that are not 0: one hot spot should not pale a whole map. */
export function usualLargestSize(values: Float32Array): number {
  const sizes = new Float32Array(values.length);
  let count = 0;
  for (let cell = 0; cell < values.length; cell++) if (values[cell]) sizes[count++] = Math.abs(values[cell]);
  return sizes.subarray(0, count).sort()[Math.floor(0.98 * count)] ?? 0;
}

/** RGBA for an `ImageData` of the grid's size, with the northern row first. */
export function heatPixels({ grid, values, legend }: HeatMap): Uint8ClampedArray<ArrayBuffer> {
  const colours = legend.classes.map(({ colour }) =>
    colour ? [...[1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16)), 255] : undefined,
  );
  const pixels = new Uint8ClampedArray(4 * values.length);
  for (let cell = 0; cell < values.length; cell++) {
    const index = classOf(legend, values[cell]);
    const colour = index < 0 ? undefined : colours[index];
    const rowFromNorth = grid.rows - 1 - Math.floor(cell / grid.columns);
    if (colour) pixels.set(colour, 4 * (rowFromNorth * grid.columns + (cell % grid.columns)));
  }
  return pixels;
}
