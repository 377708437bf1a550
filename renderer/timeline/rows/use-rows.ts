import { useEffect, useMemo, useState } from 'react';
import type { ActualDay } from '../../../core/service/timeline/actual.ts';
import type { TimelineRow } from '../../../core/service/timeline/rows.ts';
import { useDocument } from '../../document/index.ts';
import { type OutputOf, type QueryState, useQuery } from '../../service/index.ts';
import { useEverybody, useFinishedRun, useListingInput, usePeople, useVariantInput } from '../state.ts';

const PAGE_ROWS = 60;
/** Most edits are planned for everybody within this, and need no first aid for the rows in sight. */
const PATIENCE_MS = 200;

export type Page = QueryState<OutputOf<'timelinePage'>>;

/** The page that holds row `first`, with one before it and two after, so that scrolling stays ahead of the eye. */
export function usePage(first: number): Page {
  const offset = Math.max(0, Math.floor(first / PAGE_ROWS) - 1) * PAGE_ROWS;
  return useEverybody('timelinePage', { ...useListingInput(), offset, count: 4 * PAGE_ROWS });
}

/** Whether the page is of an older document, and not just of another scroll position or filter. */
function useOutdated({ stale }: Page): boolean {
  const { variant, seed } = useVariantInput();
  const version = JSON.stringify([variant, seed, useDocument((state) => state.editCount)]);
  const [answered, setAnswered] = useState(version);
  const [overdue, setOverdue] = useState(false);
  if (!stale && answered !== version) setAnswered(version);
  const behind = stale && answered !== version;
  useEffect(() => {
    const timer = setTimeout(() => setOverdue(behind), behind ? PATIENCE_MS : 0);
    return () => clearTimeout(timer);
  }, [behind]);
  return behind && overdue;
}

interface RowInSight {
  index: number;
  row: TimelineRow;
  stale: boolean;
}

/** During a gesture, and while everybody is being planned again, these few are planned on the spot. */
export function useRowsInSight(page: Page, first: number, count: number): RowInSight[] {
  const { rows = [], offset = 0 } = page.data ?? {};
  const start = Math.max(first, offset);
  const paged = rows.slice(start - offset, Math.max(0, first + count - offset));
  const gesturing = useDocument((state) => state.previewed !== undefined);
  const outdated = useOutdated(page);
  const fresh = usePeople(outdated || gesturing ? paged.map((row) => row.schedule.id) : []);
  const usable = gesturing || !fresh.stale ? fresh.data : undefined;
  return paged.map((row, at) => {
    const replanned = usable?.find(({ schedule }) => schedule.id === row.schedule.id);
    return { index: start + at, row: replanned ?? row, stale: outdated && !replanned };
  });
}

/** What these people did in the active run, by id. */
export function useActualDays(agents: string[]): Map<string, ActualDay> {
  const run = useFinishedRun()?.id;
  const { data } = useQuery('timelineActual', run === undefined ? undefined : { run, agents }, { ignoreEdits: true });
  return useMemo(() => new Map(data?.map((day) => [day.record.id, day])), [data]);
}
