/** A comparison in plain sentences. A designer acts on the first, so that it must be the true one. */

import { durationInWords } from '../common/clock.ts';
import { counted, listInWords } from '../common/words.ts';
import type { Comparison } from './comparison.ts';
import type { Differences } from './differences.ts';
import { formatFigure, roughDuration, roughSeconds, roundingFor } from './figures.ts';
import type { Gist } from './gist.ts';
import type { BeforeAndAfter, LivedChange, TaskChange } from './lived-change.ts';
import { type Overload, overloadWarnings } from './overloads.ts';

/** Of A and B. */
export type SideNames = readonly [string, string];

export const DATED_RUN_WARNING =
  'A run is from an earlier version, in which people did not choose doors and places by the crowd. Walk it again.';

const MOST_NAMED = 2;

const people = (count: number): string => counted(count, 'person', 'people');
const agreeing = (count: number, verb: string): string => (count === 1 ? `${verb}s` : verb);
const doing = (count: number, verb: string): string => `${formatFigure(count)} ${agreeing(count, verb)}`;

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

const gainAndLose = ({ agents, gain, lose }: Comparison): string =>
  `${people(agents)}, ${doing(gain, 'gain')} and ${doing(lose, 'lose')}`;

function plannedInWords(comparison: Comparison, lead: string): string[] {
  const { agents, changed, differences } = comparison;
  if (comparison.people.length === 0) return [`${lead}nothing changes for any of the ${people(agents)}.`];
  return [
    `${lead}of ${gainAndLose(comparison)}; ${doing(changed, 'change')} their plans.`,
    ...onAverage(comparison),
    ...(differences.infeasible > 0 ? [`${people(differences.infeasible)} can no longer get everything done.`] : []),
    ...(differences.feasible > 0 ? [`${people(differences.feasible)} can now get everything done.`] : []),
  ];
}

/** "Reception, the door to Café and 3 more" */
export function overloadedInWords(overloads: readonly Pick<Overload, 'name'>[]): string {
  const names = [...new Set(overloads.map(({ name }) => name))];
  const more = names.length - MOST_NAMED;
  return listInWords(more > 1 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names);
}

interface Clause {
  text: string;
  /** 1 is for the better, -1 for the worse. */
  sign: number;
}

const insteadOf = ({ before, after }: BeforeAndAfter, format: (figure: number) => string): string =>
  `${format(after)} instead of ${format(before)}`;

function timeClause({ outing, seconds, noiseSeconds }: LivedChange): Clause | undefined {
  if (!seconds) return undefined;
  const saved = seconds.before - seconds.after;
  if (Math.abs(saved) <= noiseSeconds)
    return { text: `the average ${outing} takes about as long (${roughDuration(seconds.after)})`, sign: 0 };
  const rounded = roundingFor([seconds.before, seconds.after]);
  const shown = Math.abs(rounded(seconds.before) - rounded(seconds.after));
  const change = `${durationInWords(shown)} ${saved > 0 ? 'shorter' : 'longer'}`;
  const figures = insteadOf(seconds, (time) => durationInWords(rounded(time)));
  return { text: `the average ${outing} is ${change} (${figures})`, sign: Math.sign(saved) };
}

function taskClause(task: TaskChange): Clause {
  const more = task.after - task.before;
  const size = Math.abs(more);
  const who = `${formatFigure(size)} ${more > 0 ? 'more' : 'fewer'} of the ${task.who ? `${formatFigure(task.wanted)} ${task.who}` : people(task.wanted)}`;
  const text = `${who} ${agreeing(size, 'get')} to “${task.name}” (${insteadOf(task, formatFigure)})`;
  return { text, sign: Math.sign(more) };
}

/** By the task that changed most, unless that would hide which way the whole went. */
function doneClause({ tasks: [task], incomplete }: LivedChange): Clause | undefined {
  const more = incomplete.before - incomplete.after;
  const ofTask = task ? task.after - task.before : 0;
  if (ofTask !== 0 && ofTask * more >= 0 && 2 * Math.abs(ofTask) >= Math.abs(more)) return taskClause(task);
  if (more === 0) return undefined;
  const size = Math.abs(more);
  const who = `${formatFigure(size)} ${more > 0 ? 'more' : 'fewer'} ${size === 1 ? 'person' : 'people'}`;
  return { text: `${who} ${agreeing(size, 'get')} everything done`, sign: Math.sign(more) };
}

