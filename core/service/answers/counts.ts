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
import { hasTaste, TASTE_FACTOR, withTasteTimes } from '../../analysis/counts/tuning.ts';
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
const TASTE_SAMPLE = 1500;
/** Planned people who are added at each site, so that the luck of a few is not taken for an effect of taste. */
const DAMPING_PEOPLE = 10;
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
  const tasteful = new Set(scenario.archetypes.filter(hasTaste).map(({ id }) => id));
  const choosers = scenario.populations.filter(({ archetype, joins }) => tasteful.has(archetype) && !joins);
  if (choosers.length === 0) return new Map();
  const each = Math.ceil(TASTE_SAMPLE / choosers.length);
  const populations = choosers.map((one) => ({ ...one, count: Math.min(one.count, each), standsFor: 1 }));
  const tried: Cohort[][] = [];
  for (const factor of [1 / TASTE_FACTOR, TASTE_FACTOR]) {
    const archetypes = scenario.archetypes.map((archetype) => withTasteTimes(archetype, factor));
    const progress = within(options.progress ?? ignoreProgress, tried.length / 2, (tried.length + 1) / 2);
    tried.push(
      await cohortsIn(new Model({ ...scenario, populations, archetypes }, model), sites, { ...options, progress }),
    );
  }
  const slopeAt = (id: string, site: number): number => {
    const [less, more] = tried.map((cohorts) =>
      sumBy(cohorts, ({ population, passing }) => (population === id ? sumOf(passing[site]) : 0)),
    );
    return Math.log((more + DAMPING_PEOPLE) / (less + DAMPING_PEOPLE)) / (2 * Math.log(TASTE_FACTOR));
  };
  return new Map(choosers.map(({ id }) => [id, sites.map((_, site) => slopeAt(id, site))]));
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
