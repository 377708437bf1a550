import { type Measure, UNITS } from '../imported.ts';

import type { DxfRecord } from './records.ts';

const SURVEY_FOOT_METRES = 1200 / 3937;

const measure = (name: string, metres: number): Measure => ({ name, metres });

/** By the value of `$INSUNITS`. */
const MEASURES: Record<number, Measure> = {
  1: UNITS.in,
  2: UNITS.ft,
  3: measure('miles', 1609.344),
  4: UNITS.mm,
  5: UNITS.cm,
  6: UNITS.m,
  7: measure('kilometres', 1000),
  8: measure('microinches', 2.54e-8),
  9: measure('mils', 2.54e-5),
  10: measure('yards', 0.9144),
  11: measure('ångströms', 1e-10),
  12: measure('nanometres', 1e-9),
  13: measure('micrometres', 1e-6),
  14: measure('decimetres', 0.1),
  15: measure('decametres', 10),
  16: measure('hectometres', 100),
  17: measure('gigametres', 1e9),
  18: measure('astronomical units', 149_597_870_700),
  19: measure('light years', 9.4607304725808e15),
  20: measure('parsecs', 3.08567758e16),
  21: measure('US survey feet', SURVEY_FOOT_METRES),
  22: measure('US survey inches', SURVEY_FOOT_METRES / 12),
  23: measure('US survey yards', 3 * SURVEY_FOOT_METRES),
  24: measure('US survey miles', 5280 * SURVEY_FOOT_METRES),
};

export function statedUnits(records: DxfRecord[]): Measure | undefined {
  const variables = records.find(({ type }) => type === 'HEADER')?.parts(9) ?? [];
  return MEASURES[variables.find((variable) => variable.text(9) === '$INSUNITS')?.number(70) ?? 0];
}
