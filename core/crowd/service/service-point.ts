import type { Person } from '../person.ts';

/** Somewhere that people take turns: a place, a flight of stairs or an escalator, a lift, a ticket gate. `Forecast` tells the wait. */
export interface ServicePoint {
  /** For someone who has come near. They join its queue, or are steered on towards their turn. */
  approach(person: Person): void;
  /** Lets in those whose turn has come. */
  admit(): void;
}
