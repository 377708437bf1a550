/** What the user is looking at. None of it is in the document, or undone. */
import { create } from 'zustand';
import { floorIdOf, floorsOf, type OnFloor, type Stop } from '../../core/scenario/map.ts';
import { findThing, type ThingKind } from '../../core/scenario/things.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { type DocumentState, getScenario, useDocument, useScenario } from './document-store.ts';

export type ViewId = 'map' | 'activities' | 'people' | 'schedules' | 'crowd' | 'compare';

/** A roadmap edge's id is its index. What is selected may have been deleted since. */
export interface SelectionRef {
  kind: ThingKind | 'agent' | 'roadmapEdge';
  id: string;
}

export interface WorkspaceState {
  view: ViewId;
  /** Use `useFloorId`, which allows for a floor that is gone. */
  floor?: string;
  selection: SelectionRef[];
  pinnedAgents: string[];
  /** Use `useActiveRun`, which falls back on the variant's latest run. */
  chosenRun?: string;
  /** A new object each time; the view that shows it moves its camera there. */
  revealed?: { subject?: SelectionRef; location?: Stop };
}

const FRESH: WorkspaceState = { view: 'map', selection: [], pinnedAgents: [] };

export const useWorkspace = create<WorkspaceState>(() => FRESH);

export const resetWorkspace = (): void => useWorkspace.setState(FRESH, true);
export const showView = (view: ViewId): void => useWorkspace.setState({ view });
export const showFloor = (floor: string): void => useWorkspace.setState({ floor });
export const showRun = (chosenRun: string | undefined): void => useWorkspace.setState({ chosenRun });

export const useSelection = (): SelectionRef[] => useWorkspace((state) => state.selection);
export const getSelection = (): SelectionRef[] => useWorkspace.getState().selection;
export const select = (selection: SelectionRef[]): void => useWorkspace.setState({ selection });

export function togglePinned(agentId: string): void {
  useWorkspace.setState(({ pinnedAgents }) => ({
    pinnedAgents: pinnedAgents.includes(agentId)
      ? pinnedAgents.filter((id) => id !== agentId)
      : [...pinnedAgents, agentId],
  }));
}

const floorAmong = (floors: { id: string }[], wanted?: string): string =>
  (floors.find(({ id }) => id === wanted) ?? floors[0]).id;

export function useFloorId(): string {
  const wanted = useWorkspace((state) => state.floor);
  return useScenario(({ map }) => floorAmong(floorsOf(map), wanted));
}

export const getFloorId = (): string => floorAmong(floorsOf(getScenario().map), useWorkspace.getState().floor);

function activeRunIn({ studio, variantId }: DocumentState, chosen: string | undefined): RunInfo | undefined {
  const runs = studio.project?.runs.filter(({ variant }) => variant === variantId);
  return runs?.find(({ id }) => id === chosen) ?? runs?.at(-1);
}

export function useActiveRun(): RunInfo | undefined {
  const chosen = useWorkspace((state) => state.chosenRun);
  return useDocument((state) => activeRunIn(state, chosen));
}

export const getActiveRun = (): RunInfo | undefined =>
  activeRunIn(useDocument.getState(), useWorkspace.getState().chosenRun);

/** The time of its last frame; undefined while it is being made. */
export const endOfRun = (run: RunInfo | undefined): number | undefined => run?.summary && run.chunkSpans.at(-1)?.[1];

const VIEW_OF: Partial<Record<SelectionRef['kind'], ViewId>> = {
  task: 'activities',
  placeType: 'activities',
  activity: 'activities',
  archetype: 'people',
  population: 'people',
  agent: 'schedules',
};

/** Goes to the view and the floor that show a thing or a spot, and selects the thing. A problem can be passed as it is. */
export function reveal({ subject, location }: { subject?: SelectionRef; location?: Stop }): void {
  const scenario = getScenario();
  const isThing = subject && subject.kind !== 'agent' && subject.kind !== 'roadmapEdge';
  const thing = isThing ? findThing(scenario, subject.kind as ThingKind, subject.id) : undefined;
  const view = (!location && subject && VIEW_OF[subject.kind]) || 'map';
  const onFloor = location ?? (thing && 'stops' in thing ? thing.stops[0] : (thing as OnFloor | undefined));
  useWorkspace.setState({
    view,
    revealed: { subject, location },
    ...(subject && { selection: [subject] }),
    ...(view === 'map' && onFloor && { floor: floorIdOf(scenario.map, onFloor) }),
  });
}
