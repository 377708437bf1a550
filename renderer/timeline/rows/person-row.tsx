import { Pin } from 'lucide-react';
import { type MouseEvent, memo, type PointerEvent, type ReactElement } from 'react';
import { clockOf, minuteOf } from '../../../core/common/clock.ts';
import { clamp } from '../../../core/common/numbers.ts';
import { nameIn, personName } from '../../../core/scenario/names.ts';
import type { ActualDay } from '../../../core/service/timeline/actual.ts';
import type { TimelineRow } from '../../../core/service/timeline/rows.ts';
import { togglePinned, useCommittedScenario, useWorkspace } from '../../document/index.ts';
import { classes, ToneIcon } from '../../ui/index.ts';
import { useTurningPoints } from '../person/leave-later.tsx';
import { selectPerson, tryLeaving } from '../state.ts';
import { effortText } from '../words.ts';
import { Bars, Limits, Moments } from './bars.tsx';
import { actualSegments, plannedSegments } from './segments.ts';
import type { TimeScale } from './zoom.ts';

export const LANE_PIXELS = 16;
const PLANNED_MIDDLE = 12;
const ACTUAL_MIDDLE = 27;

export const rowPixels = (withActual: boolean): number => (withActual ? 35 : 24);

interface PersonRowProps {
  row: TimelineRow;
  actual?: ActualDay;
  scale: TimeScale;
  /** Without the lanes. */
  height: number;
  selected: boolean;
  /** Adds a lane for each visit, with its limits. */
  unfolded?: boolean;
  stale?: boolean;
  top?: number;
  elementId?: string;
}

function TurningPoints({ scale }: { scale: TimeScale }): ReactElement {
  return (
    <>
      {useTurningPoints().map((seconds) => (
        <path key={seconds} data-kind="turning" d={`M${scale.x(seconds) - 3.5} 0h7l-3.5 6z`}>
          <title>{`From a departure at ${clockOf(seconds)}, another schedule is best`}</title>
        </path>
      ))}
    </>
  );
}

function DepartureHandle({ scale, leave }: { scale: TimeScale; leave: number }): ReactElement {
  function drag(event: PointerEvent<SVGGElement>): void {
    const handle = event.currentTarget;
    if (event.type === 'pointerdown') handle.setPointerCapture(event.pointerId);
    else if (handle.hasPointerCapture(event.pointerId)) {
      const x = event.clientX - (handle.ownerSVGElement?.getBoundingClientRect().left ?? 0);
      tryLeaving(Math.max(0, scale.secondsAt(clamp(x, 0, scale.width))));
    }
  }
  return (
    <g
      data-kind="departure"
      transform={`translate(${scale.x(leave)} ${PLANNED_MIDDLE})`}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <title>{`Leaves at ${clockOf(leave)}. Drag to try another time.`}</title>
      <circle r={11} />
      <circle r={5} />
    </g>
  );
}

export const PersonRow = memo(function PersonRow(props: PersonRowProps): ReactElement {
  const { row, actual, scale, height, selected } = props;
  const { schedule } = row;
  const scenario = useCommittedScenario();
  const pinned = useWorkspace((state) => state.pinnedAgents.includes(schedule.id));
  const lanes = props.unfolded ? [...schedule.visits.entries()] : [];
  const name = personName(scenario, schedule.id);
  const fullHeight = height + lanes.length * LANE_PIXELS;

  function onClick(event: MouseEvent): void {
    const pins = event.shiftKey || event.ctrlKey || event.metaKey || (event.target as Element).closest('.timeline-pin');
    (pins ? togglePinned : selectPerson)(schedule.id);
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list holds the focus and the keys
    <div
      id={props.elementId}
      role="option"
      aria-selected={selected}
      data-with-run={actual && ''}
      className={classes('timeline-row', props.stale && 'stale')}
      style={{ top: props.top, height: fullHeight }}
      onClick={onClick}
    >
      <div className="timeline-label">
        <div className="inline" style={{ marginBottom: height - 2 * PLANNED_MIDDLE }}>
          <span className="timeline-pin" data-pinned={pinned} title={pinned ? 'Unpin' : 'Pin'} aria-hidden>
            <Pin size={12} />
          </span>
          <span className="truncate grow">{name}</span>
          <span className="visually-hidden">
            leaves at {minuteOf(schedule.leave)}
            {schedule.effort !== null && ', effort'}
          </span>
          {schedule.status !== 'planned' && <ToneIcon tone="warning" />}
          <span className="muted">{schedule.effort !== null && effortText(schedule.effort)}</span>
        </div>
        {lanes.map(([order, { task, place }]) => (
          <div key={order} className="timeline-lane truncate">
            {nameIn(scenario.tasks, task)} · {nameIn(scenario.places, place)}
          </div>
        ))}
      </div>
      {schedule.effort === null && <span className="timeline-reason truncate">{schedule.reason}</span>}
      <svg className="timeline-bars" width={scale.width} height={fullHeight} aria-hidden>
        <Bars scale={scale} y={PLANNED_MIDDLE} height={16} schedule={schedule} segments={plannedSegments(row)} />
        {actual && (
          <g data-kind="actual">
            <Bars scale={scale} y={ACTUAL_MIDDLE} height={7} schedule={schedule} segments={actualSegments(actual)} />
            <Moments scale={scale} y={ACTUAL_MIDDLE} moments={actual.moments} />
          </g>
        )}
        {lanes.map(([order, visit]) => (
          <Limits
            key={order}
            scale={scale}
            y={height + (order + 0.45) * LANE_PIXELS}
            visit={visit}
            open={row.open[order]}
          />
        ))}
        {selected && <TurningPoints scale={scale} />}
        {selected && <DepartureHandle scale={scale} leave={schedule.leave} />}
      </svg>
    </div>
  );
});
