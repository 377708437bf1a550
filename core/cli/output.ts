import { SingleBar } from 'cli-progress';
import { ignoreProgress, type ReportProgress } from '../common/progress.ts';

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Names come from files; a control character in one must not steer the terminal. */
const printable = (text: string): string => text.replaceAll(/[^\P{Cc}\n]/gu, ' ');

export function printLine(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** A column of figures is set to the right. */
export function printTable(header: string[], rows: (string | number)[][]): void {
  const lines = [header, ...rows].map((row) => header.map((_, column) => String(row[column] ?? '')));
  const widths = header.map((_, column) => lines.reduce((widest, line) => Math.max(widest, line[column].length), 0));
  const isFigures = header.map((_, column) => lines.slice(1).every((line) => /^[-−+\d.,% ]*$/.test(line[column])));
  const pad = (cell: string, column: number): string =>
    isFigures[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  printLine(lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n'));
}

/** Shows a bar on standard error while `work` runs, if that is a terminal. */
export async function withProgress<Result>(
  work: (progress: ReportProgress) => Result | Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(ignoreProgress);
  const bar = new SingleBar({ format: '{bar} {percentage}%  {label}', clearOnComplete: true, barsize: 30 });
  bar.start(1000, 0, { label: '' });
  try {
    return await work((fraction, label) => bar.update(Math.round(fraction * 1000), { label }));
  } finally {
    bar.stop();
  }
}
