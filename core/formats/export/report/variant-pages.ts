import { formatFigure } from '../../../analysis/figures.ts';
import { fruinLevel, largestSize } from '../../../analysis/maps/heat-map.ts';
import { CONGESTED_METRES_PER_SECOND } from '../../../analysis/run/crowd-maps.ts';
import type { RunMeasures } from '../../../analysis/run/run-measures.ts';
import { mostOf } from '../../../analysis/statistics.ts';
import { privateTypes } from '../../../analysis/visits.ts';
import { clockOf } from '../../../common/clock.ts';
import { sumOf } from '../../../common/numbers.ts';
import { counted } from '../../../common/words.ts';
import { nameIn } from '../../../scenario/names.ts';
import type { Content } from '../markup.ts';
import { timeChart } from '../svg/charts.ts';
import { duration, figure, heatFigures, section, sideBySide, table } from './parts.ts';
import type { ReportVariant } from './report-data.ts';

const MOST_SERIES = 5;
const MOST_HOURS = 8;
/** Unless one in twenty is held up this long, a map of congestion is nearly blank. */
const NOTABLE_CONGESTION_SECONDS = 5;

function visitsTable({ visits, plan: { scenario } }: ReportVariant): Content {
  const homes = privateTypes(scenario);
  const hoursEach = Math.ceil(visits.seconds.length / MOST_HOURS);
  const places = visits.places.filter(({ type }) => !homes.has(type));
  const from = (hour: number, counts: number[]): number => sumOf(counts.slice(hour, hour + hoursEach));
  const starts = [...visits.seconds.keys()].filter(
    (hour) => hour % hoursEach === 0 && places.some(({ counts }) => from(hour, counts) > 0),
  );
  const rows = places.map(({ name, type, total, counts }) => [
    name,
    nameIn(scenario.placeTypes, type),
    ...starts.map((hour) => formatFigure(from(hour, counts))),
    formatFigure(total),
  ]);
  const header = ['Place', 'Type', ...starts.map((hour) => `From ${clockOf(visits.seconds[hour])}`), 'All'];
  return table('Visits by the hour', header, rows, { figuresFrom: 2, most: 12 });
}

export function footfallPages(variant: ReportVariant): Content {
  const streets = variant.streets.map(({ name, people }) => [name, formatFigure(people)]);
  const flows = variant.flows.map(({ from, to, trips }) => [`${from} → ${to}`, formatFigure(trips)]);
  return section(
    `Footfall in ${variant.name}`,
    'From the schedules: everybody walks the shortest way between their places.',
    heatFigures('People passing, over the whole day', variant, variant.footfall),
    sideBySide(
      table('The busiest ways', ['Street, door or counter', 'People'], streets, { most: 8 }),
      table('Flows between kinds of place', ['From and to', 'Trips'], flows, { most: 8 }),
    ),
    visitsTable(variant),
  );
}

function runCharts({ seconds, doing, counters, queues }: RunMeasures): Content {
  const chart = (caption: string, unit: string, series: { name: string; values: number[] }[]): Content => {
    const shown = series.filter(({ values }) => mostOf(values) > 0).slice(0, MOST_SERIES);
    return shown.length > 0 && figure(caption, timeChart(seconds, shown, unit));
  };
  const flows = [...counters]
    .sort((a, b) => b.peakPerMinute - a.peakPerMinute)
    .map(({ name, forwardPerMinute, backwardPerMinute }) => ({
      name,
      values: forwardPerMinute.map((forward, step) => forward + backwardPerMinute[step]),
    }));
  return [
    chart('The crowd through the day', 'People', [
      { name: 'Walking', values: doing.walking },
      { name: 'Waiting', values: doing.waiting },
      { name: 'Queueing', values: doing.queueing },
      { name: 'At a task', values: doing.task },
      { name: 'Between floors', values: doing.riding },
    ]),
    chart('Flow at counters, both ways', 'People a minute', flows),
    chart(
      'Queues',
      'People',
      queues.map(({ name, lengths }) => ({ name, values: lengths })),
    ),
  ];
}

function runTables({ occupancy, queues, lateness, counters }: RunMeasures): Content {
  const fullest = occupancy.map(({ name, kind, peak, squareMetres }) => [
    kind === 'area' ? `${name} (area)` : name,
    formatFigure(peak),
    squareMetres ? fruinLevel(peak / squareMetres) : 'indoors',
  ]);
  const tasks = lateness.tasks.map(({ name, late, waited }) => [
    name,
    ...[late.mean, late.percentile95, waited.mean].map(duration),
  ]);
  const waits = queues.map(({ name, longest, waits }) => [
    name,
    longest,
    waits.count,
    duration(waits.mean),
    duration(waits.most),
  ]);
  const crossings = counters.map(({ name, forward, backward, peakPerMinute }) => [
    name,
    formatFigure(forward + backward),
    peakPerMinute,
  ]);
  return [
    sideBySide(
      table('The fullest places and areas', ['Where', 'Most at once', 'Level, overall'], fullest, { most: 8 }),
      table('Counters', ['Counter', 'People', 'Busiest minute'], crossings, { most: 8 }),
    ),
    table('Waits in queues', ['Place', 'Longest queue', 'People who queued', 'Mean wait', 'Longest wait'], waits),
    table('Against the schedules', ['Task', 'Mean delay', '95% within', 'Mean wait to start'], tasks),
  ];
}

export function crowdPages(variant: ReportVariant): Content {
  if (!variant.run) return undefined;
  const { measures, maps } = variant.run;
  const { summary, congestion } = measures;
  const peak = mostOf(maps.map(({ peakDensity }) => largestSize(peakDensity.values)));
  const lead = [
    `${formatFigure(summary.finished)} of ${counted(summary.agents, 'person', 'people')} finished; ${formatFigure(summary.replanned)} changed plans on the way, and ${formatFigure(summary.abandoned)} gave up a task.`,
    `The densest moment was ${formatFigure(peak, 1)} people/m², level of service ${fruinLevel(peak)}.`,
    `A person spent ${duration(congestion.mean)} in congestion on average (walking at under ${CONGESTED_METRES_PER_SECOND} m/s), and ${duration(congestion.most)} at most.`,
  ];
  const congested = congestion.percentile95 >= NOTABLE_CONGESTION_SECONDS ? maps.map((floor) => floor.congestion) : [];
  return section(
    `The crowd in ${variant.name}`,
    lead.join(' '),
    heatFigures(
      'Where crowds form: A is free walking, F is a crush',
      variant,
      maps.map((floor) => floor.levelOfService),
    ),
    heatFigures('Where people are held up', variant, congested),
    runCharts(measures),
    runTables(measures),
  );
}
