import { CircleAlert, CircleCheck, Play, Redo2, Search, TriangleAlert, Undo2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import type { ProjectInfo } from '../../core/service/protocol.ts';
import { useDocument } from '../document/index.ts';
import { useJobs } from '../service/index.ts';
import { Button, counted, findCommand, formatNumber, IconButton, runCommand, Tooltip, toast } from '../ui/index.ts';
import { isEnabled } from '../ui/registry.ts';
import { errorCount, useProblems } from './problems.ts';
import { ProjectMenus } from './project/project-menu.tsx';
import { SavedState } from './project/saved-state.tsx';
import { VIEW_TABS } from './views.ts';

function History(): ReactElement {
  const last = useDocument((state) => state.past.at(-1)?.label);
  const next = useDocument((state) => state.future.at(-1)?.label);
  return (
    <>
      <IconButton
        icon={Undo2}
        label={last ? `Undo: ${last}` : 'Undo'}
        keys="Mod+Z"
        disabled={!last}
        onClick={() => runCommand('edit.undo')}
      />
      <IconButton
        icon={Redo2}
        label={next ? `Redo: ${next}` : 'Redo'}
        keys="Mod+Shift+Z"
        disabled={!next}
        onClick={() => runCommand('edit.redo')}
      />
    </>
  );
}

function ProblemCount(): ReactElement {
  const count = useProblems((state) => state.problems.length);
  const errors = useProblems(errorCount);
  const unchecked = useProblems((state) => state.fault !== undefined);
  const [icon, tone] =
    errors || unchecked ? [CircleAlert, 'error'] : count ? [TriangleAlert, 'warning'] : [CircleCheck, undefined];
  const label = unchecked ? 'The checks could not run' : count ? counted(count, 'problem') : 'No problems';
  return (
    <Tooltip content={label} keys="Mod+Shift+M">
      <Button
        variant="ghost"
        className="top-problems"
        icon={icon}
        data-tone={tone}
        onClick={() => runCommand('dock.problems')}
      >
        {unchecked ? '?' : formatNumber(count)}
        <span className="visually-hidden">{count === 1 ? 'problem' : 'problems'}</span>
      </Button>
    </Tooltip>
  );
}

function run(): void {
  const problems = useProblems.getState();
  const errors = problems.stale ? 0 : errorCount(problems);
  if (errors) toast(`Mend ${counted(errors, 'error')} before running the crowd.`);
  runCommand(errors ? 'dock.problems' : 'crowd.run');
}

function RunButton(): ReactElement {
  // What the command's `enabled` reads.
  useJobs((state) => state.jobs.length);
  useDocument((state) => state.editCount);
  const command = findCommand('crowd.run');
  return (
    <Tooltip content="Walk everybody as a crowd" keys={command?.keys?.[0]}>
      <Button
        variant="primary"
        icon={Play}
        className="top-run"
        data-tour="run"
        disabled={!command || !isEnabled(command)}
        onClick={run}
      >
        Run
      </Button>
    </Tooltip>
  );
}

export function TopBar({ project }: { project: ProjectInfo }): ReactElement {
  return (
    <header className="top-bar">
      <h1 className="visually-hidden">{project.name}</h1>
      <div className="top-side">
        <ProjectMenus project={project} />
        <SavedState project={project} />
      </div>
      <Tabs.List className="top-views" aria-label="Views" data-tour="views">
        {VIEW_TABS.map(({ id, title, icon: Icon }) => (
          <Tabs.Trigger key={id} value={id} className="ui-tab">
            <Icon size={14} />
            {title}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <div className="top-side top-end">
        <History />
        <IconButton icon={Search} label="Search the commands" keys="Mod+K" onClick={() => runCommand('help.palette')} />
        <ProblemCount />
        <RunButton />
      </div>
    </header>
  );
}
