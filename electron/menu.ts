import { Menu, type MenuItemConstructorOptions } from 'electron';
import { z } from 'zod';
import type { MenuCommand } from '../core/service/protocol.ts';

export const menuCommandsSchema: z.ZodType<MenuCommand[]> = z
  .array(
    z.object({
      id: z.string(),
      title: z.string(),
      menu: z.string(),
      group: z.string().optional(),
      keys: z.string().optional(),
      enabled: z.boolean().optional(),
      checked: z.boolean().optional(),
    }),
  )
  .max(500);

const IS_MAC = process.platform === 'darwin';
const FIRST_MENUS = ['File', 'Edit', 'View'];
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

/** On macOS, text fields get the clipboard through these roles only. */
const CLIPBOARD: MenuItemConstructorOptions[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];
const SYSTEM_ITEMS = new Map<string, MenuItemConstructorOptions[]>([
  ['File', [{ role: IS_MAC ? 'close' : 'quit' }]],
  ['Edit', IS_MAC ? CLIPBOARD : []],
  ['View', [{ role: 'togglefullscreen' }]],
]);

/** macOS cannot show a key without also taking it, which would swallow plain letters in text fields. */
function acceleratorOf(keys: string | undefined): string | undefined {
  if (!keys || (IS_MAC && !keys.startsWith('Mod+'))) return undefined;
  return keys
    .replace('Mod', 'CmdOrCtrl')
    .replace('Arrow', '')
    .replace(/\+\+$|^\+$/, (plus) => `${plus.slice(1)}Plus`);
}

function itemsOf(commands: MenuCommand[], run: (id: string) => void): MenuItemConstructorOptions[] {
  return commands.flatMap(({ id, title, group, keys, enabled, checked }, index) => [
    ...(index > 0 && group !== commands[index - 1].group ? [SEPARATOR] : []),
    {
      id,
      label: title.replaceAll('&', '&&'),
      type: checked === undefined ? 'normal' : 'checkbox',
      checked,
      enabled: enabled !== false,
      accelerator: acceleratorOf(keys),
      // The page handles its own keys.
      registerAccelerator: false,
      click: () => run(id),
    },
  ]);
}

/** The native menus are the window's own list of commands. */
export function showMenus(commands: MenuCommand[], run: (id: string) => void): void {
  const names = [...new Set([...FIRST_MENUS, ...commands.map(({ menu }) => menu)])];
  const menus = [...names.filter((name) => name !== 'Help'), ...names.filter((name) => name === 'Help')].map((name) => {
    const own = itemsOf(
      commands.filter(({ menu }) => menu === name),
      run,
    );
    const system = SYSTEM_ITEMS.get(name) ?? [];
    return { label: name, submenu: [...own, ...(own.length > 0 && system.length > 0 ? [SEPARATOR] : []), ...system] };
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate([...(IS_MAC ? [{ role: 'appMenu' } as const] : []), ...menus]));
}
