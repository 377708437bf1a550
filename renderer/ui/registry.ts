import { showView } from '../document/workspace.ts';
import type { Command, Feature } from './feature.ts';
import { attempt } from './toast.tsx';

export const registry: Required<Feature> = { views: [], commands: [], dockTabs: [], dialogs: [], fileDrops: [] };

export function registerFeature(feature: Feature): void {
  registry.views.push(...(feature.views ?? []));
  registry.commands.push(...(feature.commands ?? []));
  registry.dockTabs.push(...(feature.dockTabs ?? []));
  registry.dialogs.push(...(feature.dialogs ?? []));
  registry.fileDrops.push(...(feature.fileDrops ?? []));
}

export const findCommand = (id: string): Command | undefined => registry.commands.find((command) => command.id === id);

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

/** In the command's view, if it has one. What it throws is shown. */
export function perform(command: Command): void {
  if (!isEnabled(command)) return;
  if (command.view) showView(command.view);
  void attempt(command.run);
}

export function runCommand(id: string): void {
  const command = findCommand(id);
  if (command) perform(command);
}
