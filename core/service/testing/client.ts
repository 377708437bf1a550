import { onTestFinished } from 'vitest';
import { deltaBetween } from '../../scenario/delta.ts';
import { connectWindow } from '../connection.ts';
import { errorOf, type ServiceMessage, type StudioState, type WindowMessage } from '../protocol.ts';
import { Studio, type StudioOptions } from '../studio.ts';

/** Speaks the protocol as the window does. */
export class Client {
  state: StudioState;
  send: (message: WindowMessage) => void;
  private readonly pending = new Map();
  private lastId = 0;

  receive(message: ServiceMessage) {
    if ('state' in message) this.state = message.state;
    else if ('failure' in message) this.pending.get(message.id).reject(errorOf(message.failure));
    else if ('progress' in message) this.pending.get(message.id).onProgress?.(() => this.send({ cancel: message.id }));
    else this.pending.get(message.id).resolve(message.result);
  }

  call(method: string, input: object = {}, onProgress?: (cancel: () => void) => void) {
    const id = ++this.lastId;
    return new Promise<never>((resolve, reject) => {
      this.pending.set(id, { resolve, reject, onProgress });
      this.send({ id, method, input });
    });
  }

  get variant() {
    return this.state.project.activeVariant;
  }

  scenario() {
    return this.call('scenario', { variant: this.variant });
  }

  async edit(change: object) {
    const before: object = await this.scenario();
    await this.call('edit', { variant: this.variant, delta: deltaBetween(before, { ...before, ...change }) });
  }

  /** Calls a method with a path, as if the user had picked it. */
  async withPath(method: string, path: string, rest = {}) {
    return this.call(method, {
      path: await this.call('choosePath', { purpose: 'open', extensions: [], typed: path }),
      ...rest,
    });
  }
}

export async function startStudio(dataFolder: string, options: Partial<StudioOptions> = {}) {
  const studio = new Studio({ dataFolder, ...options });
  const client = new Client();
  client.send = connectWindow(studio, (message) => client.receive(message)).receive;
  onTestFinished(() => studio.stop());
  await studio.start();
  return { studio, client };
}
