import type { QUERIES } from '../../core/service/queries/index.ts';
import { receiveState, sendPreview } from '../document/sync.ts';
import { type CallOptions, call, openCalls } from './calls.ts';

export { isCancelled } from '../../core/service/protocol.ts';
export { useConnection } from './calls.ts';

type Queries = typeof QUERIES;
export type QueryName = keyof Queries;
export type InputOf<Name extends QueryName> = Parameters<Queries[Name]['answer']>[0];
export type OutputOf<Name extends QueryName> = Awaited<ReturnType<Queries[Name]['answer']>>;

let instantQueries = new Set<string>();

/** Only these see a gesture while it is under way. */
export const followsGestures = (name: QueryName): boolean => instantQueries.has(name);

/** Resolves once the project that is open, if any, is in the document's stores. */
export async function connect(): Promise<void> {
  await openCalls((state) => void receiveState(state));
  const greeting = await call('greet', {});
  instantQueries = new Set(greeting.instantQueries);
  await receiveState(greeting.state);
}

export function ask<Name extends QueryName>(
  name: Name,
  input: InputOf<Name>,
  options?: CallOptions,
): Promise<OutputOf<Name>> {
  if (followsGestures(name)) sendPreview();
  return call('query', { name, input }, options) as Promise<OutputOf<Name>>;
}
