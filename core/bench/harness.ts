export interface BenchOptions {
  /** An OpenStreetMap extract to measure on, in place of the generated town. */
  town?: string;
  /** A folder of measured crowds to replay. */
  experiments?: string;
}

export interface Figure {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

/** What a file in `suites/` exports. Each runs in a process of its own, so that peak memory is its own. */
export interface Suite {
  run(options: BenchOptions): Figure[] | Promise<Figure[]>;
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** The least of several timings, which other work on the machine disturbs least. */
export async function bestMillisecondsOf(rounds: number, work: () => unknown): Promise<number> {
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0; round < rounds; round++) best = Math.min(best, await millisecondsOf(work));
  return best;
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
export function processorMillisecondsOf(work: () => unknown): number {
  const began = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(began);
  return (user + system) / 1000;
}

export const medianOf = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

export function peakMegabytes(): number {
  return process.resourceUsage().maxRSS / 1024;
}
