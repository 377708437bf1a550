const RealDate = Date;
const FIELDS = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'] as const;

/** A date whose local time is UTC, on which the clocks never change. */
class UtcDate extends RealDate {
  constructor(...parts: number[]) {
    if (parts.length === 0) super();
    else super(parts.length === 1 ? parts[0] : RealDate.UTC(...(parts as [number, number])));
  }

  override getDay(): number {
    return this.getUTCDay();
  }

  override getTimezoneOffset(): number {
    return 0;
  }
}

for (const field of FIELDS) {
  UtcDate.prototype[`get${field}`] = RealDate.prototype[`getUTC${field}`];
  UtcDate.prototype[`set${field}`] = RealDate.prototype[`setUTC${field}`];
}

/** Runs code that reads the machine's time zone as if that were UTC. A thread cannot set its own `TZ`. */
export function inUtc<Result>(work: () => Result): Result {
  globalThis.Date = UtcDate as unknown as DateConstructor;
  try {
    return work();
  } finally {
    globalThis.Date = RealDate;
  }
}
