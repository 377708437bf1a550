import type { ReactElement } from 'react';
import { sumOf } from '../../../core/common/numbers.ts';
import { type Axis, axisTitle, extentOf, seriesColour, ticksOf, tickText, valueText } from './axis.ts';
import { Legend } from './frame.tsx';

interface StackedBarsProps {
  label: string;
  /** What the bars are made of. */
  parts: readonly { label: string; colour?: string }[];
  /** `values` are in the order of `parts`. */
  bars: readonly { label: string; values: readonly number[] }[];
  x: Axis;
  hideLegend?: boolean;
}

/** Bars that lie down, so that long names fit. A negative value counts in the total, but is not drawn. */
export function StackedBars({ label, parts, bars, x, hideLegend }: StackedBarsProps): ReactElement {
  const legend = parts.map((part, index) => ({ label: part.label, colour: part.colour ?? seriesColour(index) }));
  const [, most] = x.domain ?? extentOf([0, ...bars.map((bar) => sumOf(bar.values.filter((value) => value > 0)))]);
  const percent = (value: number): string => `${(100 * value) / most}%`;

  function segmentsOf(values: readonly number[]): { text: string; colour: string; value: number }[] {
    const all = legend.map((part, at) => ({
      ...part,
      value: values[at],
      text: `${part.label}: ${valueText(x, values[at] ?? 0)}`,
    }));
    return all.filter(({ value }) => value > 0);
  }

  return (
    <figure className="ui-chart ui-bars" aria-label={label}>
      {bars.map((bar) => (
        <div key={bar.label}>
          <div className="inline">
            <span className="truncate grow">{bar.label}</span>
            {x.kind !== 'percent' && <span className="muted">{valueText(x, sumOf(bar.values))}</span>}
          </div>
          <div
            className="ui-bar"
            role="img"
            aria-label={[bar.label, ...segmentsOf(bar.values).map(({ text }) => text)].join(', ')}
          >
            {segmentsOf(bar.values).map(({ text, colour, value }) => (
              <span key={text + colour} title={text} style={{ width: percent(value), background: colour }} />
            ))}
          </div>
        </div>
      ))}
      <div className="ui-bars-axis" aria-hidden>
        {ticksOf(x, [0, most], 4).map((tick) => (
          <span key={tick} style={{ left: percent(tick), translate: `-${percent(tick)}` }}>
            {tickText(x, tick)}
          </span>
        ))}
        {axisTitle(x)}
      </div>
      {!hideLegend && <Legend entries={legend} />}
    </figure>
  );
}
