import { Clapperboard, Image, LocateFixed, Play, Trash2 } from 'lucide-react';
import { getActiveRun, getSelection, showView } from '../document/index.ts';
import type { Feature } from '../ui/index.ts';
import { CrowdCanvas } from './crowd-canvas.tsx';
import { CrowdInspector } from './crowd-inspector.tsx';
import { CrowdOutline } from './crowd-outline.tsx';
import { exportPicture } from './picture.ts';
import { askToDeleteRun, canRun, runCrowd } from './run-crowd.ts';
import { useVideoDialog, VideoDialog } from './video-dialog.tsx';
import { useCrowdView } from './view-state.ts';

const hasEndedRun = (): boolean => getActiveRun()?.summary !== undefined;
const selectedPerson = (): string | undefined => getSelection().find(({ kind }) => kind === 'agent')?.id;

export const feature: Feature = {
  views: [{ id: 'crowd', Outline: CrowdOutline, Canvas: CrowdCanvas, Inspector: CrowdInspector }],
  dialogs: [VideoDialog],
  commands: [
    {
      id: 'crowd.run',
      title: 'Run the crowd',
      group: 'Crowd',
      menu: 'Run',
      keys: ['Mod+Enter'],
      icon: Play,
      enabled: canRun,
      run: runCrowd,
    },
    {
      id: 'crowd.follow',
      title: 'Follow the selected person',
      group: 'Crowd',
      view: 'crowd',
      keys: ['F'],
      icon: LocateFixed,
      enabled: () => selectedPerson() !== undefined,
      run: () =>
        useCrowdView.setState(({ following }) => ({
          following: following === selectedPerson() ? undefined : selectedPerson(),
        })),
    },
    {
      id: 'crowd.delete-run',
      title: 'Delete this run…',
      group: 'Crowd',
      menu: 'Run',
      icon: Trash2,
      enabled: hasEndedRun,
      run() {
        const run = getActiveRun();
        return run && askToDeleteRun(run);
      },
    },
    {
      id: 'export.picture',
      title: 'Export the view as a picture…',
      group: 'Export',
      menu: 'File',
      icon: Image,
      run: exportPicture,
    },
    {
      id: 'export.video',
      title: 'Export a video of the crowd…',
      group: 'Export',
      menu: 'File',
      icon: Clapperboard,
      enabled: hasEndedRun,
      run() {
        showView('crowd');
        useVideoDialog.setState({ open: true });
      },
    },
  ],
};
