import type { ReactElement } from 'react';
import { minuteOf } from '../../../core/common/clock.ts';
import type { PlannerKind } from '../../../core/planning/schedule.ts';
import { finishOf } from '../../../core/planning/schedule-figures.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { Badge, Hint, useSize } from '../../ui/index.ts';
import { Bars } from '../rows/bars.tsx';
import { plannedSegments } from '../rows/segments.ts';
import { timeScale } from '../rows/zoom.ts';
import { useTrial, useVariantInput } from '../state.ts';
import { effortText, placesText } from '../words.ts';

const PLANNERS: { planner: PlannerKind; title: string; about: string }[] = [
  { planner: 'exact', title: 'Exact', about: 'the least effort' },
  { planner: 'paper', title: 'Paper', about: 'the published search' },
  { planner: 'reactive', title: 'Reactive', about: 'the nearest task next' },
];

/** One person under each planner, on one axis of time. */
export function Planners({ id }: { id: string }): ReactElement {
  const { leave } = useTrial();
  const { data, error } = useQuery('timelinePeople', {
    ...useVariantInput(),
    people: PLANNERS.map(({ planner }) => ({ id, leave, planner })),
  });
  const scenario = useCommittedScenario();
  const [ref, { width }] = useSize();
  if (!data?.length) return <Hint>{error ?? 'Planning…'}</Hint>;
  const { leave: from, effort: least } = data[0].schedule;
  const to = Math.max(from + 60, ...data.map(({ schedule }) => finishOf(schedule)));
  const scale = timeScale([from, to], Math.max(1, width - 3));
  return (
    <div ref={ref} className="stack">
      <ul className="stack" aria-label="Planners">
        {data.map((row, index) => {
          const { title, about } = PLANNERS[index];
          const { effort, reason } = row.schedule;
          const more = effort !== null && least !== null ? effort - least : 0;
          return (
            <li key={title}>
              <div className="inline">
                <strong>{title}</strong>
                <span className="muted truncate grow">{about}</span>
                {more > 0.05 && <Badge tone="warning">+{effortText(more)}</Badge>}
                {effort !== null && effortText(effort)}
              </div>
              {effort !== null && (
                <svg className="timeline-bars" width={width} height={18} aria-hidden>
                  <Bars scale={scale} y={11} height={12} schedule={row.schedule} segments={plannedSegments(row)} />
                </svg>
              )}
              <Hint>{effort === null ? `No schedule. ${reason ?? ''}` : placesText(scenario, row.schedule)}</Hint>
            </li>
          );
        })}
      </ul>
      <div className="planners-axis ui-hint">
        <span>{minuteOf(from)}</span>
        <span>Time of day</span>
        <span>{minuteOf(to)}</span>
      </div>
    </div>
  );
}
