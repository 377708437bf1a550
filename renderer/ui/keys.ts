const IS_MAC = typeof navigator !== 'undefined' && /Mac/.test(navigator.platform);

const KEY_LABELS = new Map([
  ['Mod', IS_MAC ? '⌘' : 'Ctrl'],
  ['Alt', IS_MAC ? '⌥' : 'Alt'],
  ['Escape', 'Esc'],
  ['Delete', 'Del'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
]);

const partsOf = (keys: string): string[] => keys.split(/\+(?=.)/);

export const keyLabels = (keys: string): string[] => partsOf(keys).map((part) => KEY_LABELS.get(part) ?? part);

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matchesKeys(press: KeyPress, keys: string): boolean {
  const modifiers = partsOf(keys);
  const key = modifiers.pop() ?? '';
  if (modifiers.includes('Mod') !== (press.ctrlKey || press.metaKey)) return false;
  if (modifiers.includes('Alt') !== press.altKey) return false;
  // Whether a sign needs Shift depends on the keyboard.
  if (/^[^a-z\d]$/i.test(key)) return press.key === key;
  if (modifiers.includes('Shift') !== press.shiftKey) return false;
  if (/^\d$/.test(key)) return press.code === `Digit${key}` || press.key === key;
  if (key === 'Space') return press.key === ' ';
  const typesLatin = /^[ -~]+$/.test(press.key);
  return typesLatin ? press.key.toLowerCase() === key.toLowerCase() : press.code === `Key${key.toUpperCase()}`;
}

export function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'));
}

/** Dialogs, popovers and menus keep their keys to themselves. */
export function isInOverlay(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('.ui-scrim, .ui-popover, .ui-menu') !== null;
}
