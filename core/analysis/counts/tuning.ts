/** What the fit may change: the size and hours of each population, and the archetypes' tastes. */
import { departuresOf } from '../../agents/distributions.ts';
import { remembered } from '../../common/cached.ts';
import { type Clock, clockOf, secondsOf } from '../../common/clock.ts';
import { clamp, meanOf, sumBy } from '../../common/numbers.ts';
import { kindOf } from '../../scenario/edits/drawn.ts';
import type { Population, Scenario } from '../../scenario/scenario.ts';
import { findThing } from '../../scenario/things.ts';
import { HOUR_SECONDS } from '../by-hour.ts';
import { COHORT_SECONDS } from './passings.ts';
import { TASTES, type Taste, tidy, withTasteTimes } from './tastes.ts';
import type { Contribution, Prior } from './weights.ts';

type Terms = Contribution['terms'];

/** How far each assumption may be off, as a logarithm. Few counts therefore move little but the overall level. */
const SPREADS = { size: 0.6, sharedHour: 0.5, ownHour: 0.6, nextHour: 0.4 };
const QUANTILES = 4000;
const MOST_STANDS_FOR = 1e6;

/** Timetables, appointments and fixed times are facts, not guesses. */
const hasFreeHours = ({ leave, alights }: Population): boolean =>
  !alights && ['curve', 'uniform', 'normal', 'exponential'].includes(kindOf(leave));

/** Numbers the terms of a fit, holds their priors, and turns their values into a scenario. */
export class Tuning {
  readonly priors: Prior[] = [];
  private readonly scenario: Scenario;
  private readonly numbers = new Map<string, number>([['everybody', 0]]);

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    for (const taste of TASTES) this.tasteTerm(taste);
    // Hours in which nobody was counted need terms too, which follow their neighbours.
    for (const population of scenario.populations)
      for (const seconds of this.departuresOf(population)) this.weightTerms(population.id, seconds);
    for (const { id } of scenario.populations) this.weightTerms(id, secondsOf(scenario.day.start));
  }

  get termCount(): number {
    return this.numbers.size;
  }

  private term(key: string, spread: number): number {
    return remembered(this.numbers, key, () => {
      this.priors.push({ terms: [[this.numbers.size, 1]], spread });
      return this.numbers.size;
    });
  }

  private hourTerm(owner: string, hour: number, spread: number): number {
    const isNew = !this.numbers.has(`${hour} ${owner}`);
    const term = this.term(`${hour} ${owner}`, spread);
    for (const beside of isNew ? [hour - 1, hour + 1] : []) {
      const other = this.numbers.get(`${beside} ${owner}`);
      if (other !== undefined)
        this.priors.push({
          terms: [
            [term, 1],
            [other, -1],
          ],
          spread: SPREADS.nextHour,
        });
    }
    return term;
  }

  /** Those who are collected go as their collectors do. */
  private leaderOf(id: string): Population {
    const population = findThing(this.scenario, 'population', id) as Population;
    return findThing(this.scenario, 'population', population.joins?.population ?? id) ?? population;
  }

  /** Evenly spaced in rank. None if the hours are not the fit's to change. */
  private departuresOf(population: Population): number[] {
    const leader = this.leaderOf(population.id);
    if (!hasFreeHours(leader)) return [];
    const departure = departuresOf(leader.leave, this.scenario.day.start);
    return Array.from({ length: QUANTILES }, (_, at) => departure((at + 0.5) / QUANTILES, at).seconds);
  }

  /** Of somebody who sets out then. */
  weightTerms(population: string, leaveSeconds: number): Terms {
    const leader = this.leaderOf(population);
    const size: Terms = [
      [0, 1],
      [this.term(`size ${leader.id}`, SPREADS.size), 1],
    ];
    if (!hasFreeHours(leader)) return size;
    const [hour, share] = [Math.floor(leaveSeconds / HOUR_SECONDS), (leaveSeconds / HOUR_SECONDS) % 1];
    const hours = [1 - share, share].flatMap(
      (part, next): Terms => [
        [this.hourTerm('', hour + next, SPREADS.sharedHour), part],
        [this.hourTerm(`of ${leader.id}`, hour + next, SPREADS.ownHour), part],
      ],
    );
    return [...size, ...hours];
  }

  /** The logarithm of its factor. */
  tasteTerm({ title, mostFactor }: Taste): number {
    return this.term(title, Math.log(mostFactor));
  }

  /** `values`, with each taste within the range that was tried. */
  bounded(values: Float64Array): Float64Array {
    const bounded = values.slice();
    for (const taste of TASTES) {
      const [term, most] = [this.tasteTerm(taste), Math.log(taste.mostFactor)];
      bounded[term] = clamp(values[term], -most, most);
    }
    return bounded;
  }

  private tunedPopulation(population: Population, values: Float64Array): Population {
    const weightAt = (seconds: number): number =>
      Math.exp(sumBy(this.weightTerms(population.id, seconds), ([term, factor]) => (values[term] ?? 0) * factor));
    const departures = this.departuresOf(population);
    const size = meanOf(departures.map(weightAt)) ?? weightAt(0);
    const standsFor = Math.min(MOST_STANDS_FOR, tidy((population.standsFor ?? 1) * size));
    if (departures.length === 0 || population.joins) return { ...population, standsFor };
    return { ...population, standsFor, leave: { curve: curveOf(departures, weightAt) } };
  }

  tuned(values: Float64Array): Pick<Scenario, 'populations' | 'archetypes'> {
    const { populations, archetypes } = this.scenario;
    return {
      populations: populations.map((population) => this.tunedPopulation(population, values)),
      archetypes: TASTES.reduce(
        (all, taste) => withTasteTimes(all, taste, Math.exp(values[this.tasteTerm(taste)])),
        archetypes,
      ),
    };
  }
}

/** The rate of the weighted departures, at each half hour between the first and the last, with a peak of 10. */
function curveOf(departures: number[], weightAt: (seconds: number) => number): [Clock, number][] {
  const first = Math.max(0, Math.floor(departures[0] / 60) * 60);
  const last = Math.max(first + 60, Math.ceil(departures[departures.length - 1] / 60) * 60);
  const times = [first];
  for (let time = (Math.floor(first / COHORT_SECONDS) + 1) * COHORT_SECONDS; time < last; time += COHORT_SECONDS)
    times.push(time);
  times.push(last);
  const rates = times.map((time) => {
    const [from, to] = [Math.max(first, time - COHORT_SECONDS / 4), Math.min(last, time + COHORT_SECONDS / 4)];
    return (weightAt(time) * departures.filter((seconds) => seconds >= from && seconds <= to).length) / (to - from);
  });
  const peak = Math.max(...rates);
  return times.map((time, at) => [clockOf(time), tidy((10 * rates[at]) / peak)]);
}
