/** A study in plain sentences. */
import { counted, listInWords } from '../../common/words.ts';
import { formatFigure, roughDuration } from '../figures.ts';
import { overloadedInWords } from '../findings.ts';
import type { CaseResult, MeasureId, StudyResult } from './results.ts';

/** A change of time that is smaller is no finding, however sure it is. */
const LEAST_SECONDS = 2;

const isSure = ({ verdict }: CaseResult): boolean => verdict === 'higher' || verdict === 'lower';

const time = (subject: string) => (change: number) =>
  Math.abs(change) < LEAST_SECONDS
    ? undefined
    : `${subject} is ${roughDuration(Math.abs(change))} ${change < 0 ? 'shorter' : 'longer'}`;

const count = (predicate: string) => (change: number) =>
  `${formatFigure(Math.abs(change), 1)} ${change < 0 ? 'fewer' : 'more'} people ${predicate}`;

const WORDINGS: [MeasureId, (change: number) => string | undefined][] = [
  ['seconds', time('time out')],
  ['queued', time('queueing')],
  ['abandoned', count('give up a task')],
  ['unfinished', count('do not finish')],
  ['infeasible', count('have no schedule')],
];

/** What differs from the first case by more than luck. */
export function caseInWords({ measures, seeds, cases, crowd }: StudyResult, index: number): string {
  const parts = WORDINGS.flatMap(([id, words]) => {
    const result = measures.find((measure) => measure.id === id)?.cases[index];
    return (result?.difference && isSure(result) && words(result.difference.mean)) || [];
  });
  const found = listInWords(parts) || 'no change in time out or in tasks done stands out from luck';
  const basis = crowd ? '' : ' and with crowding left out';
  return `With “${cases[index]}”, over ${counted(seeds.length, 'seed')}${basis}, ${found}.`;
}

export function studyInWords(result: StudyResult): string[] {
  const names = result.overloaded.map((name) => ({ name }));
  return [
    ...(names.length > 0
      ? [`Schedules alone cannot tell which is better: they overload ${overloadedInWords(names)}. Walk the crowd too.`]
      : []),
    ...result.cases.slice(1).map((_, index) => caseInWords(result, index + 1)),
  ];
}
