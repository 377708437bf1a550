import { footfallSideBySide } from '../../analysis/street-footfall.ts';
import { tradeSideBySide } from '../../analysis/trade.ts';
import { csvText } from '../../formats/csv.ts';
import { hourlyChangeRows } from '../../formats/export/footfall-tables.ts';
import { writeAtomically } from '../../formats/files.ts';
import type { Outcome } from './outcome.ts';

/** Every street, door, counter and public place of two sides, hour by hour. */
export function writeHourlyChanges(path: string, a: Outcome, b: Outcome): Promise<void> {
  const streets = footfallSideBySide(a.streetsBeside(b), b.streetsBeside(a));
  return writeAtomically(path, csvText(hourlyChangeRows(streets, tradeSideBySide(a.trade(), b.trade()))));
}
