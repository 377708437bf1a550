import { describe, expect, it } from 'vitest';
import { matchesKeys } from './keys.ts';

const press = (key: string, code: string, held: Partial<KeyboardEvent> = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

describe('matchesKeys', () => {
  it('takes Ctrl or Command for Mod, and tells undo from redo', () => {
    expect(matchesKeys(press('z', 'KeyZ', { metaKey: true }), 'Mod+Z')).toBe(true);
    expect(matchesKeys(press('Z', 'KeyZ', { ctrlKey: true, shiftKey: true }), 'Mod+Z')).toBe(false);
    expect(matchesKeys(press('Z', 'KeyZ', { ctrlKey: true, shiftKey: true }), 'Mod+Shift+Z')).toBe(true);
    expect(matchesKeys(press('v', 'KeyV', { ctrlKey: true }), 'V')).toBe(false);
  });

  it('goes by the letter on a German keyboard, and by the position on a Russian one', () => {
    expect(matchesKeys(press('z', 'KeyY', { ctrlKey: true }), 'Mod+Z')).toBe(true);
    expect(matchesKeys(press('y', 'KeyZ', { ctrlKey: true }), 'Mod+Z')).toBe(false);
    expect(matchesKeys(press('я', 'KeyZ', { ctrlKey: true }), 'Mod+Z')).toBe(true);
  });

  it('reads digits and signs whatever Shift makes of them', () => {
    expect(matchesKeys(press('!', 'Digit1', { shiftKey: true }), 'Shift+1')).toBe(true);
    expect(matchesKeys(press('?', 'Slash', { shiftKey: true }), '?')).toBe(true);
    expect(matchesKeys(press('+', 'Equal', { ctrlKey: true, shiftKey: true }), 'Mod++')).toBe(true);
  });
});
