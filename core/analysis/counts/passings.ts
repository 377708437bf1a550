/** Who passes the counted sites in a planned day, and when. */
import { secondsOf } from '../../common/clock.ts';
import { groupedBy } from '../../common/grouping.ts';
import { roundedTo, sumBy } from '../../common/numbers.ts';
import type { Ground } from '../../ground/ground.ts';
import type { Route } from '../../ground/types.ts';
import type { Schedule } from '../../planning/schedule.ts';
import type { CountSite, Scenario } from '../../scenario/scenario.ts';
import { HOUR_SECONDS, hoursOfDay } from '../by-hour.ts';
import { countCrossings } from '../crossings.ts';
import { type StreetSection, streetSectionAt } from '../street-section.ts';
import { plannedLegs } from '../timed-legs.ts';
import type { ComparedHour } from './agreement.ts';

export interface PlacedSite extends CountSite {
  /** None if the site is on no street. */
  section?: StreetSection;
}

/** Those of one population who set out in the same half hour. */
export interface Cohort {
  population: string;
  /** The middle of that half hour. */
  leaveSeconds: number;
  /** Real people, by site and by the hour from 0 to 23. */
  passing: number[][];
}

export interface ComparedSite extends Omit<PlacedSite, 'hours'> {
  /** An hour is not compared if the site is on no street, or the scenario's day leaves it out. */
  hours: (ComparedHour & { compared: boolean })[];
}

export const COHORT_SECONDS = 1800;
/** A day that ends at 23:59 has its last hour. */
const SLACK_SECONDS = 300;

export const placedSites = ({ map }: Scenario, { floors }: Ground, sites: readonly CountSite[]): PlacedSite[] =>
  sites.map((site) => ({ ...site, section: streetSectionAt(map, floors, site.at, site.name) }));

export function isCompared({ day }: Scenario, { section }: PlacedSite, hour: number): boolean {
  const [start, end] = [secondsOf(day.start) - SLACK_SECONDS, secondsOf(day.end) + SLACK_SECONDS];
  const isInDay = [hour, hour + 24].some((from) => from * HOUR_SECONDS >= start && (from + 1) * HOUR_SECONDS <= end);
  return isInDay && section !== undefined;
}

export function cohortsOf(
  scenario: Scenario,
  { gates }: Ground,
  sites: readonly PlacedSite[],
  schedules: readonly Schedule[],
  routesOf: (schedule: Schedule) => (Route | undefined)[],
): Cohort[] {
  const tallies = sites.map(({ section }) => ({ floor: section?.floor ?? 0, lines: section ? [section.across] : [] }));
  const slotOf = ({ leave }: Schedule): number => Math.floor(leave / COHORT_SECONDS);
  return [...groupedBy(schedules, (schedule) => `${slotOf(schedule)} ${schedule.population}`).values()].map(
    (people) => ({
      population: people[0].population,
      leaveSeconds: (slotOf(people[0]) + 0.5) * COHORT_SECONDS,
      passing: countCrossings(tallies, plannedLegs(scenario, gates, people, routesOf), hoursOfDay(scenario)).map(
        (hours) => Array.from({ length: 24 }, (_, hour) => (hours[hour] ?? 0) + (hours[hour + 24] ?? 0)),
      ),
    }),
  );
}

export function comparedSites(
  scenario: Scenario,
  sites: readonly PlacedSite[],
  cohorts: readonly Cohort[],
): ComparedSite[] {
  return sites.map((site, index) => ({
    ...site,
    hours: site.hours.map(([hour, observed]) => ({
      hour,
      observed,
      predicted: roundedTo(
        sumBy(cohorts, ({ passing }) => passing[index][hour]),
        1,
      ),
      compared: isCompared(scenario, site, hour),
    })),
  }));
}

export const comparedHours = ({ hours }: ComparedSite): ComparedHour[] => hours.filter(({ compared }) => compared);

/** Of the sites that have any. */
export const comparedDays = (sites: readonly ComparedSite[]): ComparedHour[][] =>
  sites.map(comparedHours).filter((hours) => hours.length > 0);
