import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef } from 'react';
import { clamp } from '../../../core/common/numbers.ts';
import type { ActualDay } from '../../../core/service/timeline/actual.ts';
import type { TimelineRow } from '../../../core/service/timeline/rows.ts';
import { togglePinned } from '../../document/index.ts';
import { ask, useQuery } from '../../service/index.ts';
import { attempt, useSize } from '../../ui/index.ts';
import { selectPerson, useListingInput, useSelectedPerson } from '../state.ts';
import { LANE_PIXELS, PersonRow } from './person-row.tsx';
import { type Page, useRowsInSight } from './use-rows.ts';
import type { TimeScale } from './zoom.ts';

const SPARE_ROWS = 4;
/** Browsers cut off taller elements. Past this, a pixel of the scroll bar stands for more than one of the list. */
const TALLEST_PIXELS = 16_000_000;

export interface Scroll {
  /** In pixels of the list. */
  top: number;
  /** The first row in sight, or a little before it. */
  first: number;
}

interface RowListProps {
  page: Page;
  scale: TimeScale;
  rowHeight: number;
  scroll: Scroll;
  onScroll(scroll: Scroll): void;
  actual: Map<string, ActualDay>;
  /** The selected person, as planned on the spot. */
  chosen?: TimelineRow;
}

/** Draws only the rows in sight. All have one height, but for the selected one, which is unfolded. */
export function RowList({ page, scale, rowHeight, scroll, onScroll, actual, chosen }: RowListProps): ReactElement {
  const listId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [frameRef, { height }] = useSize();
  const input = useListingInput();
  const selected = useSelectedPerson();
  const people = page.data?.people ?? 0;
  const inPage = page.data?.rows.findIndex((row) => row.schedule.id === selected) ?? -1;
  const located = useQuery(
    'timelineIndex',
    selected === undefined || inPage >= 0 ? undefined : { ...input, agent: selected },
  );
  const lastIndex = useRef(-1);
  if (selected === undefined) lastIndex.current = -1;
  else if (inPage >= 0) lastIndex.current = inPage + (page.data?.offset ?? 0);
  else if (!located.stale) lastIndex.current = located.data ?? -1;
  const index = lastIndex.current;

  const lanePixels = index < 0 ? 0 : (chosen?.schedule.visits.length ?? 0) * LANE_PIXELS;
  const listPixels = people * rowHeight + lanePixels;
  const shrink = listPixels > TALLEST_PIXELS ? (TALLEST_PIXELS - height) / (listPixels - height) : 1;
  const topOf = (row: number): number => row * rowHeight + (row > index ? lanePixels : 0);
  const rows = useRowsInSight(page, scroll.first, Math.ceil((height + lanePixels) / rowHeight) + 2 * SPARE_ROWS);

  useEffect(() => {
    const element = scroller.current;
    if (!element || index < 0) return;
    const top = index * rowHeight;
    const lowest = top + rowHeight + lanePixels - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(lowest, element.scrollTop / shrink)) * shrink;
  }, [index, rowHeight, lanePixels, shrink]);

  function followScroll(): void {
    const top = (scroller.current?.scrollTop ?? 0) / shrink;
    onScroll({ top, first: Math.max(0, Math.floor((top - lanePixels) / rowHeight) - SPARE_ROWS) });
  }

  async function selectRow(wanted: number): Promise<void> {
    const offset = clamp(wanted, 0, people - 1);
    const row =
      page.data?.rows[offset - page.data.offset] ?? (await ask('timelinePage', { ...input, offset, count: 1 })).rows[0];
    if (row) selectPerson(row.schedule.id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const pageRows = Math.max(1, Math.floor(height / rowHeight));
    const moves: Record<string, number> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      PageDown: index + pageRows,
      PageUp: index - pageRows,
      Home: 0,
      End: people - 1,
    };
    if (event.key in moves) void attempt(() => selectRow(moves[event.key]));
    else if (event.key === ' ' && selected !== undefined) togglePinned(selected);
    else return;
    event.preventDefault();
  }

  return (
    <div ref={frameRef} className="timeline-frame">
      <div
        ref={scroller}
        className="timeline-rows"
        role="listbox"
        aria-label="Timeline"
        aria-busy={page.stale}
        aria-activedescendant={rows.some((row) => row.index === index) ? `${listId}-${index}` : undefined}
        tabIndex={0}
        onScroll={followScroll}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: Math.min(TALLEST_PIXELS, listPixels) }}>
          {rows.map(({ index: at, row, stale }) => {
            const isChosen = row.schedule.id === chosen?.schedule.id;
            return (
              <PersonRow
                key={row.schedule.id}
                elementId={`${listId}-${at}`}
                row={isChosen ? chosen : row}
                actual={actual.get(row.schedule.id)}
                scale={scale}
                top={topOf(at) - scroll.top * (1 - shrink)}
                height={rowHeight}
                selected={row.schedule.id === selected}
                unfolded={isChosen}
                stale={stale && !isChosen}
              />
            );
          })}
        </div>
      </div>
    </div>
  );
}
