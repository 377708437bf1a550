import { Compass, Info, Keyboard, Monitor, Moon, PanelBottom, Play, Search, Sun, TriangleAlert } from 'lucide-react';
import { daySpan, pause, play, setClock, showView, useClock, useWorkspace } from '../../document/index.ts';
import type { Command } from '../../ui/index.ts';
import { chooseTheme, getThemeChoice } from '../../ui/theme.ts';
import { startTour } from '../help/tour.tsx';
import { VIEW_TABS } from '../views.ts';
import { isDockOpen, openDialog, setDockOpen, showDockTab } from '../window-state.ts';

const THEMES = [
  { choice: 'light', title: 'Light theme', icon: Sun },
  { choice: 'dark', title: 'Dark theme', icon: Moon },
  { choice: 'system', title: 'Theme of the system', icon: Monitor },
] as const;

const stepClock = (seconds: number) => (): void => setClock(useClock.getState().seconds + seconds);
const clock = { group: 'Clock', menu: 'Run' } as const;
const panels = { group: 'Window', menu: 'View' } as const;
const help = { group: 'Help', menu: 'Help', withoutProject: true } as const;

export const WINDOW_COMMANDS: Command[] = [
  ...VIEW_TABS.map(
    ({ id, title, icon, keys }): Command => ({
      id: `view.${id}`,
      title: `Go to ${title}`,
      group: 'Views',
      menu: 'View',
      keys: [keys],
      icon,
      checked: () => useWorkspace.getState().view === id,
      run: () => showView(id),
    }),
  ),
  {
    id: 'dock.toggle',
    title: 'Show or hide the dock',
    keys: ['Mod+J'],
    icon: PanelBottom,
    ...panels,
    run: () => setDockOpen(!isDockOpen()),
  },
  {
    id: 'dock.problems',
    title: 'Show the problems',
    keys: ['Mod+Shift+M'],
    icon: TriangleAlert,
    ...panels,
    run: () => showDockTab('problems'),
  },
  ...THEMES.map(
    ({ choice, title, icon }): Command => ({
      id: `theme.${choice}`,
      title,
      icon,
      group: 'Theme',
      menu: 'View',
      withoutProject: true,
      checked: () => getThemeChoice() === choice,
      run: () => chooseTheme(choice),
    }),
  ),
  {
    id: 'clock.play',
    title: 'Play or pause',
    keys: ['K'],
    icon: Play,
    ...clock,
    run: () => (useClock.getState().playing ? pause() : play()),
  },
  { id: 'clock.back', title: 'A minute back', keys: [','], ...clock, run: stepClock(-60) },
  { id: 'clock.forward', title: 'A minute on', keys: ['.'], ...clock, run: stepClock(60) },
  { id: 'clock.rewind', title: 'Back to the start of the day', ...clock, run: () => setClock(daySpan()[0]) },
  {
    id: 'help.palette',
    title: 'Search the commands…',
    keys: ['Mod+K'],
    icon: Search,
    ...help,
    hidden: true,
    run: () => openDialog('palette'),
  },
  {
    id: 'help.shortcuts',
    title: 'Keyboard shortcuts',
    keys: ['?'],
    icon: Keyboard,
    ...help,
    run: () => openDialog('shortcuts'),
  },
  { id: 'help.tour', title: 'Take the tour', icon: Compass, ...help, run: startTour },
  { id: 'help.about', title: 'About Footfall', icon: Info, ...help, run: () => openDialog('about') },
];
