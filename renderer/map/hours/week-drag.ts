import type { TimeSpan } from '../../../core/common/clock.ts';
import { DAY_SECONDS } from '../../../core/common/clock.ts';
import { clamp } from '../../../core/common/numbers.ts';
import { isOpenAt } from '../../../core/scenario/hours.ts';
import type { Week } from './week.ts';
import { HOLIDAY_ROW, painted } from './week.ts';

const STEP_SECONDS = 1800;
const GRIP_SECONDS = 1500;

export interface GridPoint {
  row: number;
  seconds: number;
}

export const spansInRow = (week: Week, row: number): TimeSpan[] =>
  (row === HOLIDAY_ROW ? week.holidays : week.days[row]) ?? [];

const stepped = (seconds: number): number => clamp(Math.round(seconds / STEP_SECONDS) * STEP_SECONDS, 0, DAY_SECONDS);

/** The end of a bar that is under the pointer. */
export function gripAt(week: Week, { row, seconds }: GridPoint): { seconds: number; opens: boolean } | undefined {
  return spansInRow(week, row)
    .flatMap(([from, to]) => [
      { seconds: from, opens: true },
      { seconds: to, opens: false },
    ])
    .find((grip) => Math.abs(grip.seconds - seconds) <= GRIP_SECONDS);
}

/** From empty ground a drag opens, from a bar it closes, and from a bar's end it moves that end. */
export function dragged(week: Week, start: GridPoint, end: GridPoint): Week {
  const grip = gripAt(week, start);
  const [from, to] = [grip?.seconds ?? stepped(start.seconds), stepped(end.seconds)];
  const open = grip ? grip.opens === to < from : !isOpenAt(spansInRow(week, start.row), start.seconds);
  const rows: [number, number] = [Math.min(start.row, end.row), Math.max(start.row, end.row)];
  return painted(week, rows, [Math.min(from, to), Math.max(from, to)], open);
}
