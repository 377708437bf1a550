import type { ReactElement } from 'react';
import { HOUR_SECONDS } from '../../../core/analysis/by-hour.ts';
import { type ComparedHour, meanHourOf } from '../../../core/analysis/counts/agreement.ts';
import { type ComparedSite, comparedHours } from '../../../core/analysis/counts/passings.ts';
import { mostOf } from '../../../core/analysis/statistics.ts';
import { rounded } from '../../ui/charts/axis.ts';
import { ChartFrame, LineChart } from '../../ui/charts/index.ts';
import { errorColourOf, useCounts } from './state.ts';

/** The line of agreement, and those a factor of two from it. */
const SLOPES = [1, 2, 1 / 2];

export function SiteScatter({ sites }: { sites: ComparedSite[] }): ReactElement {
  const chosen = useCounts((state) => state.site);
  const dots = sites
    .map((site, index) => ({ index, name: site.name, colour: errorColourOf(site), ...meanHourOf(comparedHours(site)) }))
    .filter(({ colour }) => colour);
  const domain = rounded([0, mostOf([1, ...dots.flatMap(({ observed, predicted }) => [observed, predicted])])]);
  const most = domain[1];
  return (
    <ChartFrame
      label="Predicted against counted people, by site"
      height={240}
      x={{ label: 'Counted, an hour', kind: 'count' }}
      y={{ label: 'Predicted, an hour', kind: 'count' }}
      xDomain={domain}
      yDomain={domain}
    >
      {({ x, y }) => (
        <>
          {SLOPES.map((slope) => (
            <line
              key={slope}
              className="ui-chart-axis"
              strokeDasharray={slope === 1 ? undefined : '4 4'}
              x1={x(0)}
              y1={y(0)}
              x2={x(most * Math.min(1, 1 / slope))}
              y2={y(most * Math.min(1, slope))}
            />
          ))}
          {dots.map(({ index, name, colour, observed, predicted }) => (
            <circle
              key={index}
              cx={x(observed)}
              cy={y(predicted)}
              r={index === chosen ? 6 : 4}
              fill={colour}
              stroke="currentColor"
              onPointerDown={() => useCounts.setState({ site: index })}
            >
              <title>{name}</title>
            </circle>
          ))}
        </>
      )}
    </ChartFrame>
  );
}

export function DayChart({ label, hours }: { label: string; hours: ComparedHour[] }): ReactElement {
  // Each hour is a level step, so that a single one shows, and an hour that was not counted is a gap.
  const steps = (key: 'observed' | 'predicted'): [number, number][] =>
    hours.flatMap((row, at): [number, number][] => {
      const [from, to] = [row.hour * HOUR_SECONDS, (row.hour + 1) * HOUR_SECONDS - 1];
      const gap: [number, number][] = hours[at + 1]?.hour > row.hour + 1 ? [[to, Number.NaN]] : [];
      return [[from, row[key]], [to, row[key]], ...gap];
    });
  const series = [
    { label: 'Predicted', points: steps('predicted') },
    { label: 'Counted', points: steps('observed') },
  ];
  return (
    <LineChart
      label={label}
      x={{ label: 'Time', kind: 'clock' }}
      y={{ label: 'People an hour', kind: 'count' }}
      series={series}
    />
  );
}
