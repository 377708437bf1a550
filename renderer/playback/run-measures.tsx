import type { ReactElement } from 'react';
import { durationInWords } from '../../core/common/clock.ts';
import { categoryColour } from '../../core/scenario/colours.ts';
import { Histogram } from '../ui/charts/index.ts';
import { formatNumber, Hint, Section, Stat } from '../ui/index.ts';
import { DOING_WORDS } from './colouring.ts';
import { TimeChart } from './time-chart.tsx';
import type { Measures } from './use-measures.ts';

const MOST_FLOWS = 12;

function SpreadStats({ spread }: { spread: Measures['congestion'] }): ReactElement {
  return (
    <div className="crowd-stats">
      <Stat label="Median" value={durationInWords(spread.median)} />
      <Stat label="95% within" value={durationInWords(spread.percentile95)} />
      <Stat label="Worst" value={durationInWords(spread.most)} />
    </div>
  );
}

function Flows({ flows }: Pick<Measures, 'flows'>): ReactElement {
  return (
    <table className="data-table">
      <thead>
        <tr>
          <th>From</th>
          <th>To</th>
          <th className="number">Trips</th>
        </tr>
      </thead>
      <tbody>
        {flows.slice(0, MOST_FLOWS).map(({ from, to, trips }) => (
          <tr key={`${from}\n${to}`}>
            <td>{from}</td>
            <td>{to}</td>
            <td className="number">{formatNumber(trips)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function RunMeasures({ measures }: { measures: Measures }): ReactElement {
  const { seconds, doing, lateness, congestion, flows } = measures;
  const series = (Object.keys(doing) as (keyof typeof doing)[])
    .map((key, index) => ({ label: DOING_WORDS[key], values: doing[key], colour: categoryColour(index) }))
    .filter(({ values }) => values.some(Boolean));
  const { from, step, counts } = lateness.histogramMinutes;
  const [unit, perMinute] = step < 1 / 4 ? ['s', 60] : ['min', 1];
  const edge = (index: number): number => (from + index * step) * perMinute;
  const bins = counts.map((count, index) => ({ from: edge(index), to: edge(index + 1), count }));
  return (
    <>
      <Section title="Out in the crowd">
        <TimeChart
          label="People in the crowd"
          y={{ label: 'People', kind: 'count' }}
          seconds={seconds}
          series={series}
          stacked
        />
      </Section>
      <Section title="Finished later than planned" fold="open">
        <SpreadStats spread={lateness.atEnd} />
        <Histogram label="Lateness at the end" x={{ label: 'Late by', unit }} bins={bins} />
      </Section>
      <Section title="Time in congestion" fold="open">
        <SpreadStats spread={congestion} />
        <Hint>For each person, the time spent wanting to walk and going slower than 0.5 m/s.</Hint>
      </Section>
      <Section title="Trips between kinds of place" fold="open">
        <Flows flows={flows} />
      </Section>
    </>
  );
}
