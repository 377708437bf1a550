import type { ReactElement } from 'react';
import { setClock, useClock } from '../document/index.ts';
import { type Axis, LineChart, StackedAreas } from '../ui/charts/index.ts';

const CURSOR_STEP_SECONDS = 10;

interface TimeChartProps {
  label: string;
  y: Axis;
  seconds: number[];
  series: { label: string; values: number[]; colour?: string }[];
  stacked?: boolean;
}

/** A measure over the run. It shows the clock, and a click sets it. */
export function TimeChart({ label, y, seconds, series, stacked }: TimeChartProps): ReactElement {
  const cursor = useClock((clock) => Math.round(clock.seconds / CURSOR_STEP_SECONDS) * CURSOR_STEP_SECONDS);
  const Chart = stacked ? StackedAreas : LineChart;
  const lines = series.map(({ values, ...rest }) => ({
    ...rest,
    points: values.map((value, step): [number, number] => [seconds[step], value]),
  }));
  return (
    <Chart
      label={label}
      x={{ label: 'Time', kind: 'clock' }}
      y={y}
      height={150}
      series={lines}
      cursor={cursor}
      onPick={setClock}
    />
  );
}
