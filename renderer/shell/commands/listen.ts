import { useDocument, useWorkspace } from '../../document/index.ts';
import { isDesktop, onMenuCommand, publishMenu, useJobs } from '../../service/index.ts';
import { type Command, isTyping } from '../../ui/index.ts';
import { isInOverlay, matchesKeys } from '../../ui/keys.ts';
import { perform } from '../../ui/registry.ts';
import { activeView } from '../views.ts';
import { allCommands, byGroup, isAvailable } from './all.ts';
import { CLIPBOARD_COMMANDS, onClipboardEvent } from './editing.ts';

const MENU_DELAY_MS = 150;
const HISTORY_COMMANDS = new Set(['edit.undo', 'edit.redo']);

/** A field keeps the keys that edit text. Once its value is in the document, undo is the document's. */
function belongsToField(field: HTMLElement, command: Command): boolean {
  if (HISTORY_COMMANDS.has(command.id)) return !('settled' in field.dataset);
  return command.id.startsWith('edit.') || command.view !== undefined;
}

function commandFor(event: KeyboardEvent): Command | undefined {
  const view = activeView()?.id;
  const matching = allCommands().filter(
    (command) => command.keys?.some((keys) => matchesKeys(event, keys)) && isAvailable(command),
  );
  return matching.find((command) => command.view && command.view === view) ?? matching.find((command) => !command.view);
}

function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing || isInOverlay(target)) return;
  const modified = event.ctrlKey || event.metaKey;
  const presses = !modified && (event.key === 'Enter' || event.key === ' ') && target.matches('button, a');
  const command = presses ? undefined : commandFor(event);
  if (!command || CLIPBOARD_COMMANDS.has(command.id)) return;
  if (isTyping(target)) {
    if (!modified || belongsToField(target, command)) return;
    if ('draft' in target.dataset) target.blur();
  }
  event.preventDefault();
  perform(command);
}

function onMenuChoice(id: string): void {
  const command = allCommands().find((other) => other.id === id);
  const focus = document.activeElement as HTMLElement;
  if (!command) return;
  // No newer interface edits the focused field as its own keys would.
  if (id.startsWith('edit.') && isTyping(focus) && belongsToField(focus, command))
    document.execCommand(id.slice('edit.'.length));
  else if (isAvailable(command)) perform(command);
}

function followWithNativeMenu(): void {
  let [published, timer] = ['', 0];
  function publish(): void {
    const typing = isTyping(document.activeElement);
    const commands = byGroup(allCommands()).flatMap(([, members]) => members);
    const items = commands.flatMap((command) => {
      const { id, title, menu, group, keys } = command;
      const enabled = isAvailable(command) || (typing && id.startsWith('edit.'));
      return menu ? [{ id, title, menu, group, keys: keys?.[0], enabled, checked: command.checked?.() }] : [];
    });
    if (JSON.stringify(items) !== published) publishMenu(items);
    published = JSON.stringify(items);
  }
  function publishSoon(): void {
    clearTimeout(timer);
    timer = window.setTimeout(publish, MENU_DELAY_MS);
  }
  for (const store of [useDocument, useWorkspace, useJobs]) store.subscribe(publishSoon);
  for (const type of ['pointerup', 'keyup', 'focusin']) window.addEventListener(type, publishSoon);
  onMenuCommand((id) => {
    onMenuChoice(id);
    publishSoon();
  });
  publish();
}

/** Tabs and menus move the focus by script after a click, which the browser would ring as if a key had moved it. */
function ringFocusForKeysOnly(): void {
  const { dataset } = document.documentElement;
  window.addEventListener('pointerdown', () => Object.assign(dataset, { pointing: '' }), true);
  window.addEventListener('keydown', ({ key }) => /^(Tab|Arrow)/.test(key) && delete dataset.pointing, true);
}

export function listenForCommands(): void {
  ringFocusForKeysOnly();
  window.addEventListener('keydown', onKeyDown);
  for (const type of ['copy', 'cut', 'paste'] as const) document.addEventListener(type, onClipboardEvent);
  if (isDesktop) followWithNativeMenu();
}
