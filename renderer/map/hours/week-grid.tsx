import type { PointerEvent, ReactElement } from 'react';
import { useRef, useState } from 'react';
import type { TimeSpan } from '../../../core/common/clock.ts';
import { clockOf, DAY_SECONDS } from '../../../core/common/clock.ts';
import { clamp } from '../../../core/common/numbers.ts';
import type { Week } from './week.ts';
import { DAY_NAMES, HOLIDAY_ROW, textOfWeek } from './week.ts';
import type { GridPoint } from './week-drag.ts';
import { dragged, gripAt, spansInRow } from './week-drag.ts';

const ROW_NAMES = [...DAY_NAMES, 'PH'];
const HOUR_MARKS = [0, 6, 12, 18, 24];

interface WeekGridProps {
  week: Week;
  /** The row of the scenario's day. */
  today: number;
  /** No hours are set, so it is always open. */
  unset: boolean;
  /** Absent if the grid is only to be looked at. */
  onDrag?(week: Week | undefined): void;
  onCommit(week: Week): void;
}

const percentOf = (seconds: number): string => `${(100 * seconds) / DAY_SECONDS}%`;
const briefly = (seconds: number): string => clockOf(seconds).replace(/^0/, '').replace(':00', '');

function gridPointOf(event: PointerEvent): GridPoint {
  const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
  const row = Math.floor(((event.clientY - top) / height) * ROW_NAMES.length);
  return { row: clamp(row, 0, HOLIDAY_ROW), seconds: ((event.clientX - left) / width) * DAY_SECONDS };
}

function Bar({ span: [from, to] }: { span: TimeSpan }): ReactElement {
  const text = `${briefly(from)}–${briefly(to)}`;
  return (
    <span className="hours-bar" style={{ left: percentOf(from), width: percentOf(to - from) }} title={text}>
      {to - from > text.length * 2600 && text}
    </span>
  );
}

export function WeekGrid({ week, today, unset, onDrag, onCommit }: WeekGridProps): ReactElement {
  const start = useRef<{ week: Week; at: GridPoint }>(undefined);
  const [overGrip, setOverGrip] = useState(false);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !onDrag) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    start.current = { week, at: gridPointOf(event) };
  }

  function onPointerMove(event: PointerEvent): void {
    if (start.current) onDrag?.(dragged(start.current.week, start.current.at, gridPointOf(event)));
    else setOverGrip(gripAt(week, gridPointOf(event)) !== undefined);
  }

  function endDrag(): void {
    start.current = undefined;
    onDrag?.(undefined);
  }

  function onPointerUp(event: PointerEvent): void {
    if (!start.current) return;
    const after = dragged(start.current.week, start.current.at, gridPointOf(event));
    if (textOfWeek(after) !== textOfWeek(start.current.week)) onCommit(after);
    endDrag();
  }

  return (
    <div className="hours-grid" data-unset={unset || undefined}>
      <div className="hours-marks" aria-hidden>
        {HOUR_MARKS.map((hour) => (
          <span key={hour} style={{ left: percentOf(hour * 3600) }}>
            {hour}
          </span>
        ))}
      </div>
      <div className="hours-days" aria-hidden>
        {ROW_NAMES.map((name, row) => (
          <span key={name} data-today={row === today || undefined} title={row === HOLIDAY_ROW ? 'Public holidays' : ''}>
            {name}
          </span>
        ))}
      </div>
      <div
        className="hours-rows"
        role="img"
        aria-label="Week grid"
        data-mode={onDrag && (overGrip ? 'grip' : 'paint')}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={endDrag}
      >
        {ROW_NAMES.map((name, row) => (
          <div key={name} className="hours-row">
            {spansInRow(week, row).map((span) => (
              <Bar key={span[0]} span={span} />
            ))}
            {row === HOLIDAY_ROW && !week.holidays && onDrag && <span className="hours-usual">Like any other day</span>}
          </div>
        ))}
      </div>
    </div>
  );
}
