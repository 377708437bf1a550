import type { ReactElement } from 'react';
import { Dialog, Keys } from '../../ui/index.ts';
import { activeView } from '../views.ts';
import { closeDialog } from '../window-state.ts';
import { allCommands, byGroup } from './all.ts';
import './commands.css';

const GESTURES = [
  ['Zoom about the pointer', 'Wheel'],
  ['Pan', 'Space+Drag'],
  ['Add to the selection', 'Shift+Click'],
  ['Lock to 15° steps', 'Shift+Drag'],
  ['Suspend snapping', 'Mod+Drag'],
  ['Zoom the timeline', 'Mod+Wheel'],
];

/** The window's keys, and those of the view on show. */
export function Shortcuts(): ReactElement {
  const view = activeView()?.id;
  const commands = allCommands().filter((command) => command.keys?.[0] && (!command.view || command.view === view));
  const groups = byGroup(commands).map(([group, members]) => ({
    group,
    entries: members.map(({ title, keys = [] }) => [title.replace('…', ''), keys[0]]),
  }));
  return (
    <Dialog title="Keyboard shortcuts" description="Each view adds keys of its own." width={920} onClose={closeDialog}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus */}
      <div className="shortcuts" tabIndex={0}>
        {[...groups, { group: 'Pointer', entries: GESTURES }].map(({ group, entries }) => (
          <section key={group}>
            <h3>{group}</h3>
            <ul>
              {entries.map(([title, keys]) => (
                <li key={title + keys} className="inline">
                  <span className="grow truncate">{title}</span>
                  <Keys keys={keys} />
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
