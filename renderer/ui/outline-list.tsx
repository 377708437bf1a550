import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronRight } from 'lucide-react';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { Swatch, ToneIcon } from './feedback.tsx';
import { SearchField } from './fields.tsx';
import { ContextMenu, type MenuItem } from './menu.tsx';
import { type OutlineItem, type OutlineRow, outlineRows, selectionAfter, unfoldedTo } from './outline-rows.ts';
import './outline-list.css';

const ROW_PIXELS = 28;

interface OutlineListProps {
  label: string;
  items: readonly OutlineItem[];
  selected: readonly string[];
  onSelect(ids: string[]): void;
  /** A double-click, or Enter. */
  onActivate?(id: string): void;
  menu?(id: string): MenuItem[];
  /** Beside the search field. */
  actions?: ReactNode;
  searchable?: boolean;
  /** Shown when there are no items. */
  empty?: ReactNode;
}

function RowFace({ row: { item, open } }: { row: OutlineRow }): ReactElement {
  return (
    <>
      <span className="ui-outline-fold" data-fold={open}>
        {open !== undefined && <ChevronRight size={12} />}
      </span>
      {item.icon && <item.icon size={14} className="ui-outline-icon" style={{ color: item.colour }} />}
      {item.colour && !item.icon && <Swatch colour={item.colour} />}
      <span className="truncate grow" title={item.label}>
        {item.label}
      </span>
      {item.problem && <ToneIcon tone={item.problem} />}
      {item.detail && <span className="ui-outline-detail truncate">{item.detail}</span>}
      {item.actions && <span className="ui-outline-actions">{item.actions}</span>}
    </>
  );
}

/** A searchable tree that draws only the rows in sight. */
export function OutlineList(props: OutlineListProps): ReactElement {
  const { label, items, selected, onSelect, onActivate, menu, searchable = true } = props;
  const [query, setQuery] = useState('');
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [cursorId, setCursorId] = useState<string>();
  const anchorId = useRef<string>(undefined);
  const scroller = useRef<HTMLDivElement>(null);
  const treeId = useId();
  const rows = useMemo(() => outlineRows(items, toggled, query), [items, toggled, query]);
  const selectedIds = useMemo(() => new Set(selected), [selected]);
  const indexOf = (id: string | undefined): number => rows.findIndex((row) => row.item.id === id);
  const cursor = indexOf(cursorId);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PIXELS,
    overscan: 8,
  });

  const soleSelected = selected.length === 1 ? selected[0] : undefined;
  const [revealed, setRevealed] = useState<string>();
  if (soleSelected !== revealed) {
    setRevealed(soleSelected);
    if (soleSelected !== undefined) {
      anchorId.current = soleSelected;
      setCursorId(soleSelected);
      setToggled(unfoldedTo(items, toggled, soleSelected));
    }
  }
  useEffect(() => {
    if (cursor >= 0) list.scrollToIndex(cursor);
  }, [cursor, list]);

  function fold(id: string): void {
    const next = new Set(toggled);
    if (!next.delete(id)) next.add(id);
    setToggled(next);
  }

  function moveTo(index: number, event: MouseEvent | KeyboardEvent): void {
    const item = rows[index]?.item;
    if (!item) return;
    setCursorId(item.id);
    if (item.heading) return;
    if (!event.shiftKey) anchorId.current = item.id;
    const click = {
      index,
      anchor: indexOf(anchorId.current),
      range: event.shiftKey,
      toggle: event.ctrlKey || event.metaKey,
    };
    onSelect(selectionAfter(rows, selected, click));
  }

  function onClick(index: number, event: MouseEvent): void {
    const target = event.target as Element;
    if (target.closest('.ui-outline-actions') || !event.currentTarget.contains(target)) return;
    if (rows[index].item.heading || target.closest('[data-fold]')) fold(rows[index].item.id);
    else moveTo(index, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const row: OutlineRow | undefined = rows[cursor];
    const moves: Record<string, number> = { ArrowDown: cursor + 1, ArrowUp: cursor - 1, Home: 0, End: rows.length - 1 };
    if (event.key in moves) moveTo(moves[event.key], event);
    else if (row && (event.key === 'ArrowLeft' || event.key === 'ArrowRight')) {
      if (row.open === (event.key === 'ArrowLeft')) fold(row.item.id);
    } else if (row && event.key === 'Enter') (row.item.heading ? fold : onActivate)?.(row.item.id);
    else return;
    event.preventDefault();
  }

  function onContextMenu(event: MouseEvent): void {
    const index = Number((event.target as Element).closest<HTMLElement>('[data-index]')?.dataset.index ?? cursor);
    const item = rows[index]?.item;
    if (!item || !menu?.(item.id).some(Boolean)) event.preventDefault();
    else if (selectedIds.has(item.id)) setCursorId(item.id);
    else moveTo(index, event);
  }

  const inSight = list.getVirtualItems();
  return (
    <div className="ui-outline">
      {(searchable || props.actions) && (
        <div className="ui-outline-head">
          {searchable && <SearchField label={`Search ${label.toLowerCase()}`} value={query} onChange={setQuery} />}
          {props.actions}
        </div>
      )}
      {rows.length === 0 && (query ? <p className="ui-outline-none">Nothing matches “{query}”.</p> : props.empty)}
      <ContextMenu items={() => (cursorId === undefined ? [] : (menu?.(cursorId) ?? []))}>
        <div
          ref={scroller}
          className="ui-outline-tree"
          role="tree"
          hidden={rows.length === 0}
          tabIndex={0}
          aria-label={label}
          aria-multiselectable
          aria-activedescendant={inSight.some(({ index }) => index === cursor) ? `${treeId}-${cursor}` : undefined}
          onKeyDown={onKeyDown}
          onContextMenu={onContextMenu}
        >
          <div style={{ height: list.getTotalSize() }}>
            {inSight.map(({ index, start }) => {
              const { item, depth, open } = rows[index];
              return (
                // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree holds the focus and the keys
                <div
                  key={item.id}
                  id={`${treeId}-${index}`}
                  role="treeitem"
                  className="ui-outline-row"
                  aria-level={depth + 1}
                  aria-expanded={open}
                  aria-selected={selectedIds.has(item.id)}
                  data-index={index}
                  data-heading={item.heading || undefined}
                  data-cursor={index === cursor || undefined}
                  style={{ top: start, paddingLeft: 2 + depth * 10 }}
                  onClick={(event) => onClick(index, event)}
                  onDoubleClick={() => item.heading || onActivate?.(item.id)}
                >
                  <RowFace row={rows[index]} />
                </div>
              );
            })}
          </div>
        </div>
      </ContextMenu>
    </div>
  );
}
