import { ListFilter, Pin, PinOff } from 'lucide-react';
import { togglePinned, useWorkspace } from '../document/index.ts';
import type { Feature } from '../ui/index.ts';
import { Groups } from './groups.tsx';
import { unpinAll } from './pinned.tsx';
import { Timeline } from './rows/timeline.tsx';
import { SchedulesMap } from './schedules-map.tsx';
import { clearFilters, getSelectedPerson, isFiltered, useListing } from './state.ts';
import { Summary } from './summary.tsx';
import './schedules.css';

function pinSelected(): void {
  const id = getSelectedPerson();
  if (id !== undefined) togglePinned(id);
}

const schedules = { group: 'Schedules', view: 'schedules' } as const;

export const feature: Feature = {
  views: [{ id: 'schedules', Outline: Groups, Canvas: SchedulesMap, Inspector: Summary }],
  dockTabs: [{ id: 'timeline', title: 'Timeline', Panel: Timeline }],
  commands: [
    {
      id: 'schedules.pin',
      title: 'Pin or unpin the person',
      keys: ['P'],
      icon: Pin,
      ...schedules,
      enabled: () => getSelectedPerson() !== undefined,
      run: pinSelected,
    },
    {
      id: 'schedules.unpin',
      title: 'Unpin everybody',
      icon: PinOff,
      ...schedules,
      enabled: () => useWorkspace.getState().pinnedAgents.length > 0,
      run: unpinAll,
    },
    {
      id: 'schedules.everybody',
      title: 'Show everybody',
      keys: ['Escape'],
      icon: ListFilter,
      ...schedules,
      enabled: () => getSelectedPerson() === undefined && isFiltered(useListing.getState()),
      run: clearFilters,
    },
  ],
};
