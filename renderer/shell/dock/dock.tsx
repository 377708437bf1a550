import { ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { useWorkspace } from '../../document/index.ts';
import { Badge, formatNumber, IconButton } from '../../ui/index.ts';
import { registry } from '../../ui/registry.ts';
import { Boundary } from '../fault.tsx';
import { errorCount, useProblems } from '../problems.ts';
import { setDockOpen, showDockTab, useDockOpen, useLayout } from '../window-state.ts';
import { ClockBar } from './clock-bar.tsx';
import { ProblemList } from './problem-list.tsx';
import './dock.css';

function ProblemBadge(): ReactElement | false {
  const count = useProblems((state) => state.problems.length);
  const errors = useProblems(errorCount);
  return count > 0 && <Badge tone={errors ? 'error' : 'warning'}>{formatNumber(count)}</Badge>;
}

export function Dock(): ReactElement {
  const open = useDockOpen();
  const view = useWorkspace((state) => state.view);
  const chosen = useLayout((state) => state.dockTab[view]);
  const tabs = [...registry.dockTabs, { id: 'problems', title: 'Problems', Panel: ProblemList }];
  const tab = tabs.find(({ id }) => id === chosen) ?? tabs[0];
  return (
    <Tabs.Root asChild value={open ? tab.id : ''} onValueChange={showDockTab} activationMode="manual">
      <section className="ui-tabs" aria-label="Dock" data-tour="dock">
        <div className="ui-tab-bar dock-bar">
          <Tabs.List aria-label="Dock">
            {tabs.map(({ id, title }) => (
              <Tabs.Trigger key={id} value={id} className="ui-tab">
                {title}
                {id === 'problems' && <ProblemBadge />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <ClockBar />
          <IconButton
            icon={open ? ChevronDown : ChevronUp}
            label={open ? 'Hide the dock' : 'Show the dock'}
            keys="Mod+J"
            tooltipSide="top"
            onClick={() => setDockOpen(!open)}
          />
        </div>
        {open && (
          <Tabs.Content value={tab.id} className="ui-tab-panel" tabIndex={-1}>
            <Boundary key={tab.id} name={tab.title}>
              <tab.Panel />
            </Boundary>
          </Tabs.Content>
        )}
      </section>
    </Tabs.Root>
  );
}
