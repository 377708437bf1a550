import type { ReactElement } from 'react';
import { hasSettled, settlingInWords } from '../../core/analysis/run/settling.ts';
import type { DayFigures } from '../../core/crowd/stored-run.ts';
import { formatNumber, Hint, Notice, Section } from '../ui/index.ts';

function minutesAndSeconds(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${`${whole % 60}`.padStart(2, '0')}`;
}

/** The days of a run in which people learnt. The map plays the last. */
export function Settling({ days }: { days: DayFigures[] }): ReactElement {
  const words = settlingInWords(days);
  const hasMisses = days.some(({ missed }) => missed > 0);
  return (
    <Section title="How the days settled" fold="open">
      {hasSettled(days) ? <p>{words}</p> : <Notice tone="warning">{words}</Notice>}
      <table className="data-table" aria-label="Days">
        <thead>
          <tr>
            <th>Day</th>
            <th className="number">Out</th>
            <th className="number">Delayed</th>
            {hasMisses && <th className="number">Missed</th>}
            <th className="number">New plans</th>
          </tr>
        </thead>
        <tbody>
          {[...days.entries()].map(([day, { meanSeconds, meanQueuedSeconds, meanHeldUpSeconds, missed, newPlans }]) => (
            <tr key={day}>
              <td>{day + 1}</td>
              <td className="number">{minutesAndSeconds(meanSeconds)}</td>
              <td className="number">{minutesAndSeconds(meanQueuedSeconds + meanHeldUpSeconds)}</td>
              {hasMisses && <td className="number">{formatNumber(missed)}</td>}
              <td className="number">{formatNumber(newPlans)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Hint>
        Times are means, in minutes and seconds; the delay is in queues and jams.
        {hasMisses && ' Missed counts those who were too late for a window that they had planned on, such as a train.'}{' '}
        Everything else shows day {days.length}.
      </Hint>
    </Section>
  );
}
