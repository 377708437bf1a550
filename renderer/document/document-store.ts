import { create } from 'zustand';
import { emptyScenario, type Scenario } from '../../core/scenario/scenario.ts';
import type { ProjectInfo, StudioState } from '../../core/service/protocol.ts';

/** One undo step. Scenarios share what did not change, so a step is small. */
export interface Step {
  label: string;
  variant: string;
  before: Scenario;
  after: Scenario;
}

export interface DocumentState {
  studio: StudioState;
  scenarios: ReadonlyMap<string, Scenario>;
  variantId: string;
  /** The active variant as the gesture under way would leave it. */
  previewed?: Scenario;
  past: Step[];
  future: Step[];
  editCount: number;
  previewCount: number;
  /** Edits that the service has not yet acknowledged. */
  unsavedEdits: number;
}

const NO_SCENARIO = emptyScenario();

export const useDocument = create<DocumentState>(() => ({
  studio: { version: '', recent: [] },
  scenarios: new Map(),
  variantId: '',
  past: [],
  future: [],
  editCount: 0,
  previewCount: 0,
  unsavedEdits: 0,
}));

export const committedIn = (state: DocumentState): Scenario => state.scenarios.get(state.variantId) ?? NO_SCENARIO;
const shownIn = (state: DocumentState): Scenario => state.previewed ?? committedIn(state);

/** The active variant, with the gesture under way. A selector must return something stable, not a new list. */
export function useScenario(): Scenario;
export function useScenario<Part>(selector: (scenario: Scenario) => Part): Part;
export function useScenario(selector: (scenario: Scenario) => unknown = (scenario) => scenario): unknown {
  return useDocument((state) => selector(shownIn(state)));
}

export const getScenario = (): Scenario => shownIn(useDocument.getState());

/** Without the gesture under way. */
export const useCommittedScenario = (): Scenario => useDocument(committedIn);
export const getCommittedScenario = (): Scenario => committedIn(useDocument.getState());

export const useVariantScenario = (variantId: string): Scenario | undefined =>
  useDocument((state) => state.scenarios.get(variantId));

export const useVariantId = (): string => useDocument((state) => state.variantId);
export const getVariantId = (): string => useDocument.getState().variantId;

export const useSeed = (): number => useDocument((state) => state.studio.project?.seed ?? 1);
export const getSeed = (): number => getProject()?.seed ?? 1;

/** Undefined on the welcome page. */
export const useProject = (): ProjectInfo | undefined => useDocument((state) => state.studio.project);
export const getProject = (): ProjectInfo | undefined => useDocument.getState().studio.project;
