import { getProject, showView } from '../../document/index.ts';
import { attempt, type Command } from '../../ui/index.ts';
import { isEnabled, registry } from '../../ui/registry.ts';
import { PROJECT_COMMANDS, recentCommands, variantCommands } from './project.ts';

/** The one list behind keys, menus, the palette and the sheet of shortcuts. */
export function allCommands(): Command[] {
  return [...new Set([...PROJECT_COMMANDS, ...registry.commands]), ...variantCommands(), ...recentCommands()];
}

export const isAvailable = (command: Command): boolean =>
  Boolean(command.withoutProject || getProject()) && isEnabled(command);

/** In the command's view, if it has one. */
export function perform(command: Command): void {
  if (!isAvailable(command)) return;
  if (command.view) showView(command.view);
  void attempt(command.run);
}

export function byGroup(commands: readonly Command[]): [group: string, commands: Command[]][] {
  const groups = [...new Set(commands.map((command) => command.group))];
  return groups.map((group) => [group, commands.filter((command) => command.group === group)]);
}
