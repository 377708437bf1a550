import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { matcher } from '../../core/common/search.ts';

export interface OutlineItem {
  /** Unique in the whole outline. */
  id: string;
  label: string;
  icon?: LucideIcon;
  colour?: string;
  /** Faint text at the right, which the search also reads. */
  detail?: string;
  problem?: 'error' | 'warning';
  /** Small icon buttons at the right. Give them commands or menu items too, for the keyboard. */
  actions?: ReactNode;
  children?: OutlineItem[];
  /** A heading over its children: a click folds it, and it cannot be selected. */
  heading?: boolean;
  startsFolded?: boolean;
}

export interface OutlineRow {
  item: OutlineItem;
  depth: number;
  /** Undefined for an item that cannot hold others. */
  open: boolean | undefined;
}

/** The rows on show. `toggled` holds the ids that the user has folded or unfolded; a search unfolds all. */
export function outlineRows(items: readonly OutlineItem[], toggled: ReadonlySet<string>, query: string): OutlineRow[] {
  const rows: OutlineRow[] = [];
  const searching = query.trim() !== '';
  const matches = matcher(query);

  function add(item: OutlineItem, depth: number, parentMatches: boolean): void {
    const matching = parentMatches || matches(`${item.label} ${item.detail ?? ''}`);
    const open = item.children && (searching || toggled.has(item.id) === Boolean(item.startsFolded));
    const lengthWithItem = rows.push({ item, depth, open });
    if (open) for (const child of item.children ?? []) add(child, depth + 1, matching);
    if (!matching && rows.length === lengthWithItem) rows.pop();
  }

  for (const item of items) add(item, 0, !searching);
  return rows;
}

function ancestorsOf(items: readonly OutlineItem[], id: string): OutlineItem[] | undefined {
  for (const item of items) {
    if (item.id === id) return [];
    const below = item.children && ancestorsOf(item.children, id);
    if (below) return [item, ...below];
  }
  return undefined;
}

/** `toggled`, with everything above the item unfolded. */
export function unfoldedTo(items: readonly OutlineItem[], toggled: ReadonlySet<string>, id: string): Set<string> {
  const next = new Set(toggled);
  for (const ancestor of ancestorsOf(items, id) ?? []) {
    if (ancestor.startsFolded) next.add(ancestor.id);
    else next.delete(ancestor.id);
  }
  return next;
}

/** The selection after a click on `rows[index]`: Shift takes the range from `anchor`, and Ctrl toggles one. */
export function selectionAfter(
  rows: readonly OutlineRow[],
  selected: readonly string[],
  click: { index: number; anchor: number; range: boolean; toggle: boolean },
): string[] {
  const { id } = rows[click.index].item;
  if (click.toggle) return selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id];
  if (!click.range || click.anchor < 0) return [id];
  const spanned = rows.slice(Math.min(click.anchor, click.index), Math.max(click.anchor, click.index) + 1);
  return spanned.filter((row) => !row.item.heading).map((row) => row.item.id);
}
