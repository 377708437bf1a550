import { create } from 'zustand';
import type { Methods } from '../../core/service/methods.ts';
import {
  Cancelled,
  errorOf,
  type Progress,
  type ServiceMessage,
  type StudioState,
} from '../../core/service/protocol.ts';
import { openTransport, type Send } from './transport.ts';

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

interface Pending extends CallOptions {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** Why the service cannot be reached, once it cannot. */
export const useConnection = create<{ lost?: string }>(() => ({}));

const pending = new Map<number, Pending>();
let lastId = 0;
let send: Send | undefined;

function settle(message: Exclude<ServiceMessage, { state: unknown }>): void {
  const waiting = pending.get(message.id);
  if ('progress' in message) {
    waiting?.onProgress?.(message.progress);
    return;
  }
  pending.delete(message.id);
  if ('failure' in message) waiting?.reject(errorOf(message.failure));
  else waiting?.resolve(message.result);
}

export async function openCalls(onState: (state: StudioState) => void): Promise<void> {
  send = await openTransport({
    onMessage: (message) => ('state' in message ? onState(message.state) : settle(message)),
    onLost(reason) {
      useConnection.setState({ lost: reason });
      send = undefined;
      for (const { reject } of pending.values()) reject(new Error(reason));
      pending.clear();
    },
  });
}

/** Calls reach the service in the order in which they are made. */
export function call<Name extends keyof Methods>(
  method: Name,
  input: Parameters<Methods[Name]['answer']>[0],
  options: CallOptions = {},
): Promise<Awaited<ReturnType<Methods[Name]['answer']>>> {
  if (options.signal?.aborted) return Promise.reject(new Cancelled());
  if (!send) return Promise.reject(new Error(useConnection.getState().lost ?? 'The service is not connected.'));
  const id = ++lastId;
  send({ id, method, input });
  options.signal?.addEventListener('abort', () => {
    const waiting = pending.get(id);
    if (!waiting) return;
    pending.delete(id);
    send?.({ cancel: id });
    waiting.reject(new Cancelled());
  });
  return new Promise((resolve, reject) => pending.set(id, { ...options, resolve, reject }));
}
