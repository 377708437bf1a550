import type { Patch } from 'immer';
import type { Stop } from './map.ts';
import type { ThingRef } from './things.ts';

/** Patches, so that a fix crosses threads and is one undo step. */
export interface Fix {
  label: string;
  patches: Patch[];
}

export interface Problem {
  /** Errors stop a run, never a save. */
  severity: 'error' | 'warning';
  /** The check that found it, such as `unreachable-place`. */
  rule: string;
  message: string;
  /** The path in the file, such as `places[3].hours`. */
  field?: string;
  subject?: ThingRef;
  location?: Stop;
  fix?: Fix;
}
