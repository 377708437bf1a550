import type { Worker } from 'node:worker_threads';
import type { FrameChunk } from '../crowd/stored-run.ts';
import { deltaBetween } from '../scenario/delta.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { LaneReply, LaneRequest, VariantUpdate, Work } from './lane-messages.ts';
import { Cancelled, errorOf, type Progress } from './protocol.ts';
import { startWorker } from './start-worker.ts';

/** Work that has not noticed its cancelling by then loses its thread. */
const CANCEL_GRACE_MS = 8000;

export interface Assignment {
  work: Work;
  variants: { id: string; name: string; scenario: Scenario }[];
  projectPath?: string;
  chosenPaths: string[];
  signal: AbortSignal;
  onProgress(progress: Progress): void;
  onChunk?(chunk: FrameChunk): void;
}

/** A thread that does one piece of work at a time, in order. If it dies, the next piece gets a new one. */
export class LaneThread {
  private worker?: Worker;
  /** The scenarios that the thread holds. */
  private sent = new Map<string, Scenario>();
  private queue: Promise<unknown> = Promise.resolve();
  private stopped = false;

  assign(assignment: Assignment): Promise<unknown> {
    const result = this.queue.then(() => this.perform(assignment));
    this.queue = result.catch(() => {});
    return result;
  }

  /** Starts the thread before it is needed. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = startWorker('lane');
    // Whoever is waiting hears of an error through `exit`.
    worker.on('error', (error) => console.error(error));
    worker.once('exit', () => {
      this.worker = undefined;
      this.sent = new Map();
    });
    this.worker = worker;
    return worker;
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.worker?.terminate();
  }

  private updatesFor(variants: Assignment['variants']): VariantUpdate[] {
    const known = this.sent;
    const updates = variants.map(({ id, name, scenario }): VariantUpdate => {
      if (known.get(id) === scenario) return { id, name };
      // A new variant is most likely a copy of one that is there, and can share its caches.
      const base = known.has(id) ? id : [...known].find(([, other]) => other.map === scenario.map)?.[0];
      return { id, name, change: { base, delta: deltaBetween(base && known.get(base), scenario) } };
    });
    this.sent = new Map(variants.map(({ id, scenario }) => [id, scenario]));
    return updates;
  }

  private perform({
    work,
    variants,
    projectPath,
    chosenPaths,
    signal,
    onProgress,
    onChunk,
  }: Assignment): Promise<unknown> {
    if (signal.aborted || this.stopped) throw new Cancelled();
    const worker = this.warmUp();
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    let deadline: NodeJS.Timeout | undefined;
    let fault: unknown;
    const cancel = (): void => {
      Atomics.store(cancelled, 0, 1);
      deadline ??= setTimeout(() => worker.terminate(), CANCEL_GRACE_MS);
    };

    return new Promise((resolve, reject) => {
      const end = (error: unknown, result?: unknown): void => {
        clearTimeout(deadline);
        signal.removeEventListener('abort', cancel);
        worker.off('message', onReply).off('exit', onExit);
        if (fault ?? error) reject(fault ?? error);
        else resolve(result);
      };
      const onExit = (): void => {
        const died = new Error(
          'The computation stopped unexpectedly, perhaps for lack of memory. The project is intact.',
        );
        end(signal.aborted || this.stopped ? new Cancelled() : died);
      };
      const onReply = (reply: LaneReply): void => {
        try {
          if ('progress' in reply) onProgress(reply.progress);
          else if ('failure' in reply) end(errorOf(reply.failure));
          else if ('result' in reply) end(undefined, reply.result);
          else if (!fault) onChunk?.(reply.chunk);
        } catch (error) {
          fault = error;
          cancel();
        }
      };
      signal.addEventListener('abort', cancel);
      worker.on('message', onReply).on('exit', onExit);
      worker.postMessage({
        work,
        variants: this.updatesFor(variants),
        projectPath,
        chosenPaths,
        cancelled,
      } satisfies LaneRequest);
    });
  }
}
