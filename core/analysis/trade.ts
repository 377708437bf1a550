/** What a shop lives on: its visits, and the people who pass it. */

import { sumOf } from '../common/numbers.ts';
import { HOUR_SECONDS, type HourChange, hourChanges } from './by-hour.ts';
import type { VisitTable } from './visits.ts';

export interface PlaceTrade {
  id: string;
  name: string;
  type: string;
  /** Both by the hour since midnight. */
  visits: number[];
  passersBy: number[];
}

export const TRADE_MEASURES = ['visits', 'passersBy'] as const;
export type TradeMeasure = (typeof TRADE_MEASURES)[number];
export const TRADE_LABELS: Record<TradeMeasure, string> = { visits: 'Visits', passersBy: 'Passers-by' };

export interface CountChange {
  before: number;
  after: number;
  hours: HourChange[];
}

export interface TradeChange extends Pick<PlaceTrade, 'id' | 'name' | 'type'>, Record<TradeMeasure, CountChange> {}

/** Of the places whose passers-by were counted, the most visited first. */
export function tradeOf({ seconds, places }: VisitTable, passersBy: ReadonlyMap<string, number[]>): PlaceTrade[] {
  const earlier: number[] = new Array(seconds[0] / HOUR_SECONDS).fill(0);
  return places.flatMap(({ id, name, type, counts }) => {
    const passing = passersBy.get(id);
    return passing ? [{ id, name, type, visits: [...earlier, ...counts], passersBy: passing }] : [];
  });
}

export const changeIn = ({ before, after }: Pick<CountChange, 'before' | 'after'>): number => after - before;

const countChange = (before: number[] = [], after: number[] = []): CountChange => ({
  before: sumOf(before),
  after: sumOf(after),
  hours: hourChanges(before, after),
});

/** Of every place of either. */
export function tradeSideBySide(a: readonly PlaceTrade[], b: readonly PlaceTrade[]): TradeChange[] {
  const [before, after] = [a, b].map((rows) => new Map(rows.map((row) => [row.id, row])));
  return [...new Map([...before, ...after]).values()].map(({ id, name, type }) => ({
    id,
    name,
    type,
    visits: countChange(before.get(id)?.visits, after.get(id)?.visits),
    passersBy: countChange(before.get(id)?.passersBy, after.get(id)?.passersBy),
  }));
}

/** The places whose visits or passers-by differ: those that lose most visits first, and then most passers-by. */
export function tradeChanges(a: readonly PlaceTrade[], b: readonly PlaceTrade[]): TradeChange[] {
  return tradeSideBySide(a, b)
    .filter((place) => TRADE_MEASURES.some((measure) => changeIn(place[measure]) !== 0))
    .sort((x, y) => changeIn(x.visits) - changeIn(y.visits) || changeIn(x.passersBy) - changeIn(y.passersBy));
}

/** Those that lose (-1) or gain (1) in one measure, by how much they do. */
export function movingIn(trade: readonly TradeChange[], measure: TradeMeasure, sign: 1 | -1): TradeChange[] {
  const size = (place: TradeChange): number => sign * changeIn(place[measure]);
  return trade.filter((place) => size(place) > 0).sort((x, y) => size(y) - size(x));
}
