import { useEffect, useMemo, useState } from 'react';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { useClock, useVariantScenario } from '../document/index.ts';
import { call } from '../service/calls.ts';
import { showError } from '../ui/index.ts';
import { framesOfRun, type RunFrames } from './run-frames.ts';

/** The scenario as it was run, so that people walk round the walls of that time. Undefined while it is fetched. */
export function useRunScenario(run: RunInfo | undefined): Scenario | undefined {
  const current = useVariantScenario(run?.variant ?? '');
  const [fetched, setFetched] = useState<{ run: string; scenario: Scenario }>();
  const wanted = run?.outOfDate ? run.id : undefined;
  useEffect(() => {
    if (wanted) call('runScenario', { run: wanted }).then((scenario) => setFetched({ run: wanted, scenario }), showError);
  }, [wanted]);
  if (!wanted) return current;
  return fetched?.run === wanted ? fetched.scenario : undefined;
}

export interface Playback {
  frames: RunFrames;
  /** Fires whenever the frame on show may have changed. */
  subscribe(listener: () => void): () => void;
}

export function usePlayback(run: RunInfo): Playback {
  const { id } = run;
  const chunkCount = run.chunkSpans.length;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new chunk may be the one that the clock is in
  return useMemo(() => {
    const frames = framesOfRun(id);
    const subscribe = (listener: () => void): (() => void) => {
      const stops = [frames.subscribe(listener), useClock.subscribe(listener)];
      return () => {
        for (const stop of stops) stop();
      };
    };
    return { frames, subscribe };
  }, [id, chunkCount]);
}
