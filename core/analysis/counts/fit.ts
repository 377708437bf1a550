/** Fits the populations to counts, and tests the fit on sites that it was not shown. */
import { departuresOf } from '../../agents/distributions.ts';
import { minuteOf } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import { sumOf } from '../../common/numbers.ts';
import type { ReportProgress } from '../../common/progress.ts';
import type { Population, Scenario } from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import { formatFigure } from '../figures.ts';
import type { ComparedHour } from './agreement.ts';
import { peoplePerShop, shopsNear } from './baseline.ts';
import { type Cohort, type ComparedSite, comparedHours } from './passings.ts';
import { TASTES, type Taste, tidy } from './tastes.ts';
import { Tuning } from './tuning.ts';
import { type Contribution, fittedTerms, predictedBy, type WeightProblem } from './weights.ts';

/** For each site, how the logarithm of its footfall grows with the logarithm of a taste. */
export type TasteSlopes = ReadonlyMap<Taste, number[]>;

export interface CountsFit extends Pick<Scenario, 'populations' | 'archetypes'> {
  /** Each site as predicted without its own counts, by a fit and by the shops near it. None with too few sites. */
  leftOut?: { name: string; fitted: ComparedHour[]; baseline: ComparedHour[] }[];
  /** What it is, as it was, and as fitted. */
  changes: [string, string, string][];
}

const FOLDS = 10;
export const FEWEST_SITES_TO_TEST = 4;

function problemOf(
  tuning: Tuning,
  sites: ComparedSite[],
  cohorts: readonly Cohort[],
  slopes: TasteSlopes,
): WeightProblem {
  const hours = sites.map(comparedHours);
  const contributions = cohorts.flatMap(({ population, leaveSeconds, passing: people }) => {
    const weight = tuning.weightTerms(population, leaveSeconds);
    return hours.flatMap((counted, site): Contribution[] => {
      const passing = counted
        .map(({ hour }, at): [number, number] => [at, people[site][hour]])
        .filter(([, n]) => n > 0);
      if (passing.length === 0) return [];
      const tastes = [...slopes].map(([taste, bySite]): [number, number] => [tuning.tasteTerm(taste), bySite[site]]);
      return [{ site, passing, terms: [...weight, ...tastes] }];
    });
  });
  const observed = hours.map((counted) => counted.map((hour) => hour.observed));
  return { contributions, observed, termCount: tuning.termCount, priors: [...tuning.priors] };
}

function changesOf(before: Scenario, after: Pick<Scenario, 'populations' | 'archetypes'>): CountsFit['changes'] {
  const people = ({ count, standsFor = 1 }: Population): string => formatFigure(count * standsFor);
  const middle = ({ leave }: Population): string => minuteOf(departuresOf(leave, before.day.start)(0.5, 0).seconds);
  const rows = after.populations.flatMap((is, at): CountsFit['changes'] => {
    const was = before.populations[at];
    return [
      [`${nameOf(is)}: people`, people(was), people(is)],
      [`${nameOf(is)}: half are out by`, middle(was), middle(is)],
    ];
  });
  const tastes = after.archetypes.flatMap((is, at) =>
    TASTES.map(({ title, sizeIn }): [string, string, string] => {
      const [was, now] = [before.archetypes[at], is].map((one) => String(tidy(sizeIn(one))));
      return [`${nameOf(is)}: ${title}`, was, now];
    }),
  );
  return [...rows, ...tastes].filter(([, was, is]) => was !== is);
}

export function fitToCounts(
  scenario: Scenario,
  sites: ComparedSite[],
  cohorts: readonly Cohort[],
  slopes: TasteSlopes,
  progress: ReportProgress,
): CountsFit {
  const tuning = new Tuning(scenario);
  const problem = problemOf(tuning, sites, cohorts, slopes);
  if (problem.contributions.length === 0)
    throw new InputError('nobody passes any of the sites in the counted hours, so there is nothing to fit');
  const tuned = tuning.tuned(tuning.bounded(fittedTerms(problem, () => true)));
  const fit = { ...tuned, changes: changesOf(scenario, tuned) };

  const shops = shopsNear(
    scenario,
    sites.map(({ at }) => at),
  );
  // Dealt out from the quietest to the busiest, so that each fit sees some of both.
  const known = sites
    .map((site, index) => ({ index, name: site.name, hours: comparedHours(site), shops: shops[index] }))
    .filter(({ hours }) => hours.length > 0)
    .sort((a, b) => sumOf(problem.observed[a.index]) - sumOf(problem.observed[b.index]));
  if (known.length < FEWEST_SITES_TO_TEST) return fit;
  const folds = Math.min(FOLDS, known.length);
  const leftOut = Array.from({ length: folds }, (_, fold) => {
    progress(fold / folds, 'Testing the fit');
    const shown = known.filter((_, order) => order % folds !== fold);
    const indexes = new Set(shown.map(({ index }) => index));
    const predicted = predictedBy(problem, tuning.bounded(fittedTerms(problem, (site) => indexes.has(site))));
    const perShop = peoplePerShop(shown);
    return known
      .filter(({ index }) => !indexes.has(index))
      .map(({ index, name, hours, shops }) => ({
        name,
        fitted: hours.map(({ hour, observed }, at) => ({ hour, observed, predicted: predicted[index][at] })),
        baseline: hours.map(({ hour, observed }) => ({ hour, observed, predicted: shops * (perShop.get(hour) ?? 0) })),
      }));
  });
  return { ...fit, leftOut: leftOut.flat() };
}
