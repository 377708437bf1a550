import type { ReactElement } from 'react';
import { queuedSecondsOf, secondsInQueue, whyQueueWasLeft } from '../../../core/analysis/run/record-measures.ts';
import { durationInWords, minuteOf } from '../../../core/common/clock.ts';
import { listInWords } from '../../../core/common/words.ts';
import type { Moment } from '../../../core/crowd/stored-run.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Place } from '../../../core/scenario/scenario.ts';
import type { ActualDay } from '../../../core/service/timeline/actual.ts';
import { setClock, useScenario } from '../../document/index.ts';
import { Badge, formatMetres, formatNumber, Section } from '../../ui/index.ts';
import { useActualDays } from '../rows/use-rows.ts';
import { useFinishedRun } from '../state.ts';

const LEAST_HOLD_UP_SECONDS = 5;

function outcomeText({ record, until }: ActualDay): string {
  const { outcome, visits } = record;
  if (outcome === 'infeasible') return 'Had no schedule, and did not set out.';
  const last = visits.at(-1);
  if (outcome === 'unfinished' || !last || last.finish === null) return `Had not finished at ${minuteOf(until)}.`;
  const delay = last.planned ? last.finish - last.planned.finish : 0;
  const against =
    Math.abs(delay) < 1 ? '' : `, ${durationInWords(Math.abs(delay))} ${delay > 0 ? 'later' : 'earlier'} than planned`;
  return `Finished at ${minuteOf(last.finish)}${against}.`;
}

function livedText({ record }: ActualDay): string {
  const { lived } = record;
  const queued = queuedSecondsOf(record);
  return [
    lived &&
      `Out for ${durationInWords(lived.seconds)}, and walked ${formatMetres(lived.metres)}, at an effort of ${formatNumber(lived.effort)}.`,
    queued >= 1 && `Queued for ${durationInWords(queued)}.`,
    lived &&
      lived.heldUpSeconds >= LEAST_HOLD_UP_SECONDS &&
      `Held up for ${durationInWords(lived.heldUpSeconds)} on the way.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Moments and the queues that were left, in order of time. */
function linesOf({ record, moments }: ActualDay, places: Place[]): Pick<Moment, 'seconds' | 'message'>[] {
  const queues = (record.queuesLeft ?? []).map((queue) => ({
    seconds: queue.joined,
    message: `Queued for ${durationInWords(secondsInQueue(queue))} at ${nameIn(places, queue.place)}, and left unserved: ${whyQueueWasLeft(queue)}.`,
  }));
  return [...moments, ...queues].sort((a, b) => a.seconds - b.seconds);
}

/** What became of the schedule among other people. */
export function InTheRun({ id }: { id: string }): ReactElement | undefined {
  const run = useFinishedRun();
  const day = useActualDays([id]).get(id);
  const tasks = useScenario((scenario) => scenario.tasks);
  const places = useScenario((scenario) => scenario.places);
  if (!run || !day) return undefined;
  const dropped = day.record.dropped.map((task) => `“${nameIn(tasks, task)}”`);
  return (
    <Section
      title={`In run ${run.number}`}
      fold="open"
      actions={run.outOfDate && <Badge tone="warning">Out of date</Badge>}
    >
      <p>
        {outcomeText(day)} {livedText(day)}
        {dropped.length > 0 && ` Gave up ${listInWords(dropped)}.`}
      </p>
      {[...linesOf(day, places).entries()].map(([order, { seconds, message }]) => (
        <button key={order} type="button" className="person-line" onClick={() => setClock(seconds)}>
          <span className="stop-time">{minuteOf(seconds)}</span>
          <span className="grow">{message}</span>
        </button>
      ))}
    </Section>
  );
}
