/** The rows of the CSV files of footfall by the hour, headers first. */

import { hourInWords, hoursOfDays } from '../../analysis/by-hour.ts';
import type { FootfallChange, StreetFootfall } from '../../analysis/street-footfall.ts';
import {
  type CountChange,
  changeIn,
  type PlaceTrade,
  TRADE_LABELS,
  TRADE_MEASURES,
  type TradeChange,
} from '../../analysis/trade.ts';
import { sumOf } from '../../common/numbers.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Cell } from '../csv.ts';
import { header } from './tables.ts';

export function footfallRows(scenario: Scenario, streets: readonly StreetFootfall[]): Cell[][] {
  const day = hoursOfDays([scenario]);
  return [
    [...header('Kind, Name, People passing, At the busiest stretch, Id'), ...day.map(hourInWords)],
    ...streets.map(({ kind, id, name, people, busiest, hours }) => [
      ...[kind, name, people, busiest, id],
      ...day.map((hour) => hours[hour]),
    ]),
  ];
}

export function passersByRows(scenario: Scenario, trade: readonly PlaceTrade[]): Cell[][] {
  const day = hoursOfDays([scenario]);
  return [
    [...header('Place, Name, Type, Visits, Passers-by'), ...day.map(hourInWords)],
    ...trade.map(({ id, name, type, visits, passersBy }) => [
      ...[id, name, type, sumOf(visits), sumOf(passersBy)],
      ...day.map((hour) => passersBy[hour]),
    ]),
  ];
}

/** A row for each hour in which either side has anybody, so that a pivot table gives the day. */
export function hourlyChangeRows(streets: readonly FootfallChange[], trade: readonly TradeChange[]): Cell[][] {
  const rowsOf = (what: Cell[], { hours }: CountChange): Cell[][] =>
    hours.map((change) => [...what, hourInWords(change.hour), change.before, change.after, changeIn(change)]);
  return [
    header('Kind, Id, Name, Measure, Hour, Before, After, Change'),
    ...streets.flatMap((line) => rowsOf([line.kind, line.id, line.name, 'People passing'], line)),
    ...trade.flatMap((place) =>
      TRADE_MEASURES.flatMap((measure) =>
        rowsOf(['place', place.id, place.name, TRADE_LABELS[measure]], place[measure]),
      ),
    ),
  ];
}
