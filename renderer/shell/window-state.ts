import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { useWorkspace } from '../document/index.ts';
import type { ViewId } from '../ui/index.ts';

interface Layout {
  /** In pixels. */
  sizes: { outline: number; inspector: number; dock: number };
  /** Each view remembers whether it wants the dock, and which tab. */
  dockOpen: Partial<Record<ViewId, boolean>>;
  dockTab: Partial<Record<ViewId, string>>;
}

const FIRST_LAYOUT: Layout = {
  sizes: { outline: 248, inspector: 300, dock: 264 },
  dockOpen: { schedules: true },
  dockTab: {},
};

export const useLayout = create<Layout>()(
  persist(() => FIRST_LAYOUT, { name: 'footfall.layout', partialize: ({ sizes, dockOpen }) => ({ sizes, dockOpen }) }),
);

export const isDockOpen = (): boolean => useLayout.getState().dockOpen[useWorkspace.getState().view] ?? false;

export function useDockOpen(): boolean {
  const view = useWorkspace((state) => state.view);
  return useLayout((state) => state.dockOpen[view] ?? false);
}

export function setDockOpen(open: boolean): void {
  useLayout.setState(({ dockOpen }) => ({ dockOpen: { ...dockOpen, [useWorkspace.getState().view]: open } }));
}

export function showDockTab(tab: string): void {
  useLayout.setState(({ dockTab }) => ({ dockTab: { ...dockTab, [useWorkspace.getState().view]: tab } }));
  setDockOpen(true);
}

export function rememberSize(panel: keyof Layout['sizes'], pixels: number): void {
  useLayout.setState(({ sizes }) => ({ sizes: { ...sizes, [panel]: Math.round(pixels) } }));
}

export type DialogName = 'palette' | 'shortcuts' | 'about' | 'settings' | 'revisions';

export const useOpenDialog = create<{ name?: DialogName }>(() => ({}));
export const openDialog = (name: DialogName): void => useOpenDialog.setState({ name });
export const closeDialog = (): void => useOpenDialog.setState({ name: undefined });