function lostTime(label: string, seconds: BeforeAndAfter, noiseSeconds: number): string[] {
  const { before, after } = seconds;
  if (Math.abs(after - before) <= noiseSeconds || roughSeconds(after) === roughSeconds(before)) return [];
  return [
    `${label} ${after < before ? 'falls' : 'rises'} from ${roughDuration(before)} to ${roughDuration(after)} a person.`,
  ];
}

function livedInWords(name: string, comparison: Comparison, lived: LivedChange): string[] {
  const [time, done] = [timeClause(lived), doneClause(lived)];
  // A loss of tasks is never told second to a gain in time.
  const clauses = (done && done.sign < 0 ? [done, time] : [time, done]).filter((clause) => clause !== undefined);
  const isMixed = (time?.sign ?? 0) * (done?.sign ?? 0) < 0;
  const joint = `, ${isMixed ? 'but' : 'and'} ${done && done.sign < 0 ? 'for the rest ' : ''}`;
  const gist = clauses.map(({ text }) => text).join(joint) || 'nobody gets everything done who does so in the other';
  const { grownQueue } = lived;
  const left = lived.incomplete.after;
  const isUnmoved = comparison.gain + comparison.lose === 0;
  return [
    `With “${name}”, ${gist}.`,
    ...lostTime('Queueing', lived.queuedSeconds, lived.noiseSeconds),
    ...(grownQueue
      ? [
          `The wait ${grownQueue.name} grows from ${roughDuration(grownQueue.before)} to ${roughDuration(grownQueue.after)}.`,
        ]
      : []),
    ...lostTime('Time lost in crowds', lived.heldUpSeconds, lived.noiseSeconds),
    isUnmoved
      ? `None of the ${people(comparison.agents)} gains or loses noticeably.`
      : `Of ${gainAndLose(comparison)}.`,
    ...(left > 0 && done?.sign !== -1
      ? [`${people(left)} still ${left === 1 ? 'does' : 'do'} not get everything done.`]
      : []),
  ];
}

/** What was lived, if both sides were walked; else what the schedules say, and how far that can be trusted. */
export function findingOf([, name]: SideNames, { basis, comparison, lived, overloads }: Differences): string[] {
  const { agents, onlyInA, onlyInB } = comparison;
  if (agents === 0) return ['The two have no people in common.'];
  if (comparison.withoutSchedule === agents)
    return [`There is nothing to compare: none of the ${people(agents)} has a schedule in either.`];
  const alone = onlyInA + onlyInB;
  const unmatched =
    alone > 0 ? [`${people(alone)} ${alone === 1 ? 'is' : 'are'} in only one of the two, and not compared.`] : [];
  if (lived) return [...livedInWords(name, comparison, lived), ...unmatched];
  if (basis === 'mixed') {
    const caution = 'One side is a run and the other only schedules, so the difference includes the crowd itself.';
    return [caution, ...plannedInWords(comparison, 'Between them, '), ...unmatched];
  }
  const all = overloads.flat().sort((a, b) => b.totalSeconds - a.totalSeconds);
  return [
    ...(all.length > 0
      ? [`Schedules alone cannot tell which is better: they overload ${overloadedInWords(all)}.`]
      : []),
    ...plannedInWords(comparison, 'With queues and crowding left out, '),
    ...unmatched,
  ];
}

export const warningsOf = (names: SideNames, { overloads }: Differences): string[] =>
  overloadWarnings(names.map((name, side) => ({ name, overloads: overloads[side] })));

/** Of a design that is compared with nothing. */
export function gistInWords(
  { people: all, infeasible, seconds, lived }: Gist,
  overloads: readonly Overload[],
): string[] {
  const out =
    seconds === null ? 'nobody gets everything done' : `people are out for ${roughDuration(seconds)} on average`;
  const missing = [
    ...(lived?.gaveUp ? [`${doing(lived.gaveUp, 'give')} up a task`] : []),
    ...(lived?.unfinished ? [`${doing(lived.unfinished, 'run')} out of time`] : []),
    ...(infeasible > 0 ? [`${formatFigure(infeasible)} cannot fit their tasks into the day`] : []),
  ];
  const queued = lived?.queuedSeconds ?? 0;
  return [
    ...(overloads.length > 0
      ? [`The schedules overload ${overloadedInWords(overloads)}, so these times are too short.`]
      : []),
    `${lived ? 'As the day was walked' : 'With queues and crowding left out'}, ${out}.`,
    ...(queued >= 1 ? [`A person queues for ${roughDuration(queued)}.`] : []),
    missing.length > 0
      ? `Of ${people(all)}, ${listInWords(missing)}.`
      : `Of ${people(all)}, nobody leaves a task undone.`,
  ];
}
