/** Cuts an outing down to what a map's places and their hours can serve on its day. */
import { type Clock, clockOf } from '../../common/clock.ts';
import { sumBy } from '../../common/numbers.ts';
import { calendarOf, isOpenAt, openSpans, placeHours } from '../../scenario/hours.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import { DAY_TASKS, type DayTask } from './cast.ts';
import type { Profile, Round, Step } from './outings.ts';
import { placesOfTypes } from './town-size.ts';

const HOUR = 3600;
const SAMPLE_SECONDS = HOUR / 4;
/** Allowed for each leg. */
const WALK_SECONDS = 12 * 60;
/** With less of the places' attraction open, a whole town's people would crowd into the few that are. */
const LEAST_OPEN_SHARE = 0.2;
/** Of an outing's people. A step or a round that fewer could do is dropped, so that it does not cut the others' hours. */
const LEAST_SERVED_SHARE = 0.75;

export interface Served {
  rounds: Round[];
  curve: [Clock, number][];
  /** Of the outing's people: those who would set off while things are open. */
  share: number;
  /** When the last of them should be done. */
  endSeconds: number;
}

interface Sample {
  seconds: number;
  rate: number;
}

const samplesOf = ({ first, rates }: Profile): Sample[] =>
  Array.from({ length: ((rates.length - 1) * HOUR) / SAMPLE_SECONDS + 1 }, (_, index) => {
    const hours = (index * SAMPLE_SECONDS) / HOUR;
    const [before, after] = [rates[Math.floor(hours)], rates[Math.ceil(hours)]];
    return { seconds: (first + hours) * HOUR, rate: before + (after - before) * (hours % 1) };
  });

const massOf = (samples: Sample[]): number => sumBy(samples, ({ rate }) => rate);
const secondsFor = (steps: Step[]): number =>
  sumBy(steps, ({ task, times = 1 }) => times * (WALK_SECONDS + DAY_TASKS[task].duration));

export class Opening {
  private readonly scenario: Scenario;
  private readonly counts = new Map<string, number>();

  constructor(scenario: Scenario) {
    this.scenario = scenario;
  }

  placesOpen(task: DayTask, seconds: number): Place[] {
    const calendar = calendarOf(this.scenario);
    return placesOfTypes(this.scenario, DAY_TASKS[task].at).filter((place) =>
      isOpenAt(openSpans(placeHours(this.scenario, place), calendar), seconds),
    );
  }

  /** Undefined if too little is open at any of its hours. */
  serve(rounds: Round[], profile: Profile): Served | undefined {
    const samples = samplesOf(profile);
    const servedBy = (steps: Step[]): Sample[] => samples.filter(({ seconds }) => this.allows(steps, seconds));
    const trimmed = rounds.map((round) => {
      const needed = massOf(servedBy(round.steps.filter(({ chance }) => chance === undefined)));
      const isKept = (step: Step): boolean =>
        massOf(servedBy(round.steps.filter((other) => other === step || other.chance === undefined))) >=
        LEAST_SERVED_SHARE * needed;
      const steps = round.steps.filter(isKept);
      return { round: { ...round, steps }, mass: massOf(servedBy(steps)) };
    });
    const most = Math.max(...trimmed.map(({ mass }) => mass));
    const kept = trimmed.filter(({ mass }) => mass >= LEAST_SERVED_SHARE * most).map(({ round }) => round);
    const open = samples.filter(({ seconds }) => kept.every(({ steps }) => this.allows(steps, seconds)));
    if (open.length < 2 || massOf(open) === 0) return undefined;
    const [first, last] = [open[0].seconds, open[open.length - 1].seconds];
    const isOpen = (index: number): boolean => open.includes(samples[index]);
    // A point at each hour, and wherever things open or close, as for a midday break.
    const curve = samples.flatMap(({ seconds, rate }, index): Served['curve'] => {
      const turns = isOpen(index) !== isOpen(index - 1) || isOpen(index) !== isOpen(index + 1);
      const isPoint = seconds >= first && seconds <= last && (turns || seconds % HOUR === 0);
      return isPoint ? [[clockOf(seconds), isOpen(index) ? rate : 0]] : [];
    });
    const endSeconds = last + Math.max(...kept.map(({ steps }) => secondsFor(steps)));
    return { rounds: kept, curve, share: massOf(open) / massOf(samples), endSeconds };
  }

  private allows(steps: Step[], leaveSeconds: number): boolean {
    return steps.every(({ task, times = 1 }, index) => {
      const lastStart = leaveSeconds + secondsFor(steps.slice(0, index + 1)) - DAY_TASKS[task].duration;
      return this.choiceAt(task, Math.ceil(lastStart / SAMPLE_SECONDS) * SAMPLE_SECONDS) >= times;
    });
  }

  /** How many places are open for a task, or 0 if they are too small a part of all. */
  private choiceAt(task: DayTask, seconds: number): number {
    const key = `${task} ${seconds}`;
    let count = this.counts.get(key);
    if (count === undefined) {
      const pullOf = (places: Place[]): number => sumBy(places, ({ attraction = 1 }) => attraction);
      const open = this.placesOpen(task, seconds);
      const all = placesOfTypes(this.scenario, DAY_TASKS[task].at);
      count = pullOf(open) >= LEAST_OPEN_SHARE * pullOf(all) ? open.length : 0;
      this.counts.set(key, count);
    }
    return count;
  }
}
