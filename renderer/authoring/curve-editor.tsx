import { type PointerEvent, type ReactElement, useEffect, useState } from 'react';
import { type Clock, clockOf, secondsOf, type TimeSpan } from '../../core/common/clock.ts';
import { clamp } from '../../core/common/numbers.ts';
import { replacedAt } from '../../core/scenario/edits/immutable.ts';
import type { Day } from '../../core/scenario/scenario.ts';
import { cancelPreview, useScenario } from '../document/index.ts';
import { type Axis, ChartFrame, type Scales } from '../ui/charts/index.ts';
import { formatNumber, Hint, NumberField, Section } from '../ui/index.ts';
import { EntryList } from './entries.tsx';
import { LiveClockField } from './live-fields.tsx';

export type CurvePoint = [time: Clock, value: number];

interface CurveEditorProps {
  label: string;
  y: Axis;
  colour?: string;
  points: CurvePoint[];
  /** What the curve does before its first point and after its last. */
  outside: 'flat' | 'zero';
  onDrag(points: CurvePoint[]): void;
  onDrop(): void;
  onChange(points: CurvePoint[]): void;
}

/** The axes hold still while a point is dragged. */
interface Drag {
  index: number;
  points: CurvePoint[];
  span: TimeSpan;
  top: number;
}

const HEIGHT_PIXELS = 190;
const GRAB_PIXELS = 10;
const MINUTE = 60;

const inOrder = (points: CurvePoint[]): CurvePoint[] => [...points].sort((a, b) => secondsOf(a[0]) - secondsOf(b[0]));

/** On a whole minute between its neighbours, with a value as fine as the axis shows. */
function draggedTo({ index, points, span, top }: Drag, seconds: number, value: number): CurvePoint[] {
  const earliest = index > 0 ? secondsOf(points[index - 1][0]) + MINUTE : span[0];
  const latest = index < points.length - 1 ? secondsOf(points[index + 1][0]) - MINUTE : span[1];
  const time =
    earliest > latest ? points[index][0] : clockOf(clamp(Math.round(seconds / MINUTE) * MINUTE, earliest, latest));
  const grain = 10 ** Math.floor(Math.log10(top / 20));
  return replacedAt(points, index, [time, Number((Math.round(clamp(value, 0, top) / grain) * grain).toPrecision(6))]);
}

/** The day, or for a curve that ends, its points and room to drag them outwards. */
function spanOf({ points, outside }: CurveEditorProps, day: Day): TimeSpan {
  const [start, end] = [day.start, day.end].map(secondsOf);
  const times = points.length > 0 ? points.map(([time]) => secondsOf(time)) : [start];
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const room = outside === 'flat' ? Infinity : Math.max(30 * MINUTE, (last - first) / 2);
  const from = clamp(first - room, start, first);
  return [from, Math.max(from + MINUTE, last, Math.min(end, last + room))];
}

function outlineOf(points: CurvePoint[], outside: 'flat' | 'zero', { x, y }: Scales): string {
  const corners = points.map(([time, value]) => [x(secondsOf(time)), y(value)]);
  const [first, last] = [corners[0], corners[corners.length - 1]];
  const [left, right] = outside === 'flat' ? x.range() : [first[0], last[0]];
  return [[left, y(0)], [left, first[1]], ...corners, [right, last[1]], [right, y(0)]].join(' ');
}

function PointFields({ points, y, outside, onChange }: CurveEditorProps): ReactElement {
  const [lastTime, lastValue] = points[points.length - 1] ?? ['12:00', 1];
  return (
    <EntryList
      noun="point"
      headings={['Time', y.label]}
      items={points}
      least={outside === 'flat' ? 1 : 2}
      next={(): CurvePoint => [clockOf(secondsOf(lastTime) + 10 * MINUTE), lastValue]}
      onChange={(changed) => onChange(inOrder(changed))}
    >
      {([time, value], change, number) => (
        <>
          <LiveClockField label={`Time of point ${number}`} value={time} onCommit={(typed) => change([typed, value])} />
          <NumberField
            label={`${y.label} at point ${number}`}
            unit={y.unit}
            min={0}
            value={value}
            onCommit={(typed) => change([time, typed])}
          />
        </>
      )}
    </EntryList>
  );
}

