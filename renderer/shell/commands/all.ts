import { getProject } from '../../document/index.ts';
import type { Command } from '../../ui/index.ts';
import { isEnabled, registry } from '../../ui/registry.ts';
import { PROJECT_COMMANDS, recentCommands, variantCommands } from './project.ts';

/** The one list behind keys, menus, the palette and the sheet of shortcuts. */
export function allCommands(): Command[] {
  return [...new Set([...PROJECT_COMMANDS, ...registry.commands]), ...variantCommands(), ...recentCommands()];
}

export const isAvailable = (command: Command): boolean =>
  Boolean(command.withoutProject || getProject()) && isEnabled(command);

export function byGroup(commands: readonly Command[]): [group: string, commands: Command[]][] {
  const groups = [...new Set(commands.map((command) => command.group))];
  return groups.map((group) => [group, commands.filter((command) => command.group === group)]);
}
