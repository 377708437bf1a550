import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import { DropdownMenu, ContextMenu as RadixContextMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { keyLabels } from './keys.ts';
import { findCommand, isEnabled } from './registry.ts';
import { attempt } from './toast.tsx';
import './overlay.css';

interface MenuAction {
  label: string;
  icon?: LucideIcon;
  keys?: string;
  detail?: string;
  checked?: boolean;
  disabled?: boolean;
  danger?: boolean;
  run?(): unknown;
  /** Makes it a submenu. */
  items?: MenuItem[];
}

/** `false` and `undefined` are left out, so that an item can be written `condition && {…}`. */
export type MenuItem = MenuAction | { command: string } | { heading: string } | 'separator' | false | undefined;

/** A function is called each time the menu opens. */
type MenuItems = MenuItem[] | (() => MenuItem[]);
type Parts = typeof DropdownMenu | typeof RadixContextMenu;

function actionOf(id: string): MenuAction | undefined {
  const command = findCommand(id);
  if (!command) return undefined;
  const { title, icon, keys, run } = command;
  return { label: title, icon, keys: keys?.[0], run, checked: command.checked?.(), disabled: !isEnabled(command) };
}

function Action({ action, parts }: { action: MenuAction; parts: Parts }): ReactElement {
  const Icon = action.checked ? Check : action.icon;
  const face = (
    <>
      <span className="ui-menu-icon">{Icon && <Icon size={14} />}</span>
      <span className="truncate">{action.label}</span>
      <span className="ui-menu-detail" aria-hidden={Boolean(action.keys)}>
        {action.keys ? keyLabels(action.keys).join(' ') : action.detail}
      </span>
    </>
  );
  const common = { className: 'ui-menu-item', disabled: action.disabled, 'data-danger': action.danger || undefined };
  if (action.items) {
    return (
      <parts.Sub>
        <parts.SubTrigger {...common}>
          {face}
          <ChevronRight size={14} />
        </parts.SubTrigger>
        <parts.Portal>
          <parts.SubContent className="ui-menu" sideOffset={4} alignOffset={-4}>
            <Items items={action.items} parts={parts} />
          </parts.SubContent>
        </parts.Portal>
      </parts.Sub>
    );
  }
  const checkable = action.checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': action.checked };
  return (
    <parts.Item {...common} {...checkable} onSelect={() => action.run && attempt(action.run)}>
      {face}
    </parts.Item>
  );
}

function entry(item: MenuItem, key: number, parts: Parts): ReactElement | undefined {
  if (!item) return undefined;
  if (item === 'separator') return <parts.Separator key={key} className="ui-menu-separator" />;
  if ('heading' in item) {
    return (
      <parts.Label key={key} className="ui-menu-heading">
        {item.heading}
      </parts.Label>
    );
  }
  const action = 'command' in item ? actionOf(item.command) : item;
  return action && <Action key={key} action={action} parts={parts} />;
}

function Items({ items, parts }: { items: MenuItems; parts: Parts }): ReactElement {
  return <>{(typeof items === 'function' ? items() : items).map((item, index) => entry(item, index, parts))}</>;
}

interface MenuProps {
  items: MenuItems;
  /** The button that opens it; for a context menu, the element that is right-clicked. */
  children: ReactElement;
}

export function Menu({ items, children, align = 'start' }: MenuProps & { align?: 'start' | 'end' }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="ui-menu" align={align} sideOffset={4} collisionPadding={8}>
          <Items items={items} parts={DropdownMenu} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu({ items, children }: MenuProps): ReactElement {
  return (
    <RadixContextMenu.Root modal={false}>
      <RadixContextMenu.Trigger asChild>{children}</RadixContextMenu.Trigger>
      <RadixContextMenu.Portal>
        <RadixContextMenu.Content className="ui-menu" collisionPadding={8}>
          <Items items={items} parts={RadixContextMenu} />
        </RadixContextMenu.Content>
      </RadixContextMenu.Portal>
    </RadixContextMenu.Root>
  );
}
