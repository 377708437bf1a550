import type { PointerEvent, ReactElement } from 'react';
import { clockOf } from '../../../core/common/clock.ts';
import { setClock, useClock } from '../../document/index.ts';
import { clockTicks } from '../../ui/charts/axis.ts';
import type { TimeScale } from './zoom.ts';

const TICK_PIXELS = 80;

export function Playhead({ scale }: { scale: TimeScale }): ReactElement {
  const x = useClock(({ seconds }) => Math.round(scale.x(seconds)));
  return (
    <g className="timeline-playhead" transform={`translate(${x + 0.5} 0)`}>
      <line y1={14} y2="100%" />
      <path d="M-4 14h8v4l-4 4l-4-4z" />
    </g>
  );
}

/** The times and the grid, behind the rows. */
export function Grid({ scale }: { scale: TimeScale }): ReactElement {
  return (
    <svg className="timeline-sheet" width={scale.width} aria-hidden>
      {clockTicks(scale.span, scale.width / TICK_PIXELS).map((seconds) => (
        <g key={seconds} transform={`translate(${Math.round(scale.x(seconds)) + 0.5} 0)`}>
          <line className="ui-chart-grid" y1={6} y2="100%" />
          <text x={5} y={15}>
            {scale.x(seconds) < scale.width - TICK_PIXELS / 2 && clockOf(seconds)}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** The clock, over the rows. */
export function Marks({ scale }: { scale: TimeScale }): ReactElement {
  return (
    <svg className="timeline-sheet" width={scale.width} aria-hidden>
      <Playhead scale={scale} />
    </svg>
  );
}

/** Sets the clock by pointer; the clock bar does the same by keyboard. */
export function Ruler({ scale }: { scale: TimeScale }): ReactElement {
  function scrub(event: PointerEvent<HTMLElement>): void {
    const ruler = event.currentTarget;
    if (event.type === 'pointerdown') ruler.setPointerCapture(event.pointerId);
    if (ruler.hasPointerCapture(event.pointerId))
      setClock(scale.secondsAt(event.clientX - ruler.getBoundingClientRect().left));
  }
  return (
    <div className="timeline-head">
      <div className="timeline-label inline">
        <span className="grow">Person</span>
        Effort
      </div>
      <div className="timeline-ruler" onPointerDown={scrub} onPointerMove={scrub} />
    </div>
  );
}
