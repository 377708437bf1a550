import type { ReactElement } from 'react';
import { durationInWords, minuteOf } from '../../../core/common/clock.ts';
import { sumBy } from '../../../core/common/numbers.ts';
import { listInWords } from '../../../core/common/words.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { ActualDay } from '../../../core/service/timeline/actual.ts';
import { setClock, useScenario } from '../../document/index.ts';
import { Badge, Section } from '../../ui/index.ts';
import { useActualDays } from '../rows/use-rows.ts';
import { useFinishedRun } from '../state.ts';

function outcomeText({ record: { outcome, visits }, until }: ActualDay): string {
  if (outcome === 'infeasible') return 'Had no schedule, and did not set out.';
  const last = visits.at(-1);
  if (outcome === 'unfinished' || !last || last.finish === null) return `Had not finished at ${minuteOf(until)}.`;
  const delay = last.planned ? last.finish - last.planned.finish : 0;
  const against =
    Math.abs(delay) < 1 ? '' : `, ${durationInWords(Math.abs(delay))} ${delay > 0 ? 'later' : 'earlier'} than planned`;
  const queued = sumBy(visits, (visit) => visit.queuedSeconds);
  return `Finished at ${minuteOf(last.finish)}${against}.${queued >= 1 ? ` Queued for ${durationInWords(queued)}.` : ''}`;
}

/** What became of the schedule among other people. */
export function InTheRun({ id }: { id: string }): ReactElement | undefined {
  const run = useFinishedRun();
  const day = useActualDays([id]).get(id);
  const tasks = useScenario((scenario) => scenario.tasks);
  if (!run || !day) return undefined;
  const dropped = day.record.dropped.map((task) => `“${nameIn(tasks, task)}”`);
  return (
    <Section
      title={`In run ${run.number}`}
      fold="open"
      actions={run.outOfDate && <Badge tone="warning">Out of date</Badge>}
    >
      <p>
        {outcomeText(day)}
        {dropped.length > 0 && ` Gave up ${listInWords(dropped)}.`}
      </p>
      {[...day.moments.entries()].map(([order, { seconds, message }]) => (
        <button key={order} type="button" className="person-line" onClick={() => setClock(seconds)}>
          <span className="stop-time">{minuteOf(seconds)}</span>
          <span className="grow">{message}</span>
        </button>
      ))}
    </Section>
  );
}
