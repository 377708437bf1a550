/** An activity's minimal automaton as the studio shows it. It needs no ground, so it follows every edit at once. */

import { type Automaton, minimalAutomaton } from '../activity/automaton.ts';
import { unfoldForEverybody } from '../activity/chances.ts';
import { type ActivityCounts, countsOf, sampleSequences } from '../activity/summary.ts';
import type { Step } from '../activity/unfold.ts';
import { secondsOf, type TimeSpan } from '../common/clock.ts';
import { typesOffering } from '../scenario/edits/offers.ts';
import { calendarOf, hoursFault, openSpans, placeHours } from '../scenario/hours.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { findThing } from '../scenario/things.ts';
import { boardingSpans, isPlatform } from '../scenario/vehicles/calls.ts';
import { type Candidates, candidatesOf } from './candidates.ts';
import { DurationCurve } from './duration.ts';
import { feasibleUntil } from './feasibility.ts';
import { clipSpans } from './spans.ts';

const MOST_COUNTED = 5000;
const MOST_DRAWN = { situations: 48, transitions: 120 };
const MOST_SAMPLES = 12;

export interface Situation {
  /** With no time for walking. The end is infinite where people may stop; without an interval nobody gets through. */
  feasible?: TimeSpan;
  isEnd: boolean;
  next: { task: string; to: number }[];
}

export interface SituationSummary extends ActivityCounts {
  activity: string;
  samples: string[][];
  /** Absent if there are too many to draw. The first is the start. */
  drawn?: Situation[];
}

/** When each place for the step is open. Until the map has one, its types' hours stand in. */
function openingsFor(scenario: Scenario, { task, at }: Step): (readonly TimeSpan[])[] {
  const types = typesOffering(scenario, task);
  const typeIds = new Set(types.map(({ id }) => id));
  const places = scenario.places.filter(({ id, type }) => (at && 'place' in at ? id === at.place : typeIds.has(type)));
  const { country, date } = scenario.day;
  const spansOf = (text?: string): readonly TimeSpan[] =>
    openSpans(text === undefined || hoursFault(text, country, date) ? undefined : text, calendarOf(scenario));
  const texts =
    places.length > 0
      ? places.filter((place) => !place.vehicle).map((place) => placeHours(scenario, place))
      : types.map(({ hours }) => hours);
  const timetables = places.filter(isPlatform).map(({ vehicle }) => boardingSpans(vehicle));
  if (texts.length + timetables.length === 0 || (at && 'own' in at)) return [spansOf()];
  return [...[...new Set(texts)].map(spansOf), ...timetables];
}

function candidatesFor(scenario: Scenario, step: Step): Candidates {
  const { day } = scenario;
  const task = findThing(scenario, 'task', step.task) ?? { id: step.task, duration: 0 };
  const [from, to] = step.window ?? [0, Infinity];
  const allowed: TimeSpan = [Math.max(from, secondsOf(day.start)), Math.min(to, secondsOf(day.end))];
  const openings = openingsFor(scenario, step);
  const duration = new DurationCurve(task.duration);
  return candidatesOf({ step, task, duration }, [...openings.keys()], (index) => clipSpans(openings[index], allowed));
}

function earliestTimes(automaton: Automaton, candidates: Candidates[], start: number): number[] {
  const earliest = automaton.transitions.map((_, situation) => (situation === 0 ? start : Infinity));
  for (const [from, outgoing] of automaton.transitions.entries()) {
    for (const { step, to } of outgoing) {
      const { opens, closes, duration } = candidates[step];
      const begins = Math.max(earliest[from], opens);
      if (begins <= closes) earliest[to] = Math.min(earliest[to], begins + duration.at(begins));
    }
  }
  return earliest;
}

function drawnSituations(scenario: Scenario, steps: Step[], automaton: Automaton): Situation[] {
  const candidates = steps.map((step) => candidatesFor(scenario, step));
  const from = earliestTimes(automaton, candidates, secondsOf(scenario.day.start));
  const until = feasibleUntil(automaton, candidates);
  return automaton.transitions.map((outgoing, at) => ({
    feasible: Number.isFinite(from[at]) && from[at] <= until[at] ? [from[at], until[at]] : undefined,
    isEnd: automaton.accepting[at],
    next: outgoing.map(({ step, to }) => ({ task: steps[step].task, to })),
  }));
}

export function summariseSituations(scenario: Scenario, activity: string): SituationSummary {
  const unfolded = unfoldForEverybody(scenario.activities, activity);
  const automaton = minimalAutomaton(unfolded, MOST_COUNTED);
  const isSmall =
    automaton &&
    automaton.transitions.length <= MOST_DRAWN.situations &&
    automaton.transitions.flat().length <= MOST_DRAWN.transitions;
  return {
    activity,
    ...countsOf(automaton),
    samples: sampleSequences(unfolded, automaton, MOST_SAMPLES),
    drawn: isSmall ? drawnSituations(scenario, unfolded.steps, automaton) : undefined,
  };
}
