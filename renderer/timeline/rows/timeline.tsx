import { type ReactElement, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { TimeSpan } from '../../../core/common/clock.ts';
import { daySpan, useWorkspace } from '../../document/index.ts';
import { useSize } from '../../ui/index.ts';
import { NoSchedules } from '../no-schedules.tsx';
import {
  MOST_PLANNED_AT_ONCE,
  useFinishedRun,
  useFocusedIds,
  useListing,
  usePeople,
  useSelectedPerson,
} from '../state.ts';
import { Patterns } from './key.tsx';
import { PersonRow, rowPixels } from './person-row.tsx';
import { RowList, type Scroll } from './row-list.tsx';
import { Grid, Marks, Ruler } from './ruler.tsx';
import { TimelineToolbar } from './toolbar.tsx';
import { useActualDays, usePage } from './use-rows.ts';
import { framed, panned, type TimeScale, timeScale, zoomed } from './zoom.ts';
import './timeline.css';

/** As in the style sheet. */
const LABEL_PIXELS = 248;
const SCROLL_BAR_PIXELS = 10;
const TOP: Scroll = { top: 0, first: 0 };

/** Undefined if the wheel should scroll the rows. */
function afterWheel(event: WheelEvent, scale: TimeScale, left: number): TimeSpan | undefined {
  const { deltaX, deltaY } = event;
  if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
    return panned(scale.span, scale.secondsAt(deltaX || deltaY) - scale.span[0]);
  }
  const zooms = event.ctrlKey || event.metaKey || (event.target as Element).matches('.timeline-ruler');
  return zooms ? zoomed(scale.span, Math.exp(-deltaY / 300), scale.secondsAt(event.clientX - left)) : undefined;
}

export function Timeline(): ReactElement {
  const listing = useListing();
  const [scrolled, setScrolled] = useState({ ...TOP, listing });
  const scroll = scrolled.listing === listing ? scrolled : TOP;
  const page = usePage(scroll.first);
  const [zoom, setZoom] = useState<TimeSpan>();
  const [sizeRef, { width }] = useSize();
  const body = useRef<HTMLDivElement>(null);
  const run = useFinishedRun();
  const [first, last] = page.data?.span ?? daySpan();
  const [from, to] = zoom ?? framed([first, Math.max(last, run?.chunkSpans.at(-1)?.[1] ?? last)]);
  const scale = useMemo(
    () => timeScale([from, to], Math.max(1, width - LABEL_PIXELS - SCROLL_BAR_PIXELS)),
    [from, to, width],
  );
  const zoomBy = useCallback((factor?: number) => setZoom(factor ? zoomed(scale.span, factor) : undefined), [scale]);

  const selected = useSelectedPerson();
  const pinnedIds = useWorkspace((state) => state.pinnedAgents);
  const focusedIds = useFocusedIds();
  const focused = usePeople(focusedIds).data ?? [];
  const actual = useActualDays([
    ...focusedIds.slice(0, MOST_PLANNED_AT_ONCE),
    ...(page.data?.rows.map((row) => row.schedule.id) ?? []),
  ]);
  const rowHeight = rowPixels(run !== undefined);
  const pinned = pinnedIds.flatMap((id) => focused.find(({ schedule }) => schedule.id === id) ?? []);

  // React's own wheel listener is passive, and could not keep the page from zooming.
  useEffect(() => {
    const element = body.current;
    function onWheel(event: WheelEvent): void {
      const span = afterWheel(event, scale, (element?.getBoundingClientRect().left ?? 0) + LABEL_PIXELS);
      if (!span) return;
      event.preventDefault();
      setZoom(span);
    }
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [scale]);

  return (
    <div ref={sizeRef} className="timeline">
      <Patterns />
      <TimelineToolbar people={page.data?.people} onZoom={zoomBy} />
      <div ref={body} className="timeline-body">
        {page.data?.people ? (
          <>
            <Grid scale={scale} />
            <Ruler scale={scale} />
            {pinned.length > 0 && (
              <div className="timeline-pinned" role="listbox" aria-label="Pinned people" tabIndex={0}>
                {pinned.map((row) => {
                  const { id } = row.schedule;
                  return (
                    <PersonRow
                      key={id}
                      row={row}
                      actual={actual.get(id)}
                      scale={scale}
                      height={rowHeight}
                      selected={id === selected}
                    />
                  );
                })}
              </div>
            )}
            <RowList
              key={JSON.stringify(listing)}
              page={page}
              scale={scale}
              rowHeight={rowHeight}
              scroll={scroll}
              onScroll={(moved) => setScrolled({ ...moved, listing })}
              actual={actual}
              chosen={focused.find(({ schedule }) => schedule.id === selected)}
            />
            <Marks scale={scale} />
          </>
        ) : (
          <NoSchedules query={page} />
        )}
      </div>
    </div>
  );
}
