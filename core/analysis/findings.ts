/** The gist of a set of schedules, and of a comparison in plain sentences. */

import { durationInWords } from '../common/clock.ts';
import { meanOf, sumOf } from '../common/numbers.ts';
import { counted, listInWords } from '../common/words.ts';
import type { Schedule } from '../planning/schedule.ts';
import { metresOf } from '../planning/schedule-figures.ts';
import { type Comparison, secondsOut } from './comparison.ts';
import { formatFigure } from './figures.ts';

/** Means are over those who have a schedule, and null if nobody has. */
export interface Gist {
  people: number;
  infeasible: number;
  effort: number | null;
  seconds: number | null;
  metres: number | null;
  waitSeconds: number | null;
}

export function gistOf(schedules: readonly Schedule[]): Gist {
  const planned = schedules.filter(({ effort }) => effort !== null);
  return {
    people: schedules.length,
    infeasible: schedules.length - planned.length,
    effort: meanOf(planned.map(({ effort }) => effort ?? 0)),
    seconds: meanOf(planned.map(secondsOut)),
    metres: meanOf(planned.map(metresOf)),
    waitSeconds: meanOf(planned.map(({ visits }) => sumOf(visits.map(({ start, arrive }) => start - arrive)))),
  };
}

const people = (count: number): string => counted(count, 'person', 'people');
const verb = (count: number, one: string, many: string): string => `${people(count)} ${count === 1 ? one : many}`;

function onAverage({ effortChange, secondsChange, metresChange }: Comparison): string[] {
  if (effortChange === null || secondsChange === null || metresChange === null) return [];
  const [effort, seconds, metres] = [effortChange, secondsChange, metresChange].map(Math.abs);
  const parts = [
    effort >= 0.05
      ? `spends ${formatFigure(effort, 1)} ${effortChange < 0 ? 'fewer' : 'more'} units of effort`
      : 'spends the same effort',
    ...(seconds >= 0.5 ? [`takes ${durationInWords(seconds)} ${secondsChange < 0 ? 'less' : 'longer'}`] : []),
    ...(metres >= 0.5 ? [`walks ${formatFigure(metres)} m ${metresChange < 0 ? 'less' : 'further'}`] : []),
  ];
  return [`On average a person ${listInWords(parts)}.`];
}

export function comparisonInWords(comparison: Comparison): string[] {
  const { agents, gain, lose, changed, differences, onlyInA, onlyInB } = comparison;
  const unmatched =
    onlyInA + onlyInB > 0 ? [`${verb(onlyInA + onlyInB, 'is', 'are')} in only one of the two, and not compared.`] : [];
  if (agents === 0) return ['The two have no people in common.'];
  if (comparison.people.length === 0) return [`Nothing changes for any of the ${people(agents)}.`, ...unmatched];
  return [
    `Of ${people(agents)}, ${formatFigure(gain)} gain${gain === 1 ? 's' : ''} and ${formatFigure(lose)} lose${lose === 1 ? 's' : ''}; ${formatFigure(changed)} change${changed === 1 ? 's' : ''} their plans.`,
    ...onAverage(comparison),
    ...(differences.infeasible > 0 ? [`${people(differences.infeasible)} can no longer get everything done.`] : []),
    ...(differences.feasible > 0 ? [`${people(differences.feasible)} can now get everything done.`] : []),
    ...unmatched,
  ];
}
