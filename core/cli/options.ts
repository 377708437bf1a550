import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import { MOST_DAYS } from '../scenario/days.ts';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (!(value >= least && value <= most))
      throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
    return value;
  };
}

export function positiveNumber(most: number): (text: string) => number {
  return (text) => {
    const value = Number(text.replace(',', '.'));
    if (!(value > 0 && value <= most)) throw new InvalidArgumentError(`Give a number above 0, at most ${most}.`);
    return value;
  };
}

export const jsonOption = (): Option => new Option('--json', 'print one JSON value');

export const seedOption = (): Option =>
  new Option('--seed <n>', 'picks the people who are drawn').argParser(wholeNumber(0, 2 ** 32 - 1)).default(1);

export const threadsOption = (): Option =>
  new Option('--threads <n>', 'how many cores to use; the result is the same')
    .argParser(wholeNumber(1, 256))
    .default(availableParallelism(), 'all');

export const daysOption = (): Option =>
  new Option(
    '--days <n>',
    "live the day n times, so that people learn its queues; the last is the result (default: the scenario's, or 1)",
  ).argParser(wholeNumber(1, MOST_DAYS));

export const variantOption = (): Option =>
  new Option('--variant <name>', "which of a project's variants to read (default: the first)");
