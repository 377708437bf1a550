import type { ReactElement } from 'react';
import { durationInWords, minuteOf } from '../../../core/common/clock.ts';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { setOutFor } from '../../../core/planning/schedule-figures.ts';
import { nameIn } from '../../../core/scenario/names.ts';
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
      {[...schedule.visits.entries()].map(
        ([order, { task, place, pace, distance, arrive, start, finish, latestStart }]) => {
          const walk = `${paceName(scenario, schedule, pace)} ${formatMetres(onFootMetres[order])}, ${durationInWords(arrive - setOutFor(schedule, order))}`;
          const leg = [distance >= 0.5 && walk, start - arrive >= 0.5 && `Wait ${durationInWords(start - arrive)}`];
          return (
            <li key={order}>
              <p className="stop-leg">{leg.filter(Boolean).join('\n')}</p>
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
        },
      )}
    </ol>
  );
}
