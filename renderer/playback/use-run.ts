import { useEffect, useMemo, useState } from 'react';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { useClock, useDocument, useVariantScenario } from '../document/index.ts';
import { call } from '../service/calls.ts';
import { showError } from '../ui/index.ts';
import { framesOfRun, type RunFrames } from './run-frames.ts';

/** The scenario as it was run, so that people walk round the walls of that time. Undefined while it is fetched. */
export function useRunScenario(run: RunInfo | undefined): Scenario | undefined {
  const current = useVariantScenario(run?.variant ?? '');
  const [fetched, setFetched] = useState<{ run: string; scenario: Scenario }>();
  const wanted = run?.outOfDate ? run.id : undefined;
  useEffect(() => {
    if (wanted)
      call('runScenario', { run: wanted }).then((scenario) => setFetched({ run: wanted, scenario }), showError);
  }, [wanted]);
  if (!wanted) return current;
  return fetched?.run === wanted ? fetched.scenario : undefined;
}

export interface Playback {
  frames: RunFrames;
  /** Fires whenever the frame on show may have changed. */
  subscribe(listener: () => void): () => void;
}

export function usePlayback({ id }: RunInfo): Playback {
  return useMemo(() => {
    const frames = framesOfRun(id);
    const subscribe = (listener: () => void): (() => void) => {
      // A run that is being made may gain the chunk that the clock is in.
      const onGrowth = useDocument.subscribe(({ studio }, before) => studio !== before.studio && listener());
      const stops = [frames.subscribe(listener), useClock.subscribe(listener), onGrowth];
      return () => {
        for (const stop of stops) stop();
      };
    };
    return { frames, subscribe };
  }, [id]);
}
