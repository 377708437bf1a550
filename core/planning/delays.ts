/** Queues and jams by place and time, as plain data: a run records them, and the planner can be told to expect them. */

/** The wait of someone who comes at `startSeconds + i × stepSeconds` is `seconds[i]`: linear between, and 0 outside. */
export interface DelayCurve {
  startSeconds: number;
  stepSeconds: number;
  seconds: number[];
}

/** Only where there was any. */
export interface Delays {
  /** `place` is an id. */
  places: { place: string; curve: DelayCurve }[];
  /** `passage` is an index in `passagesOf(ground).list`. */
  passages: { passage: number; curve: DelayCurve }[];
}

export const NO_DELAYS: Delays = { places: [], passages: [] };

export const endOf = ({ startSeconds, stepSeconds, seconds }: DelayCurve): number =>
  startSeconds + stepSeconds * (seconds.length - 1);

export function delayAt({ startSeconds, stepSeconds, seconds }: DelayCurve, time: number): number {
  const steps = (time - startSeconds) / stepSeconds;
  if (!(steps >= 0 && steps <= seconds.length - 1)) return 0;
  const before = Math.floor(steps);
  return seconds[before] + (steps - before) * ((seconds[before + 1] ?? 0) - seconds[before]);
}
