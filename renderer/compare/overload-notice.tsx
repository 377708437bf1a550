import type { ReactElement } from 'react';
import { overloadedInWords } from '../../core/analysis/findings.ts';
import { useSeed, useVariantId } from '../document/index.ts';
import { useQuery } from '../service/index.ts';
import { Notice } from '../ui/index.ts';

/** For a view that rests on the active variant's schedules alone. */
export function OverloadNotice(): ReactElement | null {
  const { data } = useQuery('overloads', { variant: useVariantId(), seed: useSeed() });
  if (!data?.length) return null;
  return (
    <Notice tone="warning">
      These figures are from schedules, which overload {overloadedInWords(data)}. In a crowd people would wait there, or
      go elsewhere.
    </Notice>
  );
}
