import { create } from 'zustand';
import type { Progress } from '../../core/service/protocol.ts';
import type { CallOptions } from './calls.ts';
import { ask, type InputOf, type OutputOf, type QueryName } from './client.ts';

export interface Job {
  id: number;
  label: string;
  progress?: Progress;
  cancel(): void;
}

/** The long work under way, which the window shows with its progress. */
export const useJobs = create<{ jobs: Job[] }>(() => ({ jobs: [] }));

let lastId = 0;

/** Rejects with an error for which `isCancelled` holds if the user cancels. */
export async function asJob<Result>(label: string, work: (options: CallOptions) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const id = ++lastId;
  useJobs.setState(({ jobs }) => ({ jobs: [...jobs, { id, label, cancel: () => controller.abort() }] }));
  const onProgress = (progress: Progress): void =>
    useJobs.setState(({ jobs }) => ({ jobs: jobs.map((job) => (job.id === id ? { ...job, progress } : job)) }));
  try {
    return await work({ signal: controller.signal, onProgress });
  } finally {
    useJobs.setState(({ jobs }) => ({ jobs: jobs.filter((job) => job.id !== id) }));
  }
}

export function runJob<Name extends QueryName>(
  label: string,
  name: Name,
  input: InputOf<Name>,
): Promise<OutputOf<Name>> {
  return asJob(label, (options) => ask(name, input, options));
}
