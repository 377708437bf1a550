export interface InputPlace {
  file?: string;
  /** A field's path, a line or a cell: `places[3].hours`, `line 12`. */
  where?: string;
}

/** Bad input, as opposed to a fault of ours. The message names the file, the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly reason: string;
  readonly place: InputPlace;

  constructor(reason: string, place: InputPlace = {}) {
    super([place.file, place.where, reason].filter(Boolean).join(': '));
    this.reason = reason;
    this.place = place;
  }
}

/** Names `file` in an input error that came from code which did not know it. */
export function namingFile(error: unknown, file: string): unknown {
  return error instanceof InputError && !error.place.file
    ? new InputError(error.reason, { ...error.place, file })
    : error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
