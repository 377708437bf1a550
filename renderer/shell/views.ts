import { ChartGantt, Columns2, Footprints, type LucideIcon, Map as MapIcon, Users, Workflow } from 'lucide-react';
import { getProject, useWorkspace } from '../document/index.ts';
import type { View, ViewId } from '../ui/index.ts';
import { registry } from '../ui/registry.ts';

export const VIEW_TABS: { id: ViewId; title: string; icon: LucideIcon; keys: string }[] = [
  { id: 'map', title: 'Map', icon: MapIcon, keys: 'Alt+1' },
  { id: 'activities', title: 'Activities', icon: Workflow, keys: 'Alt+2' },
  { id: 'people', title: 'People', icon: Users, keys: 'Alt+3' },
  { id: 'schedules', title: 'Schedules', icon: ChartGantt, keys: 'Alt+4' },
  { id: 'crowd', title: 'Crowd', icon: Footprints, keys: 'Alt+5' },
  { id: 'compare', title: 'Compare', icon: Columns2, keys: 'Alt+6' },
];

export const viewOf = (id: ViewId): View | undefined => registry.views.find((view) => view.id === id);

/** Undefined on the welcome page. */
export const activeView = (): View | undefined => getProject() && viewOf(useWorkspace.getState().view);
