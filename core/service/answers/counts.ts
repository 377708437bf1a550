/** A scenario's planned day against counted people, and the fit of the one to the other. */
import { type Agreement, agreementOf } from '../../analysis/counts/agreement.ts';
import { type CountsFit, fitToCounts, type TasteSlopes } from '../../analysis/counts/fit.ts';
import {
  type Cohort,
  type ComparedSite,
  cohortsOf,
  comparedDays,
  comparedSites,
  type PlacedSite,
  placedSites,
} from '../../analysis/counts/passings.ts';
import { TASTES, type Taste, withTasteTimes } from '../../analysis/counts/tastes.ts';
import { SITE_REACH_METRES } from '../../analysis/street-section.ts';
import { sumBy, sumOf } from '../../common/numbers.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { counted } from '../../common/words.ts';
import type { CountSite } from '../../scenario/scenario.ts';
import { Model, type SchedulesOptions } from '../model.ts';
import { outcomeOf } from './outcome.ts';

export interface CountsComparison {
  sites: ComparedSite[];
  agreement: Agreement;
  warnings: string[];
}

export interface TestedFit extends CountsFit {
  /** At the sites left out. */
  test?: { fitted: Agreement; baseline: Agreement };
}

/** Planned again with more taste, and with less. */
const TASTE_SAMPLE = 1200;
/** Planned people who are added at each site, so that the luck of a few is not taken for an effect of taste. */
const DAMPING_PEOPLE = 3;
const MOST_NAMED = 10;

async function cohortsIn(model: Model, sites: PlacedSite[], options: SchedulesOptions): Promise<Cohort[]> {
  const outcome = await outcomeOf(model, options);
  return cohortsOf(model.scenario, model.ground(), sites, outcome.schedules, (schedule) => outcome.routesOf(schedule));
}

function comparisonOf({ scenario }: Model, placed: PlacedSite[], cohorts: Cohort[]): CountsComparison {
  const sites = comparedSites(scenario, placed, cohorts);
  const [astray, onStreets] = [sites.filter(({ section }) => !section), sites.filter(({ section }) => section)];
  const outside = new Set(
    onStreets.flatMap(({ hours }) => hours.flatMap(({ hour, compared }) => (compared ? [] : hour))),
  );
  const names = astray
    .slice(0, MOST_NAMED)
    .map(({ name }) => name)
    .join('; ');
  const { start, end } = scenario.day;
  const warnings = [
    astray.length > 0 &&
      `${counted(astray.length, 'site is', 'sites are')} on no street (over ${SITE_REACH_METRES} m from any ground), and left out: ${names}${astray.length > MOST_NAMED ? '; …' : '.'}`,
    onStreets.length === 0 && 'Positions must be longitudes and latitudes, or the map’s own metres.',
    outside.size > 0 &&
      `${counted(outside.size, 'counted hour is', 'counted hours are')} outside the day of ${start} to ${end}, and left out.`,
  ];
  return { sites, agreement: agreementOf(comparedDays(sites)), warnings: warnings.filter((text) => text !== false) };
}

export async function compareWithCounts(
  model: Model,
  counts: readonly CountSite[],
  options: SchedulesOptions,
): Promise<CountsComparison> {
  const placed = placedSites(model.scenario, model.ground(), counts);
  return comparisonOf(model, placed, await cohortsIn(model, placed, options));
}

const within =
  (progress: ReportProgress, from: number, to: number, label?: string): ReportProgress =>
  (share, own) =>
    progress(from + share * (to - from), label ?? own);

/** Both samples are the same people, so that they differ only by taste. */
async function tasteSlopes(model: Model, sites: PlacedSite[], options: SchedulesOptions): Promise<TasteSlopes> {
  const { scenario } = model;
  const tastes = TASTES.filter(({ sizeIn }) => scenario.archetypes.some((archetype) => sizeIn(archetype) > 0));
  const share = Math.min(1, TASTE_SAMPLE / sumBy(scenario.populations, ({ count }) => count));
  const populations = scenario.populations.map((one) => ({ ...one, count: Math.ceil(one.count * share) }));
  const realPeople = sumBy(populations, ({ count, standsFor = 1 }) => count * standsFor);
  const damping = (DAMPING_PEOPLE * realPeople) / (sumBy(populations, ({ count }) => count) || 1);
  let tries = 0;
  async function footfallWith(taste: Taste, factor: number): Promise<number[]> {
    const sample = { ...scenario, populations, archetypes: withTasteTimes(scenario.archetypes, taste, factor) };
    const progress = within(
      options.progress ?? ignoreProgress,
      tries / (2 * tastes.length),
      ++tries / (2 * tastes.length),
    );
    const cohorts = await cohortsIn(new Model(sample, model), sites, { ...options, progress });
    return sites.map((_, site) => damping + sumBy(cohorts, ({ passing }) => sumOf(passing[site])));
  }
  const slopes = new Map<Taste, number[]>();
  for (const taste of tastes) {
    const [less, more] = [await footfallWith(taste, 1 / taste.mostFactor), await footfallWith(taste, taste.mostFactor)];
    slopes.set(
      taste,
      more.map((people, site) => Math.log(people / less[site]) / (2 * Math.log(taste.mostFactor))),
    );
  }
  return slopes;
}

/** The comparison is of the scenario as it was. */
export async function fitWithCounts(
  model: Model,
  counts: readonly CountSite[],
  { progress = ignoreProgress, ...options }: SchedulesOptions,
): Promise<CountsComparison & { fit: TestedFit }> {
  const placed = placedSites(model.scenario, model.ground(), counts);
  const cohorts = await cohortsIn(model, placed, { ...options, progress: within(progress, 0, 0.7) });
  const comparison = comparisonOf(model, placed, cohorts);
  const slopes = await tasteSlopes(model, placed, {
    ...options,
    progress: within(progress, 0.7, 0.9, 'Trying other tastes'),
  });
  const fit = fitToCounts(model.scenario, comparison.sites, cohorts, slopes, within(progress, 0.9, 1));
  const test = fit.leftOut && {
    fitted: agreementOf(fit.leftOut.map(({ fitted }) => fitted)),
    baseline: agreementOf(fit.leftOut.map(({ baseline }) => baseline)),
  };
  return { ...comparison, fit: { ...fit, test } };
}
