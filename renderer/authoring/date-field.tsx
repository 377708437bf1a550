import type { ReactElement } from 'react';
import { TextField } from '../ui/index.ts';

/** Undefined unless it is a real date, written year first. */
function weekdayOf(date: string): string | undefined {
  const noon = new Date(`${date}T12:00:00Z`);
  const real = !Number.isNaN(noon.getTime()) && noon.toISOString().slice(0, 10) === date;
  return real ? noon.toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' }) : undefined;
}

export function DateField({ value, onCommit }: { value: string; onCommit(date: string): void }): ReactElement {
  return (
    <TextField
      label="Date"
      value={value}
      unit={weekdayOf(value)}
      validate={(date) => (weekdayOf(date.trim()) ? undefined : 'Type a date, year first, such as 2026-03-10')}
      onCommit={(date) => onCommit(date.trim())}
    />
  );
}
