import type { ReactElement } from 'react';
import { extentOf, rounded, seriesColour, valueText } from './axis.ts';
import { ChartFrame, type ChartProps, type Readout, type Scales } from './frame.tsx';

type ChartPoint = readonly [x: number, y: number];

interface Series {
  label: string;
  colour?: string;
  /** In order of x. A y that is not finite leaves a gap. */
  points: readonly ChartPoint[];
  dashed?: boolean;
}

function pathOf(points: readonly ChartPoint[], { x, y }: Scales): string {
  const steps = points.map(([across, up], index) => {
    if (!Number.isFinite(up)) return '';
    return `${Number.isFinite(points[index - 1]?.[1]) ? 'L' : 'M'}${x(across).toFixed(1)} ${y(up).toFixed(1)}`;
  });
  return steps.join('');
}

const coloured = (series: readonly Series[]): (Series & { colour: string })[] =>
  series.map((one, index) => ({ ...one, colour: one.colour ?? seriesColour(index) }));

function readoutAt(value: number, { series, x, y }: SeriesChartProps): Readout {
  const rows = coloured(series).flatMap(({ label, colour, points }) => {
    if (points.length === 0) return [];
    const [, up] = points.reduce((best, point) =>
      Math.abs(point[0] - value) < Math.abs(best[0] - value) ? point : best,
    );
    return Number.isFinite(up) ? [{ label, colour, value: valueText(y, up) }] : [];
  });
  return { title: valueText(x, value), rows };
}

interface SeriesChartProps extends ChartProps {
  series: readonly Series[];
}

function SeriesFrame(
  props: SeriesChartProps & { heights: number[]; children(scales: Scales): ReactElement[] },
): ReactElement {
  const { series, x, y, heights } = props;
  return (
    <ChartFrame
      {...props}
      xDomain={x.domain ?? extentOf(series.flatMap((one) => one.points.map((point) => point[0])))}
      yDomain={y.domain ?? rounded(extentOf([0, ...heights]))}
      legend={series.length > 1 ? coloured(series) : undefined}
      readout={(value) => readoutAt(value, props)}
    />
  );
}

export function LineChart(props: SeriesChartProps): ReactElement {
  return (
    <SeriesFrame {...props} heights={props.series.flatMap((one) => one.points.map((point) => point[1]))}>
      {(scales) =>
        coloured(props.series).map(({ label, colour, points, dashed }) => (
          <path
            key={label + colour}
            className="ui-chart-line"
            d={pathOf(points, scales)}
            stroke={colour}
            strokeDasharray={dashed ? '4 4' : undefined}
          />
        ))
      }
    </SeriesFrame>
  );
}

/** Every series has the same x values. The first lies at the bottom. */
export function StackedAreas(props: SeriesChartProps): ReactElement {
  const edges: ChartPoint[][] = [(props.series[0]?.points ?? []).map(([across]) => [across, 0])];
  for (const [index, { points }] of props.series.entries()) {
    edges.push(edges[index].map(([across, below], at) => [across, below + points[at][1]]));
  }
  return (
    <SeriesFrame {...props} heights={edges[props.series.length].map((point) => point[1])}>
      {(scales) =>
        coloured(props.series).map(({ label, colour }, index) => (
          <path
            key={label + colour}
            d={pathOf([...edges[index + 1], ...[...edges[index]].reverse()], scales)}
            fill={colour}
          />
        ))
      }
    </SeriesFrame>
  );
}
