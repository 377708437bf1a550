import { ChevronDown, Download, FileClock, FolderInput, GitBranch, SunMoon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ProjectInfo } from '../../../core/service/protocol.ts';
import { switchVariant, useVariantId } from '../../document/index.ts';
import { Button, Menu, type MenuItem } from '../../ui/index.ts';
import { allCommands } from '../commands/all.ts';
import { recentCommands } from '../commands/project.ts';
import logo from '../logo.svg';

const commands = (...ids: string[]): MenuItem[] => ids.map((command) => ({ command }));

function inMenu(menu: string, wanted: RegExp = /./): MenuItem[] {
  const found = allCommands().filter((command) => command.menu === menu && wanted.test(command.id));
  return commands(...found.map(({ id }) => id));
}

function projectItems(): MenuItem[] {
  const recent = recentCommands().map(({ title, run }) => ({ label: title, run }));
  return [
    ...commands('project.new', 'project.open'),
    { label: 'Open recent', icon: FileClock, items: recent, disabled: recent.length === 0 },
    'separator',
    ...commands('project.save', 'project.saveAs'),
    {
      label: 'Import',
      icon: FolderInput,
      items: [...inMenu('File', /^import\./), ...inMenu('File', /^(?!import\.).*import/i)],
    },
    { label: 'Export', icon: Download, items: inMenu('File', /^(?!project\.import).*(export|report)/i) },
    'separator',
    { label: 'Edit', items: inMenu('Edit') },
    { label: 'Theme', icon: SunMoon, items: inMenu('View', /^theme\./) },
    { label: 'Help', items: inMenu('Help') },
    'separator',
    ...commands('project.settings', 'project.close'),
  ];
}

export function ProjectMenus({ project }: { project: ProjectInfo }): ReactElement {
  const variantId = useVariantId();
  const variantName = project.variants.find(({ id }) => id === variantId)?.name;
  const variantItems = (): MenuItem[] => [
    { heading: 'Variants' },
    ...project.variants.map(({ id, name }) => ({
      label: name,
      checked: id === variantId,
      run: () => switchVariant(id),
    })),
    'separator',
    ...commands('variant.duplicate', 'variant.rename', 'variant.delete'),
    'separator',
    ...commands('revision.name', 'revision.list'),
  ];
  return (
    <>
      <Menu items={projectItems}>
        <Button variant="ghost" className="top-project" aria-label={`Project: ${project.name}`}>
          <img src={logo} alt="" width={20} height={20} />
          <span className="truncate">{project.name}</span>
          <ChevronDown size={12} />
        </Button>
      </Menu>
      <Menu items={variantItems}>
        <Button
          variant="ghost"
          icon={GitBranch}
          className="top-variant"
          data-tour="variant"
          aria-label={`Variant: ${variantName}`}
        >
          <span className="truncate">{variantName}</span>
          <ChevronDown size={12} />
        </Button>
      </Menu>
    </>
  );
}
