import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Starts `workers/NAME.ts`: from its bundle beside ours, or from the source when that is what runs. */
export function startWorker(name: string, options?: WorkerOptions): Worker {
  const file = import.meta.url.endsWith('.ts') ? `./workers/${name}.ts` : `./${name}.worker.cjs`;
  // In the packaged app, workers lie beside the archive: see electron-builder.yml.
  return new Worker(new URL(file, import.meta.url.replace('/app.asar/', '/app.asar.unpacked/')), options);
}
