/** Keeps the window's document and the service's the same. */
import { deltaBetween } from '../../core/scenario/delta.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { StudioState } from '../../core/service/protocol.ts';
import { call, useConnection } from '../service/calls.ts';
import { clampClock, resetClock } from './clock.ts';
import { committedIn, useDocument } from './document-store.ts';
import { resetWorkspace } from './workspace.ts';

let sentPreview: Scenario | undefined;
let receiving: Promise<void> = Promise.resolve();

/** Just before a query needs it, so that a drag does not flood the service. */
export function sendPreview(): void {
  const state = useDocument.getState();
  if (state.previewed === sentPreview) return;
  sentPreview = state.previewed;
  const delta = state.previewed && deltaBetween(committedIn(state), state.previewed);
  // A preview that is refused leaves queries with the last edit, which is all that could be done.
  call('preview', { variant: state.variantId, delta }).catch(() => {});
}

export function replaceScenario(variant: string, after: Scenario): void {
  const { scenarios, editCount, unsavedEdits } = useDocument.getState();
  const delta = deltaBetween(scenarios.get(variant), after);
  sentPreview = undefined;
  // Sent first: what listens to the store may ask a query at once.
  const saving = call('edit', { variant, delta });
  useDocument.setState({
    scenarios: new Map(scenarios).set(variant, after),
    previewed: undefined,
    editCount: editCount + 1,
    unsavedEdits: unsavedEdits + 1,
  });
  clampClock();
  saving.then(
    () => useDocument.setState((state) => ({ unsavedEdits: state.unsavedEdits - 1 })),
    // A lost connection has its own banner.
    (error: unknown) => useConnection.getState().lost ?? reportError(error),
  );
}

async function adopt(studio: StudioState): Promise<void> {
  const { project } = studio;
  const isSameProject = project?.key === useDocument.getState().studio.project?.key;
  const fetched = new Map<string, Scenario>();
  for (const { id } of project?.variants ?? []) {
    if (!isSameProject || !useDocument.getState().scenarios.has(id))
      fetched.set(id, await call('scenario', { variant: id }));
  }
  const before = useDocument.getState();
  const ids = new Set(project?.variants.map(({ id }) => id));
  if (isSameProject && fetched.size === 0 && ids.size === before.scenarios.size) {
    useDocument.setState({ studio });
    return;
  }
  const keep = ({ variant }: { variant: string }): boolean => isSameProject && ids.has(variant);
  useDocument.setState({
    studio,
    scenarios: new Map([...before.scenarios, ...fetched].filter(([id]) => ids.has(id))),
    variantId: keep({ variant: before.variantId }) ? before.variantId : (project?.activeVariant ?? ''),
    previewed: undefined,
    past: before.past.filter(keep),
    future: before.future.filter(keep),
    editCount: before.editCount + 1,
  });
  if (isSameProject) return;
  resetWorkspace();
  resetClock();
}

/** States are taken in order. One that a later one has overtaken may name variants that are gone. */
export function receiveState(studio: StudioState): Promise<void> {
  receiving = receiving.then(() => adopt(studio)).catch(console.warn);
  return receiving;
}

/** The service sends its new state before it answers, so this makes a call's effect visible. */
export async function settled<Result>(calling: Promise<Result>): Promise<Result> {
  const result = await calling;
  await receiving;
  return result;
}
