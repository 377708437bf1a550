import { z } from 'zod';
import { parseOrRefuse } from '../scenario/schema/first-fault.ts';
import type { Call, Method } from './method.ts';
import { METHODS } from './methods.ts';
import { failureOf, type ServiceMessage } from './protocol.ts';
import type { Studio } from './studio.ts';

const windowMessage = z.union([
  z.object({ id: z.int(), method: z.string(), input: z.unknown() }),
  z.object({ cancel: z.int() }),
]);

const METHOD_TABLE = new Map(Object.entries(METHODS) as [string, Method<unknown, unknown>][]);

export interface Connection {
  /** Takes anything: what is not a message of the protocol is dropped. */
  receive(message: unknown): void;
  /** Cancels the work that the window had asked for. */
  close(): void;
}

async function answer(name: string, rawInput: unknown, call: Call): Promise<unknown> {
  const method = METHOD_TABLE.get(name);
  if (!method) throw new Error(`There is no method "${name}"`);
  const input = parseOrRefuse(method.input, rawInput);
  const { studio } = call;
  if (method.changes) return studio.inTurn(async () => method.answer(input, call)).finally(() => studio.announce());
  // It starts in its turn, so that it sees the edits before it, but keeps nobody waiting for its end.
  const [started] = await studio.inTurn(() => [method.answer(input, call)]);
  return started;
}

/** Serves one window, whatever the transport. */
export function connectWindow(studio: Studio, send: (message: ServiceMessage) => void): Connection {
  const underWay = new Map<number, AbortController>();
  let isOpen = true;
  const sendIfOpen = (message: ServiceMessage): void => {
    if (isOpen) send(message);
  };
  const stopListening = studio.listen((state) => sendIfOpen({ state }));
  studio.preview = undefined;

  async function serve(id: number, method: string, input: unknown): Promise<void> {
    const controller = new AbortController();
    underWay.set(id, controller);
    try {
      const call: Call = { studio, signal: controller.signal, onProgress: (progress) => sendIfOpen({ id, progress }) };
      sendIfOpen({ id, result: await answer(method, input, call) });
    } catch (error) {
      sendIfOpen({ id, failure: failureOf(error) });
    } finally {
      underWay.delete(id);
    }
  }

  return {
    receive(raw) {
      const { data: message } = windowMessage.safeParse(raw);
      if (!message || !isOpen) return;
      if ('cancel' in message) underWay.get(message.cancel)?.abort();
      else void serve(message.id, message.method, message.input);
    },
    close() {
      isOpen = false;
      stopListening();
      for (const controller of underWay.values()) controller.abort();
    },
  };
}
