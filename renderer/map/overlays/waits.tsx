import type { ReactElement } from 'react';
import { useEffect } from 'react';
import { create } from 'zustand';
import { useDocument } from '../../document/index.ts';
import type { QueryState } from '../../service/index.ts';

interface Wait {
  label: string;
  error?: string;
}

const useWaits = create<Wait[]>(() => []);

/** An overlay lives on the canvas, so it leaves it to `Waits` to say that it is being worked out, or cannot be. */
export function useReportedWait(label: string, { stale, error }: QueryState<unknown>): void {
  useEffect(() => {
    if (!stale && !error) return undefined;
    const wait = { label, error };
    useWaits.setState((waits) => [...waits, wait], true);
    return () => useWaits.setState((waits) => waits.filter((other) => other !== wait), true);
  }, [label, stale, error]);
}

export function Waits(): ReactElement[] {
  const isDragging = useDocument((state) => state.previewed !== undefined);
  return useWaits()
    .filter(({ error }) => error || !isDragging)
    .map(({ label, error }) => (
      <p key={label} className="map-waiting floating muted">
        {label}: {error ?? 'working it out…'}
      </p>
    ));
}
