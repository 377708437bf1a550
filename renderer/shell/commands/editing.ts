import { ClipboardPaste, Copy, CopyPlus, Redo2, Scissors, Trash2, Undo2 } from 'lucide-react';
import { getSelection, redo, select, undo, useDocument } from '../../document/index.ts';
import { attempt, type Command, isTyping, type ViewEditing } from '../../ui/index.ts';
import { isInOverlay } from '../../ui/keys.ts';
import { activeView } from '../views.ts';

const editing = (): ViewEditing => activeView()?.editing ?? {};

/** For the menu's Paste, where the page may not read the system's clipboard. */
let lastCopied = '';

function take(cut: boolean): string | undefined {
  const text = editing().copy?.();
  if (text === undefined) return undefined;
  lastCopied = text;
  if (cut) void attempt(() => editing().remove?.());
  return text;
}

async function takeByMenu(cut: boolean): Promise<void> {
  const text = take(cut);
  if (text !== undefined) await navigator.clipboard.writeText(text).catch(() => {});
}

async function pasteByMenu(): Promise<void> {
  await editing().paste?.(await navigator.clipboard.readText().catch(() => lastCopied));
}

/** The clipboard's keys arrive as these events, which need no permission. */
export function onClipboardEvent(event: ClipboardEvent): void {
  const focus = document.activeElement;
  if (event.defaultPrevented || isTyping(focus) || isInOverlay(focus) || !event.clipboardData) return;
  if (event.type === 'paste') {
    const pasted = event.clipboardData.getData('text/plain');
    void attempt(() => editing().paste?.(pasted));
    return;
  }
  const text = window.getSelection()?.toString() ? undefined : take(event.type === 'cut');
  if (text === undefined) return;
  event.clipboardData.setData('text/plain', text);
  event.preventDefault();
}

export const CLIPBOARD_COMMANDS = new Set(['edit.cut', 'edit.copy', 'edit.paste']);

const history = { group: 'History', menu: 'Edit' } as const;
const inView = (ability: keyof ViewEditing): Pick<Command, 'group' | 'menu' | 'enabled' | 'run'> => ({
  group: 'Edit',
  menu: 'Edit',
  enabled: () => editing()[ability] !== undefined,
  run: () => editing()[ability]?.(''),
});

export const EDITING_COMMANDS: Command[] = [
  {
    id: 'edit.undo',
    title: 'Undo',
    keys: ['Mod+Z'],
    icon: Undo2,
    ...history,
    enabled: () => useDocument.getState().past.length > 0,
    run: undo,
  },
  {
    id: 'edit.redo',
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    icon: Redo2,
    ...history,
    enabled: () => useDocument.getState().future.length > 0,
    run: redo,
  },
  { id: 'edit.cut', title: 'Cut', keys: ['Mod+X'], icon: Scissors, ...inView('copy'), run: () => takeByMenu(true) },
  { id: 'edit.copy', title: 'Copy', keys: ['Mod+C'], icon: Copy, ...inView('copy'), run: () => takeByMenu(false) },
  { id: 'edit.paste', title: 'Paste', keys: ['Mod+V'], icon: ClipboardPaste, ...inView('paste'), run: pasteByMenu },
  { id: 'edit.duplicate', title: 'Duplicate', keys: ['Mod+D'], icon: CopyPlus, ...inView('duplicate') },
  { id: 'edit.delete', title: 'Delete', keys: ['Delete', 'Backspace'], icon: Trash2, ...inView('remove') },
  { id: 'edit.selectAll', title: 'Select all', keys: ['Mod+A'], ...inView('selectAll') },
  {
    id: 'edit.deselect',
    title: 'Clear the selection',
    group: 'Edit',
    keys: ['Escape'],
    enabled: () => getSelection().length > 0,
    run: () => select([]),
  },
];