export function CurveEditor(props: CurveEditorProps): ReactElement {
  const { points, outside, colour = 'var(--accent)', onDrag, onDrop, onChange } = props;
  const day = useScenario((scenario) => scenario.day);
  const [drag, setDrag] = useState<Drag>();
  const span = drag?.span ?? spanOf(props, day);
  const top = drag?.top ?? (2 * Math.max(0, ...points.map(([, value]) => value)) || 10);

  useEffect(() => {
    if (!drag) return;
    function cancel(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      cancelPreview();
      setDrag(undefined);
    }
    window.addEventListener('keydown', cancel, true);
    return () => window.removeEventListener('keydown', cancel, true);
  }, [drag]);

  function pixelOf(event: PointerEvent<SVGGElement>): [number, number] {
    const box = (event.currentTarget.ownerSVGElement as SVGSVGElement).getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  function press(event: PointerEvent<SVGGElement>, { x, y }: Scales): void {
    const [across, down] = pixelOf(event);
    const grabbed = points.findIndex(
      ([time, value]) => Math.hypot(x(secondsOf(time)) - across, y(value) - down) < GRAB_PIXELS,
    );
    if (event.button !== 0 || event.altKey) {
      if (grabbed >= 0 && points.length > (outside === 'flat' ? 1 : 2)) onChange(replacedAt(points, grabbed));
      return;
    }
    event.currentTarget.setPointerCapture(event.pointerId);
    if (grabbed >= 0) {
      setDrag({ index: grabbed, points, span, top });
      return;
    }
    const added: CurvePoint = [clockOf(x.invert(across)), 0];
    const more = inOrder([...points, added]);
    const started = { index: more.indexOf(added), points: more, span, top };
    setDrag(started);
    onDrag(draggedTo(started, x.invert(across), y.invert(down)));
  }

  function move(event: PointerEvent<SVGGElement>, { x, y }: Scales): void {
    const [across, down] = pixelOf(event);
    if (drag) onDrag(draggedTo(drag, x.invert(across), y.invert(down)));
  }

  function release(): void {
    if (drag) onDrop();
    setDrag(undefined);
  }

  const held = drag && points[drag.index];
  return (
    <div
      className="curve-editor"
      onContextMenuCapture={(event) => event.target instanceof SVGElement && event.preventDefault()}
    >
      <ChartFrame
        height={HEIGHT_PIXELS}
        label={props.label}
        x={{ label: 'Time of day', kind: 'clock' }}
        y={props.y}
        xDomain={span}
        yDomain={[0, top]}
      >
        {(scales) => (
          <g
            style={{ color: colour }}
            onPointerDown={(event) => press(event, scales)}
            onPointerMove={(event) => move(event, scales)}
            onLostPointerCapture={release}
          >
            <rect
              x={scales.x(span[0])}
              y={scales.y(top)}
              width={scales.x(span[1]) - scales.x(span[0])}
              height={scales.y(0) - scales.y(top)}
            />
            {points.length > 0 && <polyline points={outlineOf(points, outside, scales)} />}
            {points.map(([time, value]) => (
              <circle key={`${time} ${value}`} cx={scales.x(secondsOf(time))} cy={scales.y(value)} r={5} />
            ))}
          </g>
        )}
      </ChartFrame>
      <Hint>
        {held
          ? `${formatNumber(held[1], 2)} ${props.y.unit ?? ''} at ${held[0]}`
          : 'Drag a point. Click adds, right-click removes.'}
      </Hint>
      <Section title="Points" fold="closed">
        <PointFields {...props} />
      </Section>
    </div>
  );
}
