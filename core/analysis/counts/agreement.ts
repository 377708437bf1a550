/** How well predicted footfall agrees with counted people. */
import { mixKeys, uniformOf } from '../../agents/random.ts';
import { groupedBy } from '../../common/grouping.ts';
import { meanOf, sumBy, sumOf } from '../../common/numbers.ts';
import { spreadOf } from '../statistics.ts';

export interface ComparedHour {
  hour: number;
  observed: number;
  predicted: number;
}

/** Each is null where there is too little to tell. */
export interface Agreement {
  /** Spearman's, of the sites' people an hour. */
  rankCorrelation: number | null;
  /** The share of sites. */
  withinFactorOfTwo: number | null;
  /** Half the sites are off by less than this factor, up or down. */
  typicalFactor: number | null;
  /** Pearson's, of the hours' means over the sites. */
  hourCorrelation: number | null;
}

type Hours = readonly ComparedHour[];

const RESAMPLES = 1000;

export function correlationOf(xs: readonly number[], ys: readonly number[]): number | null {
  const [x, y] = [xs, ys].map((values) => {
    const mean = meanOf(values) ?? 0;
    return values.map((value) => value - mean);
  });
  const spread = Math.sqrt(sumBy(x, (value) => value ** 2) * sumBy(y, (value) => value ** 2));
  return xs.length > 2 && spread > 1e-9 ? sumOf(x.map((value, at) => value * y[at])) / spread : null;
}

/** Ties share the mean of their ranks. */
function ranksOf(values: readonly number[]): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

/** People an hour, so that sites which were counted for different hours can stand side by side. */
export const meanHourOf = (hours: Hours): Omit<ComparedHour, 'hour'> => ({
  observed: meanOf(hours.map(({ observed }) => observed)) ?? 0,
  predicted: meanOf(hours.map(({ predicted }) => predicted)) ?? 0,
});

/** Predicted over counted. Below one person an hour there is no telling, and no dividing by 0. */
export function ratioOf(hours: Hours): number {
  const { observed, predicted } = meanHourOf(hours);
  return Math.max(1, predicted) / Math.max(1, observed);
}

/** The mean over the sites, for each hour. */
export function meanDayOf(sites: readonly Hours[]): ComparedHour[] {
  return [...groupedBy(sites.flat(), ({ hour }) => hour)]
    .map(([hour, rows]) => ({ hour, ...meanHourOf(rows) }))
    .sort((a, b) => a.hour - b.hour);
}

export function agreementOf(sites: readonly Hours[]): Agreement {
  const [means, day] = [sites.map(meanHourOf), meanDayOf(sites)];
  const factors = sites.map(ratioOf).map((ratio) => Math.max(ratio, 1 / ratio));
  const columns = (rows: Omit<ComparedHour, 'hour'>[]): [number[], number[]] => [
    rows.map(({ observed }) => observed),
    rows.map(({ predicted }) => predicted),
  ];
  const [observed, predicted] = columns(means).map(ranksOf);
  return {
    rankCorrelation: correlationOf(observed, predicted),
    withinFactorOfTwo: meanOf(factors.map((factor) => Number(factor < 2))),
    typicalFactor: sites.length > 0 ? spreadOf(factors).median : null,
    hourCorrelation: correlationOf(...columns(day)),
  };
}

/** The 95% interval of a figure, by drawing the sites again with replacement. */
export function intervalOf(sites: readonly Hours[], figure: keyof Agreement): [low: number, high: number] | undefined {
  const values = Array.from({ length: RESAMPLES }, (_, round) =>
    agreementOf(sites.map((_, at) => sites[Math.floor(uniformOf(mixKeys(1, round), at) * sites.length)])),
  )
    .flatMap((agreement) => agreement[figure] ?? [])
    .sort((a, b) => a - b);
  const tail = Math.floor(0.025 * values.length);
  return values.length > 0 ? [values[tail], values[values.length - 1 - tail]] : undefined;
}

const fixed =
  (digits: number, unit = '', scale = 1) =>
  (value: number) =>
    `${(scale * value).toFixed(digits)}${unit}`;

export const FIGURES: { key: keyof Agreement; title: string; format(value: number): string }[] = [
  { key: 'rankCorrelation', title: 'Rank correlation of sites', format: fixed(2) },
  { key: 'withinFactorOfTwo', title: 'Sites within a factor of 2', format: fixed(0, '%', 100) },
  { key: 'typicalFactor', title: 'Typical error', format: fixed(1, '×') },
  { key: 'hourCorrelation', title: 'Correlation of hours', format: fixed(2) },
];

/** A row for each figure, with a cell for each agreement. */
export const agreementRows = (...agreements: Agreement[]): string[][] =>
  FIGURES.map(({ key, title, format }) => [
    title,
    ...agreements.map(({ [key]: value }) => (value === null ? '–' : format(value))),
  ]);
