import {
  Bookmark,
  Download,
  FileClock,
  FilePlus2,
  FolderInput,
  FolderOpen,
  GitBranch,
  History,
  House,
  Pencil,
  Save,
  Settings2,
  Trash2,
} from 'lucide-react';
import {
  closeProject,
  deleteVariant,
  duplicateVariant,
  exportProject,
  exportScenario,
  getProject,
  getVariantId,
  importVariants,
  nameRevision,
  newProject,
  openProject,
  openRecent,
  renameVariant,
  saveProject,
  saveProjectAs,
  switchVariant,
  useDocument,
} from '../../document/index.ts';
import { type Command, confirm, promptText, toast } from '../../ui/index.ts';
import { openDialog } from '../window-state.ts';

const variantName = (): string => getProject()?.variants.find(({ id }) => id === getVariantId())?.name ?? '';

const saying = (message: string, act: () => Promise<boolean>) => async (): Promise<void> => {
  if (await act()) toast(message, { tone: 'success' });
};

async function duplicate(): Promise<void> {
  const name = await promptText({
    title: 'New variant',
    message: `A copy of “${variantName()}” in which to try a change. Compare shows the two side by side.`,
    label: 'Variant name',
    value: `Variant ${(getProject()?.variants.length ?? 0) + 1}`,
    action: 'Create',
  });
  if (name) await duplicateVariant(name);
}

async function rename(): Promise<void> {
  const name = await promptText({
    title: 'Rename the variant',
    label: 'Variant name',
    value: variantName(),
    action: 'Rename',
  });
  if (name) await renameVariant(getVariantId(), name);
}

async function remove(): Promise<void> {
  const message = 'Its runs and revisions go with it. This cannot be undone.';
  if (await confirm({ title: `Delete “${variantName()}”?`, message, action: 'Delete', danger: true })) {
    await deleteVariant(getVariantId());
  }
}

async function keepRevision(): Promise<void> {
  const message = `Keeps “${variantName()}” as it is now, so that you can come back to it.`;
  const name = await promptText({ title: 'Name this revision', message, label: 'Revision name', action: 'Keep' });
  if (!name) return;
  await nameRevision(name);
  toast(`Kept the revision “${name}”.`, { tone: 'success' });
}

const opening = { group: 'Project', menu: 'File', withoutProject: true } as const;
const saving = { group: 'Save', menu: 'File' } as const;
const exchange = { group: 'Import and export', menu: 'File' } as const;
const variants = { group: 'Variants', menu: 'File' } as const;

export const PROJECT_COMMANDS: Command[] = [
  { id: 'project.new', title: 'New project', keys: ['Mod+N'], icon: FilePlus2, ...opening, run: () => newProject() },
  { id: 'project.open', title: 'Open…', keys: ['Mod+O'], icon: FolderOpen, ...opening, run: openProject },
  {
    id: 'project.save',
    title: 'Save',
    keys: ['Mod+S'],
    icon: Save,
    ...saving,
    run: saying('Saved. Edits are saved as you make them.', saveProject),
  },
  {
    id: 'project.saveAs',
    title: 'Save as…',
    keys: ['Mod+Shift+S'],
    ...saving,
    run: saying('Saved. Edits are saved as you make them.', saveProjectAs),
  },
  {
    id: 'project.import',
    title: 'Import a project or scenario…',
    icon: FolderInput,
    ...exchange,
    run: saying('Imported as a variant.', () => importVariants(true)),
  },
  {
    id: 'project.importBare',
    title: 'Import a project without its runs…',
    icon: FolderInput,
    ...exchange,
    run: saying('Imported as a variant.', () => importVariants(false)),
  },
  {
    id: 'project.export',
    title: 'Export the project with its runs…',
    icon: Download,
    ...exchange,
    run: saying('Exported the project.', () => exportProject(true)),
  },
  {
    id: 'project.exportBare',
    title: 'Export the project without runs…',
    icon: Download,
    ...exchange,
    run: saying('Exported the project.', () => exportProject(false)),
  },
  {
    id: 'project.exportScenario',
    title: 'Export the scenario as JSON…',
    icon: Download,
    ...exchange,
    run: saying('Exported the scenario.', exportScenario),
  },
  { id: 'variant.duplicate', title: 'Duplicate as a new variant…', icon: GitBranch, ...variants, run: duplicate },
  { id: 'variant.rename', title: 'Rename the variant…', icon: Pencil, ...variants, run: rename },
  {
    id: 'variant.delete',
    title: 'Delete the variant…',
    icon: Trash2,
    ...variants,
    enabled: () => (getProject()?.variants.length ?? 0) > 1,
    run: remove,
  },
  { id: 'revision.name', title: 'Name this revision…', icon: Bookmark, ...variants, run: keepRevision },
  { id: 'revision.list', title: 'Revisions…', icon: History, ...variants, run: () => openDialog('revisions') },
  {
    id: 'project.settings',
    title: 'Scenario settings…',
    keys: ['Mod+,'],
    icon: Settings2,
    group: 'Scenario',
    menu: 'File',
    run: () => openDialog('settings'),
  },
  { id: 'project.close', title: 'Close the project', icon: House, group: 'Scenario', menu: 'File', run: closeProject },
];

export function recentCommands(): Command[] {
  // The open project heads the list.
  const others = useDocument.getState().studio.recent.slice(getProject() ? 1 : 0);
  return others.slice(0, 8).map(({ path, name }, index) => ({
    id: `recent.${index}`,
    title: name,
    icon: FileClock,
    ...opening,
    group: 'Recent projects',
    run: () => openRecent(path),
  }));
}

export function variantCommands(): Command[] {
  const others = getProject()?.variants.filter(({ id }) => id !== getVariantId()) ?? [];
  return others.map(({ id, name }) => ({
    id: `variant.show.${id}`,
    title: `Switch to “${name}”`,
    icon: GitBranch,
    group: 'Variants',
    run: () => switchVariant(id),
  }));
}
