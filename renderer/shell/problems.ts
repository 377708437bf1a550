import { useEffect } from 'react';
import { create } from 'zustand';
import type { Problem } from '../../core/scenario/problem.ts';
import { useVariantId } from '../document/index.ts';
import { useQuery } from '../service/index.ts';

interface Problems {
  /** Errors first. */
  problems: Problem[];
  /** They are of the document as it was before the last edit. */
  stale: boolean;
  /** Why the checks could not run. */
  fault?: string;
}

const NONE: Problem[] = [];

/** The active variant's problems, checked once for the whole window. */
export const useProblems = create<Problems>(() => ({ problems: NONE, stale: true }));

export const errorCount = ({ problems }: Problems): number =>
  problems.filter(({ severity }) => severity === 'error').length;

export function ProblemWatcher(): null {
  const { data, stale, error } = useQuery('problems', { variant: useVariantId() });
  useEffect(() => useProblems.setState({ problems: data ?? NONE, stale, fault: error }), [data, stale, error]);
  return null;
}
