import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../core/common/input-error.ts';
import type { Progress } from '../../core/service/protocol.ts';
import { useDocument } from '../document/document-store.ts';
import { ask, followsGestures, type InputOf, isCancelled, type OutputOf, type QueryName } from './client.ts';

export interface QueryState<Output> {
  /** The last answer, which is kept while a newer one is on its way. */
  data: Output | undefined;
  error: string | undefined;
  /** An answer to the present document and input is still on its way. */
  stale: boolean;
  progress: Progress | undefined;
}

export interface QueryOptions {
  /** For an answer that no edit can change, such as one about a run. */
  ignoreEdits?: boolean;
}

interface Answer<Output> {
  key?: string;
  data?: Output;
  error?: string;
}

/** Answers `input` (small, and JSON), again after every edit. Asks nothing while `input` is undefined. */
export function useQuery<Name extends QueryName>(
  name: Name,
  input: InputOf<Name> | undefined,
  { ignoreEdits }: QueryOptions = {},
): QueryState<OutputOf<Name>> {
  const isInstant = followsGestures(name);
  const version = useDocument((state) =>
    ignoreEdits || input === undefined ? 0 : state.editCount + (isInstant ? state.previewCount : 0),
  );
  const key = input === undefined ? undefined : JSON.stringify([name, input, version]);
  const [answer, setAnswer] = useState<Answer<OutputOf<Name>>>({});
  const [progress, setProgress] = useState<Progress>();
  const latestInput = useRef(input);
  latestInput.current = input;
  const underWay = useRef<Promise<unknown>>(undefined);

  useEffect(() => {
    const asked = latestInput.current;
    if (asked === undefined) return;
    const controller = new AbortController();
    const run = async (): Promise<void> => {
      if (controller.signal.aborted) return;
      try {
        // A quick answer is let through even if it is overtaken, or a steady drag would never show one.
        const data = await ask(name, asked, {
          signal: isInstant ? undefined : controller.signal,
          onProgress: setProgress,
        });
        setAnswer({ key, data });
      } catch (error) {
        if (!isCancelled(error)) setAnswer({ key, error: messageOf(error) });
      }
      setProgress(undefined);
    };
    underWay.current = underWay.current ? underWay.current.then(run) : run();
    return () => controller.abort();
  }, [name, key, isInstant]);

  if (key === undefined) return { data: undefined, error: undefined, stale: false, progress: undefined };
  return { data: answer.data, error: answer.error, stale: answer.key !== key, progress };
}
