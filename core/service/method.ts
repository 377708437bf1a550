import type { ZodType } from 'zod';
import type { Progress } from './protocol.ts';
import type { Studio } from './studio.ts';

export interface Call {
  studio: Studio;
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** Something that the window can ask of the service. Unlike a query, it runs on the main thread. */
export interface Method<Input, Output> {
  /** It takes its turn, and the window gets the new state before the answer. */
  changes: boolean;
  input: ZodType<Input>;
  answer(input: Input, call: Call): Output | Promise<Output>;
}

type Answer<Input, Output> = Method<Input, Output>['answer'];

export function reading<Input, Output>(input: ZodType<Input>, answer: Answer<Input, Output>): Method<Input, Output> {
  return { changes: false, input, answer };
}

export function changing<Input, Output>(input: ZodType<Input>, answer: Answer<Input, Output>): Method<Input, Output> {
  return { changes: true, input, answer };
}
