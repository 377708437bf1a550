import type { MenuCommand } from '../../core/service/protocol.ts';
import { desktop } from './transport.ts';

export const isDesktop = desktop !== undefined;

/** Native menus show the keys but leave them to the page. Does nothing in a browser. */
export function publishMenu(commands: MenuCommand[]): void {
  desktop?.publishMenu(commands);
}

/** Call it once. */
export function onMenuCommand(listener: (id: string) => void): void {
  desktop?.onMenuCommand(listener);
}
