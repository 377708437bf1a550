import { Tooltip } from 'radix-ui';
import { type ComponentType, type ReactElement, useEffect } from 'react';
import { useProject } from '../document/index.ts';
import { showError, toast } from '../ui/index.ts';
import { Questions } from '../ui/questions.tsx';
import { registry } from '../ui/registry.ts';
import { Toasts } from '../ui/toast.tsx';
import { Palette } from './commands/palette.tsx';
import { Shortcuts } from './commands/shortcuts.tsx';
import { Boundary } from './fault.tsx';
import { About } from './help/about.tsx';
import { Tour } from './help/tour.tsx';
import { Jobs } from './jobs.tsx';
import { FileChooser } from './project/file-chooser.tsx';
import { FileDropZone } from './project/file-drop.tsx';
import { RevisionsDialog } from './project/revisions.tsx';
import { SettingsDialog } from './project/settings.tsx';
import { Studio } from './studio.tsx';
import { Welcome } from './welcome/welcome.tsx';
import { closeDialog, type DialogName, useOpenDialog } from './window-state.ts';
import './shell.css';

const DIALOGS: Record<DialogName, ComponentType> = {
  palette: Palette,
  shortcuts: Shortcuts,
  about: About,
  settings: SettingsDialog,
  revisions: RevisionsDialog,
};

function closeAfterFault(error: unknown): void {
  closeDialog();
  showError(error);
}

function Dialogs(): ReactElement {
  const { name } = useOpenDialog();
  const Open = name && DIALOGS[name];
  return (
    <>
      {[...registry.dialogs.entries()].map(([order, Dialog]) => (
        <Boundary key={order} name="A dialog" onFault={showError}>
          <Dialog />
        </Boundary>
      ))}
      {Open && (
        <Boundary key={name} name="A dialog" onFault={closeAfterFault}>
          <Open />
        </Boundary>
      )}
    </>
  );
}

/** An edit that is refused in an event handler must not pass in silence. */
function useUncaughtErrors(): void {
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('error', ({ error }) => error && showError(error), { signal: listening.signal });
    window.addEventListener('unhandledrejection', ({ reason }) => showError(reason), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

export function App(): ReactElement {
  const project = useProject();
  const { key, name, notice } = project ?? {};
  useUncaughtErrors();
  useEffect(() => {
    document.title = name ? `${name} · Footfall` : 'Footfall';
  }, [name]);
  useEffect(() => {
    if (key && notice) toast(notice);
  }, [key, notice]);
  return (
    <Tooltip.Provider delayDuration={450}>
      <Boundary name="The window">{project ? <Studio key={project.key} project={project} /> : <Welcome />}</Boundary>
      <Dialogs />
      {project && <Tour />}
      <FileChooser />
      <Questions />
      <div className="shell-messages" aria-live="polite">
        <Jobs />
        <Toasts />
      </div>
      <FileDropZone />
    </Tooltip.Provider>
  );
}
