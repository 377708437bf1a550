import { type ReactElement, useEffect } from 'react';
import { create } from 'zustand';
import { clockOf, secondsOf } from '../../../core/common/clock.ts';
import { listInWords } from '../../../core/common/words.ts';
import type { Stretch } from '../../../core/planning/explain/sweep.ts';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { LineChart, type Scales } from '../../ui/charts/index.ts';
import { Button, ClockField, Hint, Notice, Row } from '../../ui/index.ts';
import { tryLeaving, useTrial, useVariantInput } from '../state.ts';
import { paceName, placesText } from '../words.ts';

/** The departure times at which the selected person's best schedule changes. */
export const useTurningPoints = create<number[]>(() => []);

export function TrialNotice(): ReactElement | false {
  const { leave } = useTrial();
  const back = (
    <Button size="small" onClick={() => tryLeaving(undefined)}>
      Back to the planned time
    </Button>
  );
  return (
    leave !== undefined && (
      <Notice action={back}>Trying a departure at {clockOf(leave)}. The scenario is unchanged.</Notice>
    )
  );
}

function stretchText(scenario: Scenario, { schedule, change }: Stretch): string {
  if (schedule.effort === null) return 'No schedule';
  if (change !== 'paces') return placesText(scenario, schedule);
  const [first, ...others] = schedule.visits;
  const changes = others.filter((visit, before) => visit.pace !== schedule.visits[before].pace);
  const legs = [first, ...changes].map(({ pace, place }, index) => {
    const name = paceName(scenario, schedule, pace).toLowerCase();
    return index === 0 && changes.length === 0 ? `${name} all the way` : `${name} to ${nameIn(scenario.places, place)}`;
  });
  return `The same stops: ${listInWords(legs)}`;
}

function Stretches({ stretches, leave }: { stretches: Stretch[]; leave: number }): ReactElement {
  const scenario = useCommittedScenario();
  const current = stretches.find(({ from, to }) => from <= Math.round(leave) && Math.round(leave) <= to);
  return (
    <ol className="stretches" aria-label="Best schedule by departure">
      {stretches.map((stretch) => (
        <li key={stretch.from}>
          <button
            type="button"
            className="person-line"
            aria-current={stretch === current}
            onClick={() => tryLeaving(stretch.from)}
          >
            <span className="stop-time">{clockOf(stretch.from)}</span>
            <span className="grow ui-hint">{stretchText(scenario, stretch)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

export function LeaveLater({ schedule: { id, leave } }: { schedule: Schedule }): ReactElement {
  const { data, error } = useQuery('departureSweep', { ...useVariantInput(), agent: id });
  const turningPoints = useTurningPoints();
  const shown = useTrial().leave ?? leave;
  useEffect(() => {
    useTurningPoints.setState(data?.stretches.slice(1).map((stretch) => stretch.from) ?? [], true);
    return () => useTurningPoints.setState([], true);
  }, [data]);
  if (!data) return <Hint>{error ?? 'Trying other departures…'}</Hint>;

  const marks = ({ x, y }: Scales): ReactElement[] =>
    turningPoints.map((seconds) => (
      <line
        key={seconds}
        className="turning-point"
        x1={x(seconds)}
        x2={x(seconds)}
        y1={y.range()[0]}
        y2={y.range()[1]}
      />
    ));
  return (
    <>
      <LineChart
        label="Effort by departure time"
        height={132}
        x={{ label: 'Departure', kind: 'clock' }}
        y={{ label: 'Effort' }}
        series={[
          { label: 'Effort', points: data.samples.map((sample) => [sample.leave, sample.effort ?? Number.NaN]) },
        ]}
        cursor={shown}
        overlay={marks}
        onPick={tryLeaving}
      />
      <Row label="Leave at">
        <ClockField
          label="Try leaving at"
          value={clockOf(shown)}
          onCommit={(clock) => tryLeaving(secondsOf(clock))}
          onClear={() => tryLeaving(undefined)}
        />
      </Row>
      {turningPoints.length === 0 ? (
        <Hint>Nothing changes over these departures but the times.</Hint>
      ) : (
        <Stretches stretches={data.stretches} leave={shown} />
      )}
    </>
  );
}
