import { LAST_CLOCK_SECONDS } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import { readClock, readNumber } from '../../common/typed-values.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { SWEEPS, type SweepKind } from './sweep.ts';

const RANGES: Record<SweepKind, [least: number, most: number, words: string]> = {
  opens: [0, 24 * 3600 - 60, 'a time of day such as 16:30'],
  closes: [60, LAST_CLOCK_SECONDS, 'a time of day such as 18:00'],
  count: [0, LIMITS.agents, `a whole number of people, at most ${LIMITS.agents}`],
  width: [0.1, 100, 'a width from 0.1 to 100 m'],
  capacity: [1, LIMITS.agents, `a whole number from 1 to ${LIMITS.agents}`],
};

/** Values are set apart by spaces, semicolons or commas; beside the first two, a comma in a width is a decimal sign. */
export function readSweepValues(kind: SweepKind, text: string): number[] {
  const { unit } = SWEEPS[kind];
  const [least, most, words] = RANGES[kind];
  const joined = text.trim().replaceAll(/\s+(?=[ap]m)/gi, '');
  const separator = unit === 'm' && /[;\s]/.test(joined) ? /,?[;\s]+/ : /[,;\s]+/;
  const parts = joined.split(separator).filter(Boolean);
  if (parts.length === 0) throw new InputError(`give the values to try, each ${words}`);
  return parts.map((part) => {
    const value = (unit === 'clock' ? readClock(part) : readNumber(part)) ?? Number.NaN;
    const isAllowed = value >= least && value <= most && (unit === 'm' || Number.isInteger(value));
    if (!isAllowed) throw new InputError(`"${part}" is not ${words}`);
    return value;
  });
}
