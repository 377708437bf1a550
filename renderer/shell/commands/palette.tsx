import { Command as List } from 'cmdk';
import { Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { matcher } from '../../../core/common/search.ts';
import { type Command, Keys } from '../../ui/index.ts';
import { perform } from '../../ui/registry.ts';
import { activeView } from '../views.ts';
import { closeDialog } from '../window-state.ts';
import { allCommands, byGroup, isAvailable } from './all.ts';
import { thingCommands } from './things.ts';
import './commands.css';

/** With no query, the active view's commands come first; with one, titles that begin with it. */
function found(query: string): Command[] {
  const matches = matcher(query);
  const view = activeView()?.id;
  const typed = query.trim().toLowerCase();
  function rank({ title, view: own }: Command): number {
    if (!typed) return own ? (own === view ? 0 : 2) : 1;
    return title.toLowerCase().startsWith(typed) ? 0 : matches(title) ? 1 : 2;
  }
  const commands = allCommands().filter(
    (command) => !command.hidden && isAvailable(command) && matches(`${command.title} ${command.group}`),
  );
  return [...commands.sort((a, b) => rank(a) - rank(b)), ...(typed ? thingCommands(matches) : [])];
}

function choose(command: Command): void {
  closeDialog();
  perform(command);
}

export function Palette(): ReactElement {
  const [query, setQuery] = useState('');
  const groups = byGroup(found(query));
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Overlay className="ui-scrim palette-scrim">
        <Dialog.Content className="ui-dialog palette" aria-describedby={undefined}>
          <Dialog.Title className="visually-hidden">Commands</Dialog.Title>
          <List shouldFilter={false} vimBindings={false} loop label="Search commands and things">
            <div className="palette-search">
              <Search size={16} />
              <List.Input placeholder="Search commands, places, activities…" value={query} onValueChange={setQuery} />
              <Keys keys="Escape" />
            </div>
            <List.List hidden={groups.length === 0}>
              {groups.map(([group, commands]) => (
                <List.Group key={group} heading={<div className="ui-menu-heading">{group}</div>} value={group}>
                  {commands.map((command) => (
                    <List.Item
                      key={command.id}
                      value={command.id}
                      className="ui-menu-item"
                      onSelect={() => choose(command)}
                    >
                      <span className="ui-menu-icon">{command.icon && <command.icon size={14} />}</span>
                      <span className="truncate grow">{command.title}</span>
                      {command.keys?.[0] && <Keys keys={command.keys[0]} />}
                    </List.Item>
                  ))}
                </List.Group>
              ))}
            </List.List>
            {groups.length === 0 && <p className="palette-none">Nothing matches “{query}”.</p>}
          </List>
        </Dialog.Content>
      </Dialog.Overlay>
    </Dialog.Root>
  );
}
