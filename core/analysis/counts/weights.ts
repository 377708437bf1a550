/**
 * The arithmetic of the fit. Planned people are sorted into cohorts, and each cohort's weight is the exponential of a
 * sum of terms. Footfall is linear in the weights, so no day is planned again while the terms are searched for.
 */
import { sumBy, sumOf } from '../../common/numbers.ts';
import { spreadOf } from '../statistics.ts';

/** Some of one cohort's people pass one site. */
export interface Contribution {
  site: number;
  /** The logarithm of its weight is the sum of each term times its factor. */
  terms: [term: number, factor: number][];
  /** `at` is a position in the site's observed hours. */
  passing: [at: number, people: number][];
}

/** A belief held before any count: this sum of terms is 0, give or take `spread`. */
export interface Prior {
  terms: Contribution['terms'];
  spread: number;
}

export interface WeightProblem {
  /** Term 0 scales everybody. */
  termCount: number;
  contributions: Contribution[];
  priors: Prior[];
  /** For each site, the people in each of its hours. */
  observed: number[][];
}

/** A site is off by about this, as a logarithm. A far worse one pulls less, since the model lacks something there. */
const SITE_SPREAD = 0.5;
/** The share of a site's day that falls in one hour is good to about 30%. */
const HOUR_SPREAD = 0.3;
/** Of a site's mean hour. It is added to both sides, since a planned day has hours in which nobody happens to pass. */
const FLOOR_SHARE = 0.1;
const ROUNDS = 300;
const FIRST_STEP = 0.1;

function sumOfTerms(terms: Contribution['terms'], values: Float64Array): number {
  let sum = 0;
  for (const term of terms) sum += values[term[0]] * term[1];
  return sum;
}

export function predictedBy({ contributions, observed }: WeightProblem, values: Float64Array): number[][] {
  const predicted = observed.map((hours) => hours.map(() => 0));
  for (const { site, terms, passing } of contributions) {
    const weight = Math.exp(sumOfTerms(terms, values));
    for (const cell of passing) predicted[site][cell[0]] += weight * cell[1];
  }
  return predicted;
}

/** How a site's error grows with each hour's prediction. Its level counts once, since its hours are all off together. */
function slopesAt(observed: number[], predicted: number[]): number[] {
  const [counted, total, hours] = [sumOf(observed), sumOf(predicted), observed.length];
  if (total === 0) return predicted;
  const error = Math.log((total + hours) / (counted + hours)) / SITE_SPREAD;
  const level = error / (1 + error ** 2 / 4) / SITE_SPREAD / (total + hours);
  if (counted === 0) return predicted.map(() => level);
  const floor = FLOOR_SHARE / hours;
  // The cross-entropy of the hours' shares. A quiet site's shares are mostly luck.
  const trust = 1 / (HOUR_SPREAD ** 2 / hours + 1 / counted);
  const ratios = observed.map((people, at) => (people / counted + floor) / (predicted[at] / total + floor));
  const mean = sumOf(ratios.map((ratio, at) => (ratio * predicted[at]) / total));
  return ratios.map((ratio) => level + (trust * (mean - ratio)) / total);
}

function gradientOf(problem: WeightProblem, values: Float64Array): Float64Array {
  const gradient = new Float64Array(values.length);
  const slopes = predictedBy(problem, values).map((hours, site) => slopesAt(problem.observed[site], hours));
  const add = (terms: Contribution['terms'], slope: number): void => {
    for (const term of terms) gradient[term[0]] += slope * term[1];
  };
  for (const { site, terms, passing } of problem.contributions)
    add(terms, Math.exp(sumOfTerms(terms, values)) * sumBy(passing, (cell) => slopes[site][cell[0]] * cell[1]));
  for (const { terms, spread } of problem.priors) add(terms, sumOfTerms(terms, values) / spread ** 2);
  return gradient;
}

/** The likeliest terms, given only the counts at the sites that `isUsed`. By Adam's descent, with shrinking steps. */
export function fittedTerms(whole: WeightProblem, isUsed: (site: number) => boolean): Float64Array {
  const problem = { ...whole, contributions: whole.contributions.filter(({ site }) => isUsed(site)) };
  const [values, drift, size] = [0, 1, 2].map(() => new Float64Array(problem.termCount));
  const ratios = predictedBy(problem, values).flatMap((hours, site) =>
    sumOf(hours) > 0 ? (sumOf(problem.observed[site]) + 1) / sumOf(hours) : [],
  );
  if (ratios.length === 0) return values;
  values[0] = Math.log(spreadOf(ratios).median);
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [term, slope] of gradientOf(problem, values).entries()) {
      drift[term] += 0.1 * (slope - drift[term]);
      size[term] += 0.01 * (slope ** 2 - size[term]);
      const step = drift[term] / (1 - 0.9 ** round) / (Math.sqrt(size[term] / (1 - 0.99 ** round)) + 1e-3);
      values[term] -= FIRST_STEP * (1 - round / ROUNDS) * step;
    }
  }
  return values;
}
