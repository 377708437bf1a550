import { scaleLinear } from 'd3-scale';
import { type PointerEvent, type ReactElement, type ReactNode, useState } from 'react';
import { clamp } from '../../../core/common/numbers.ts';
import { Swatch } from '../feedback.tsx';
import { useSize } from '../use-size.ts';
import { type Axis, axisTitle, type Domain, type Scale, ticksOf, tickText } from './axis.ts';
import './charts.css';

export interface LegendEntry {
  label: string;
  colour: string;
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactElement {
  return (
    <ul className="ui-legend">
      {entries.map(({ label, colour }) => (
        <li key={label + colour}>
          <Swatch colour={colour} />
          <span className="truncate">{label}</span>
        </li>
      ))}
    </ul>
  );
}

export interface Scales {
  x: Scale;
  y: Scale;
}

export interface ChartProps {
  /** What the chart shows, for screen readers. */
  label: string;
  x: Axis;
  y: Axis;
  /** In pixels, without the legend. The width is the parent's. */
  height?: number;
  /** An upright line, such as the clock. */
  cursor?: number;
  /** Called with x while the pointer is pressed. */
  onPick?(x: number): void;
  /** More marks, drawn over the data. */
  overlay?(scales: Scales): ReactNode;
}

export interface Readout {
  title: string;
  rows: (LegendEntry & { value: string })[];
}

interface FrameProps extends ChartProps {
  xDomain: Domain;
  yDomain: Domain;
  legend?: readonly LegendEntry[];
  readout?(x: number): Readout | undefined;
  children(scales: Scales): ReactNode;
}

const MARGIN = { top: 24, right: 16, bottom: 34 };
const DIGIT_PIXELS = 6.6;

function ReadoutCard({ readout, side }: { readout: Readout; side: 'left' | 'right' }): ReactElement {
  return (
    <div className="ui-readout floating" style={{ [side]: 0 }}>
      <strong>{readout.title}</strong>
      {readout.rows.map((row) => (
        <div key={row.label + row.colour} className="inline">
          <Swatch colour={row.colour} />
          <span className="muted truncate grow">{row.label}</span>
          {row.value}
        </div>
      ))}
    </div>
  );
}

/** Axes, grid, legend and read-out around any marks. */
export function ChartFrame(props: FrameProps): ReactElement {
  const { label, xDomain, yDomain, height = 160, cursor, onPick, legend } = props;
  const [ref, { width }] = useSize();
  const [pointed, setPointed] = useState<number>();
  const bottom = height - MARGIN.bottom;
  const yTicks = ticksOf(props.y, yDomain, Math.max(2, (bottom - MARGIN.top) / 36));
  const left = 8 + DIGIT_PIXELS * Math.max(2, ...yTicks.map((tick) => tickText(props.y, tick).length));
  const right = Math.max(left + 1, width - MARGIN.right);
  const scales = { x: scaleLinear(xDomain, [left, right]), y: scaleLinear(yDomain, [bottom, MARGIN.top]) };
  const { x, y } = scales;
  const readout = pointed === undefined ? undefined : props.readout?.(pointed);

  function follow(event: PointerEvent<SVGSVGElement>): void {
    const pixel = event.clientX - event.currentTarget.getBoundingClientRect().left;
    const value = x.invert(clamp(pixel, left, right));
    setPointed(value);
    if (onPick && event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) onPick?.(value);
  }

  const upright = (value: number | undefined, className: string): ReactNode =>
    value !== undefined &&
    value >= xDomain[0] &&
    value <= xDomain[1] && <line className={className} x1={x(value)} x2={x(value)} y1={MARGIN.top} y2={bottom} />;

  return (
    <figure className="ui-chart" ref={ref}>
      <svg
        role="img"
        aria-label={label}
        height={height}
        style={{ cursor: onPick && 'ew-resize' }}
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerLeave={() => setPointed(undefined)}
      >
        <text y={11}>{axisTitle(props.y)}</text>
        <text x={(left + right) / 2} y={height - 3} textAnchor="middle">
          {axisTitle(props.x)}
        </text>
        {yTicks.map((tick) => (
          <g key={tick} transform={`translate(0 ${Math.round(y(tick)) + 0.5})`}>
            <line className="ui-chart-grid" x1={left} x2={right} />
            <text x={left - 6} dy="0.32em" textAnchor="end">
              {tickText(props.y, tick)}
            </text>
          </g>
        ))}
        {ticksOf(props.x, xDomain, Math.max(2, (right - left) / 70)).map((tick) => (
          <g key={tick} transform={`translate(${Math.round(x(tick)) + 0.5} ${bottom})`}>
            <line className="ui-chart-axis" y2={4} />
            <text y={16} textAnchor="middle">
              {tickText(props.x, tick)}
            </text>
          </g>
        ))}
        {width > 0 && props.children(scales)}
        <line className="ui-chart-axis" x1={left} x2={right} y1={bottom + 0.5} y2={bottom + 0.5} />
        {width > 0 && props.overlay?.(scales)}
        {readout && upright(pointed, 'ui-chart-axis')}
        {upright(cursor, 'ui-chart-cursor')}
      </svg>
      {readout && <ReadoutCard readout={readout} side={x(pointed ?? 0) > width / 2 ? 'left' : 'right'} />}
      {legend && <Legend entries={legend} />}
    </figure>
  );
}
