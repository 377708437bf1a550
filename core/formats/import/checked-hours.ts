import { hoursFault, isOnlyComment } from '../../scenario/hours.ts';
import type { Notes } from './report.ts';

/** The fields to give a place: none if the text cannot be read, so that its type's hours hold. */
export function checkedHours(
  text: string | undefined,
  owner: string,
  notes: Notes,
  country?: string,
): { hours?: string } {
  const hours = text?.trim();
  if (!hours) return {};
  const isReadable = hoursFault(hours, country) === undefined;
  if (isReadable && !isOnlyComment(hours)) {
    notes.read.add('opening hours');
    return { hours };
  }
  notes.repaired.addOne(
    `${isReadable ? 'opening hours that give no time' : 'unreadable opening hours'}, replaced by the type's`,
    `${owner}: ${hours}`,
  );
  return {};
}
