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

export function runCommand(id: string): void {
  const command = findCommand(id);
  if (command && isEnabled(command)) void attempt(command.run);
}
