import { sampleWarning } from '../../../agents/stands-for.ts';
import { formatFigure } from '../../../analysis/figures.ts';
import { fruinLevel, largestSize } from '../../../analysis/maps/heat-map.ts';
import type { RunMeasures } from '../../../analysis/run/run-measures.ts';
import { mostOf } from '../../../analysis/statistics.ts';
import { vehicleResults } from '../../vehicles/report.ts';
import type { Content } from '../markup.ts';
import { timeChart } from '../svg/charts.ts';
import { duration, figure, mapsByFloor, section, sideBySide, table } from './parts.ts';
import type { ReportVariant } from './report-data.ts';

type Walked = ReportVariant & Required<Pick<ReportVariant, 'run'>>;

const MOST_OF_EACH = 6;
/** Short of this level of service there is no crowding to map. */
const FIRST_CROWDED_LEVEL = 'D';
/** Unless one in twenty is held up this long, a map of congestion is nearly blank. */
const NOTABLE_CONGESTION_SECONDS = 5;

function chart(caption: string, variants: Walked[], read: (measures: RunMeasures) => number[]): Content {
  const series = variants.map(({ name, run: { measures } }) => ({
    name,
    seconds: measures.seconds,
    values: read(measures),
  }));
  return series.some(({ values }) => mostOf(values) > 0) && figure(caption, timeChart(series, 'People'));
}

/** Rows about one thing stand together, a variant each. */
function tableOf(
  caption: string,
  [subject, ...header]: string[],
  variants: Walked[],
  rowsOf: (measures: RunMeasures) => string[][],
): Content {
  const rows = variants.map(({ run }) => rowsOf(run.measures));
  if (variants.length === 1) return table(caption, [subject, ...header], rows[0], { most: 2 * MOST_OF_EACH });
  const names = new Set(rows.flatMap((own) => own.slice(0, MOST_OF_EACH).map(([name]) => name)));
  const merged = [...names].flatMap((name) =>
    rows
      .flatMap((own, side) => own.filter((row) => row[0] === name).map((row) => [variants[side].name, ...row.slice(1)]))
      .map((row, at) => [at === 0 && name, ...row]),
  );
  return table(caption, [subject, 'Design', ...header], merged, { figuresFrom: 2, most: Infinity });
}

function runTables(variants: Walked[]): Content {
  const tables = [
    tableOf('The fullest areas', ['Where', 'Most at once', 'Level'], variants, ({ occupancy }) =>
      occupancy.flatMap(({ name, peak, squareMetres }) =>
        squareMetres && (variants.length === 1 || fruinLevel(peak / squareMetres) > 'A')
          ? [[name, formatFigure(peak), fruinLevel(peak / squareMetres)]]
          : [],
      ),
    ),
    tableOf('Counters', ['Counter', 'People', 'Busiest minute'], variants, ({ counters }) =>
      counters.map(({ name, forward, backward, peakPerMinute }) => [
        name,
        formatFigure(forward + backward),
        formatFigure(peakPerMinute),
      ]),
    ),
  ];
  const queueHeader = ['Place', 'Longest queue', 'Queued', 'Left unserved', 'Their mean wait', 'Longest wait'];
  return [
    tableOf('Waits in queues', queueHeader, variants, ({ queues }) =>
      queues.map(({ name, longest, waits, unserved }) => [
        name,
        ...[longest, waits.count, unserved].map((count) => formatFigure(count)),
        ...[waits.mean, waits.most].map(duration),
      ]),
    ),
    tableOf('Ticket gates', ['Gate', 'Passed', 'Busiest minute', 'Mean wait', 'Longest wait'], variants, ({ gates }) =>
      gates.map(({ name, waits, peakPerMinute }) => [
        name,
        ...[waits.count, peakPerMinute].map((count) => formatFigure(count)),
        ...[waits.mean, waits.most].map(duration),
      ]),
    ),
    variants.length === 1 ? sideBySide(...tables) : tables,
    variants.length === 1 &&
      tableOf(
        'Against the schedules',
        ['Task', 'Mean delay', '95% within', 'Mean wait to start'],
        variants,
        ({ lateness }) =>
          lateness.tasks.map(({ name, late, waited }) => [
            name,
            ...[late.mean, late.percentile95, waited.mean].map(duration),
          ]),
      ),
  ];
}

export function crowdPages(all: ReportVariant[]): Content {
  const variants = all.filter((variant): variant is Walked => variant.run !== undefined);
  if (variants.length === 0) return undefined;
  const peaks = variants.map(({ run }) => mostOf(run.maps.map(({ peakDensity }) => largestSize(peakDensity.values))));
  const densest = peaks.map(
    (peak, side) =>
      `${formatFigure(peak, 1)} people/m² (level ${fruinLevel(peak)})${all.length > 1 ? ` in “${variants[side].name}”` : ''}`,
  );
  const isCrowded = fruinLevel(mostOf(peaks)) >= FIRST_CROWDED_LEVEL;
  const isCongested = variants.some(({ run }) => run.measures.congestion.percentile95 >= NOTABLE_CONGESTION_SECONDS);
  const samples = variants.flatMap(({ plan }) => sampleWarning(plan.scenario) ?? []);
  return section(
    'Queues and crowds',
    [`The densest moment has ${densest.join(', and ')}.`, ...samples.slice(0, 1)].join(' '),
    chart('People in queues', variants, ({ doing }) => doing.queueing) ||
      chart('People walking', variants, ({ doing }) => doing.walking),
    vehicleResults(variants),
    runTables(variants),
    isCrowded &&
      mapsByFloor('Where crowds form: A is free walking, F is a crush', variants, ({ run }) =>
        run.maps.map((floor) => floor.levelOfService),
      ),
    isCongested &&
      variants.length === 1 &&
      mapsByFloor('Where people are held up', variants, ({ run }) => run.maps.map((floor) => floor.congestion)),
  );
}
