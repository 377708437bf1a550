import { Tabs } from 'radix-ui';
import { type ComponentType, type ReactElement, useEffect } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import type { ProjectInfo } from '../../core/service/protocol.ts';
import { showView, useWorkspace } from '../document/index.ts';
import { PersonInspector } from '../timeline/person/person-inspector.tsx';
import { useSelectedPerson } from '../timeline/state.ts';
import type { ViewId } from '../ui/index.ts';
import { Dock } from './dock/dock.tsx';
import { Boundary } from './fault.tsx';
import { ProblemWatcher } from './problems.ts';
import { FaultBanner } from './project/saved-state.tsx';
import { TopBar } from './top-bar.tsx';
import { viewOf } from './views.ts';
import { rememberSize, setDockOpen, useDockOpen, useLayout } from './window-state.ts';

const DOCK_BAR_PIXELS = 40;

function SidePanel({ side, Content }: { side: 'outline' | 'inspector'; Content: ComponentType }): ReactElement {
  return (
    <Panel
      id={side}
      defaultSize={useLayout.getState().sizes[side]}
      minSize={side === 'outline' ? 180 : 260}
      maxSize={520}
      groupResizeBehavior="preserve-pixel-size"
      onResize={(size, _, before) => before && size.inPixels > 0 && rememberSize(side, size.inPixels)}
    >
      <aside
        className={`shell-panel shell-${side}`}
        aria-label={side === 'outline' ? 'Outline' : 'Inspector'}
        data-tour={side}
      >
        <Boundary name={`The ${side}`}>
          <Content />
        </Boundary>
      </aside>
    </Panel>
  );
}

function ViewPanels({ id }: { id: ViewId }): ReactElement {
  const { Outline, Canvas, Inspector: OwnInspector } = viewOf(id) ?? {};
  const Inspector = useSelectedPerson() === undefined ? OwnInspector : PersonInspector;
  return (
    <Group>
      {Outline && <SidePanel side="outline" Content={Outline} />}
      {Outline && <Separator className="shell-separator" aria-label="Width of the outline" />}
      <Panel id="canvas" minSize={320}>
        <section className="shell-panel shell-canvas" aria-label="Canvas" data-tour="canvas">
          <Boundary name="This view">{Canvas && <Canvas />}</Boundary>
        </section>
      </Panel>
      {Inspector && <Separator className="shell-separator" aria-label="Width of the inspector" />}
      {Inspector && <SidePanel side="inspector" Content={Inspector} />}
    </Group>
  );
}

function Workspace({ view }: { view: ViewId }): ReactElement {
  const dock = usePanelRef();
  const open = useDockOpen();
  const openPixels = (): number => useLayout.getState().sizes.dock;
  useEffect(() => {
    if (open) dock.current?.resize(useLayout.getState().sizes.dock);
    else dock.current?.collapse();
  }, [open, dock]);

  function afterDrag(): void {
    const pixels = dock.current?.getSize().inPixels ?? 0;
    const draggedOpen = pixels > DOCK_BAR_PIXELS + 1;
    if (draggedOpen) rememberSize('dock', pixels);
    setDockOpen(draggedOpen);
  }

  return (
    <Group orientation="vertical" onLayoutChanged={(_, { isUserInteraction }) => isUserInteraction && afterDrag()}>
      <Panel id="view" minSize={160}>
        <Tabs.Content value={view} className="shell-panel" tabIndex={-1}>
          <ViewPanels id={view} />
        </Tabs.Content>
      </Panel>
      <Separator className="shell-separator" aria-label="Height of the dock" />
      <Panel
        id="dock"
        className="shell-panel"
        panelRef={dock}
        collapsible
        collapsedSize={DOCK_BAR_PIXELS}
        minSize={150}
        defaultSize={open ? openPixels() : DOCK_BAR_PIXELS}
        groupResizeBehavior="preserve-pixel-size"
      >
        <Dock />
      </Panel>
    </Group>
  );
}

export function Studio({ project }: { project: ProjectInfo }): ReactElement {
  const view = useWorkspace((state) => state.view);
  return (
    <Tabs.Root className="shell" value={view} onValueChange={(id) => showView(id as ViewId)}>
      <ProblemWatcher />
      <TopBar project={project} />
      <FaultBanner />
      <main className="shell-main">
        <Workspace key={view} view={view} />
      </main>
    </Tabs.Root>
  );
}
