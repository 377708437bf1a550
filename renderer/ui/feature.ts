import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { ViewId } from '../document/workspace.ts';

export type { ViewId };

export interface Command {
  /** `area.verb`, such as `crowd.run`. */
  id: string;
  title: string;
  /** The heading in the palette and on the sheet of shortcuts. */
  group: string;
  /** Such as `Mod+Shift+Z`, `Shift+1`, `V`, `Escape` or `?`. `Mod` is Ctrl, or ⌘ on a Mac. The first is shown. */
  keys?: string[];
  icon?: LucideIcon;
  /** Its keys work only in this view, where they win over the window's. The palette goes there first. */
  view?: ViewId;
  /** Also listed in this menu of the menu bar. */
  menu?: 'File' | 'Edit' | 'View' | 'Run' | 'Help';
  /** Has keys only, as the arrows do: not listed in the palette. */
  hidden?: boolean;
  /** Works on the welcome page too. */
  withoutProject?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  /** What it throws is shown to the user. */
  run(): unknown;
}

/** What the Edit menu and its keys do in a view, while no text field has the focus. */
export interface ViewEditing {
  /** The text for the system's clipboard. Cut is `copy`, then `remove`. */
  copy?(): string | undefined;
  paste?(text: string): unknown;
  remove?(): unknown;
  duplicate?(): unknown;
  selectAll?(): unknown;
}

export interface View {
  id: ViewId;
  /** Fills the left panel, a flex column. */
  Outline?: ComponentType;
  /** Fills the middle, a positioned flex column. */
  Canvas: ComponentType;
  /** Scrolls in the right panel. */
  Inspector?: ComponentType;
  editing?: ViewEditing;
}

interface DockTab {
  id: string;
  title: string;
  Panel: ComponentType;
}

export interface FileDrop {
  /** Lower case, without the first dot: `dxf`, `osm.gz`. */
  extensions: string[];
  /** Takes the file only in this view, before any drop that names none. */
  view?: ViewId;
  open(file: { name: string; bytes: Uint8Array }): unknown;
}

/** Exported as `feature` by `renderer/FOLDER/feature.tsx`. */
export interface Feature {
  views?: View[];
  commands?: Command[];
  dockTabs?: DockTab[];
  /** Always mounted, on the welcome page too. Each decides whether it is open. */
  dialogs?: ComponentType[];
  fileDrops?: FileDrop[];
}
