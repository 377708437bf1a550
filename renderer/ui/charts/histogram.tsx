import type { ReactElement } from 'react';
import { sumBy } from '../../../core/common/numbers.ts';
import { type Axis, extentOf, rounded, seriesColour, valueText } from './axis.ts';
import { type Bin, binsOf } from './bins.ts';
import { ChartFrame, type ChartProps, type Readout } from './frame.tsx';

interface HistogramProps extends Omit<ChartProps, 'y'> {
  /** Either the values, or their bins. */
  values?: Iterable<number>;
  bins?: readonly Bin[];
  /** With the kind `percent`, bars show shares. */
  y?: Axis;
  colour?: string;
}

export function Histogram(props: HistogramProps): ReactElement {
  const { x: xAxis, y: yAxis = { label: 'People', kind: 'count' }, colour = seriesColour(0), height = 120 } = props;
  const bins = props.bins ?? binsOf(props.values ?? [], xAxis);
  const divisor = yAxis.kind === 'percent' ? sumBy(bins, (bin) => bin.count) || 1 : 1;

  function readout(value: number): Readout | undefined {
    const bin = bins.find(({ from, to }) => from <= value && value <= to);
    if (!bin) return undefined;
    const title = `${valueText({ ...xAxis, unit: '' }, bin.from)} to ${valueText(xAxis, bin.to)}`;
    return { title, rows: [{ label: yAxis.label, colour, value: valueText(yAxis, bin.count / divisor) }] };
  }

  return (
    <ChartFrame
      {...props}
      y={yAxis}
      height={height}
      xDomain={extentOf(bins.flatMap((bin) => [bin.from, bin.to]))}
      yDomain={yAxis.domain ?? rounded(extentOf([0, ...bins.map((bin) => bin.count / divisor)]))}
      readout={readout}
    >
      {({ x, y }) =>
        bins.map(({ from, to, count }) => (
          <rect
            key={from}
            x={x(from) + 0.5}
            y={y(count / divisor)}
            width={Math.max(0.5, x(to) - x(from) - 1)}
            height={y(0) - y(count / divisor)}
            rx={1}
            fill={colour}
          />
        ))
      }
    </ChartFrame>
  );
}
