import type { Choice } from './outing.ts';

/** What a search found. */
export interface Outcome {
  /** The best schedule found, if any. */
  choices: Choice[] | undefined;
  /** Whether the search ran to its end, and not to the end of its budget. */
  isComplete: boolean;
  /** If it did not: no schedule costs less. */
  lowerBound: number;
}
