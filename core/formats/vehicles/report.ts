import { formatFigure } from '../../analysis/figures.ts';
import {
  CALL_COLUMNS,
  CALLS_NOTE,
  callsByPlatform,
  figuresOfCalls,
  heldInWords,
  isUsed,
  titleOfCall,
} from '../../analysis/vehicles/calls.ts';
import { durationInWords } from '../../common/clock.ts';
import { capitalised } from '../../common/words.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import { alightingOnDay, callInWords, callsOnDay, isPlatform } from '../../scenario/vehicles/calls.ts';
import { doorWidthOf, kindOfVehicle } from '../../scenario/vehicles/vehicle.ts';
import { type Content, markup } from '../export/markup.ts';
import { table } from '../export/report/parts.ts';
import type { ReportVariant } from '../export/report/report-data.ts';

const MOST_CALLS_LISTED = 16;
const MOST_TIMES_NAMED = 6;

/** One design has a row for each call, unless there are many. Several have a row for each platform and design. */
export function vehicleResults(variants: readonly ReportVariant[]): Content {
  const sides = variants.flatMap(({ name, plan, run }) =>
    run?.measures.summary.calls
      ? {
          design: name,
          calls: run.measures.summary.calls,
          platforms: callsByPlatform(plan.scenario, run.measures.summary),
        }
      : [],
  );
  if (sides.length === 0) return undefined;
  const isByCall = variants.length === 1 && sides[0].calls.filter(isUsed).length <= MOST_CALLS_LISTED;
  const rows = sides.flatMap(({ design, platforms }) =>
    platforms.flatMap(({ name, calls }) =>
      isByCall
        ? calls.filter(isUsed).map((call) => [name, titleOfCall(call), ...figuresOfCalls([call])])
        : [[name, design, ...figuresOfCalls(calls)]],
    ),
  );
  const held = sides.flatMap(
    ({ design, calls }) => heldInWords(calls)?.replace(/^/, () => (variants.length > 1 ? `${design}: ` : '')) ?? [],
  );
  const header = ['Platform', isByCall ? 'Leaves' : 'Design', ...CALL_COLUMNS];
  rows.sort((a, b) => a[0].localeCompare(b[0], 'en', { numeric: true }));
  return [
    table('At the platforms', header, rows, { figuresFrom: 2, most: 2 * MOST_CALLS_LISTED }),
    markup`<p>${[CALLS_NOTE, ...held].join(' ')}</p>`,
  ];
}

const rangeOf = (values: number[], format: (value: number) => string): string =>
  values.length === 0
    ? formatFigure(null)
    : [...new Set([Math.min(...values), Math.max(...values)])].map(format).join(' to ');

export function vehicleAssumptions({ places, day }: Scenario): Content {
  const rows = places.filter(isPlatform).map((place) => {
    const { vehicle } = place;
    const calls = callsOnDay(vehicle, day);
    const times = calls.map(({ departs }) => callInWords({ departs }));
    return [
      nameOf(place),
      `${capitalised(kindOfVehicle(vehicle))}, ${vehicle.doors} × ${doorWidthOf(vehicle)} m of door`,
      times.length > MOST_TIMES_NAMED ? `${times.length} times, ${times[0]} to ${times.at(-1)}` : times.join(', '),
      rangeOf(
        calls.map(({ opens, departs }) => departs - opens),
        durationInWords,
      ),
      rangeOf(
        calls.map(({ room }) => room),
        (room) => (room === Infinity ? 'any number' : formatFigure(room)),
      ),
      formatFigure(alightingOnDay(vehicle, day)),
    ];
  });
  return table('Timetables', ['Platform', 'Vehicle', 'Leaves', 'Dwell', 'Room', 'Get off in all'], rows, {
    figuresFrom: 5,
    most: 30,
  });
}
