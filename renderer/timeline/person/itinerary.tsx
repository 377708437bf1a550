import type { ReactElement } from 'react';
import { durationInWords, minuteOf } from '../../../core/common/clock.ts';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { setOutFor, stoppedSecondsOf } from '../../../core/planning/schedule-figures.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { setClock, useCommittedScenario } from '../../document/index.ts';
import { formatMetres } from '../../ui/index.ts';
import { inkOn, useTaskColour } from '../task-colour.ts';
import { paceName } from '../words.ts';

function Time({ seconds }: { seconds: number }): ReactElement {
  return (
    <button type="button" className="stop-time" title="Set the clock to this time" onClick={() => setClock(seconds)}>
      {minuteOf(seconds)}
    </button>
  );
}

/** What lies between one task and the next. */
function legLines(scenario: Scenario, schedule: Schedule, order: number, onFootMetres: number): string[] {
  const visit = schedule.visits[order];
  const { pace, distance, arrive, start, heldUpSeconds = 0, serviceSeconds = 0, queueSeconds = 0 } = visit;
  const stopped = stoppedSecondsOf(visit);
  const walked = durationInWords(arrive - setOutFor(schedule, order) - stopped);
  const waits: [seconds: number, words: string][] = [
    [stopped - heldUpSeconds - serviceSeconds, 'Wait # for the way to open'],
    [serviceSeconds, 'Take # at gates'],
    [heldUpSeconds, 'Expect # in crowds'],
    [start - arrive - queueSeconds, 'Wait #'],
    [queueSeconds, 'Expect to queue #'],
  ];
  return [
    ...(distance >= 0.5 ? [`${paceName(scenario, schedule, pace)} ${formatMetres(onFootMetres)}, ${walked}`] : []),
    ...waits.flatMap(([seconds, words]) => (seconds >= 0.5 ? words.replace('#', durationInWords(seconds)) : [])),
  ];
}

/** The day as a journey planner would give it. Stops carry the numbers that they have on the map. */
export function Itinerary({ schedule, onFootMetres }: { schedule: Schedule; onFootMetres: number[] }): ReactElement {
  const scenario = useCommittedScenario();
  const colourOf = useTaskColour();
  return (
    <ol className="itinerary" aria-label="Schedule">
      <li>
        <Time seconds={schedule.leave} />
        <span className="stop-mark" />
        <p>Leave {nameIn(scenario.places, schedule.from)}</p>
      </li>
      {[...schedule.visits.entries()].map(([order, { task, place, start, finish, latestStart }]) => {
        return (
          <li key={order}>
            <p className="stop-leg">{legLines(scenario, schedule, order, onFootMetres[order]).join('\n')}</p>
            <Time seconds={start} />
            <span
              className="stop-mark"
              style={{ background: colourOf(task), color: inkOn(colourOf(task)) }}
              aria-hidden
            >
              {order + 1}
            </span>
            <div>
              <p>
                <strong>{nameIn(scenario.tasks, task)}</strong> · {nameIn(scenario.places, place)}
              </p>
              <p className="ui-hint">
                {finish > start ? `Takes ${durationInWords(finish - start)}, and must` : 'Must'} start by{' '}
                {minuteOf(latestStart)}
              </p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
