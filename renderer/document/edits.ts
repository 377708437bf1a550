import { enablePatches, Immer, type Patch } from 'immer';
import { checkEditedShape } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { getCommittedScenario, getVariantId, type Step, useDocument } from './document-store.ts';
import { switchVariant } from './switch-variant.ts';
import { replaceScenario } from './sync.ts';

const MOST_UNDO_STEPS = 1000;

enablePatches();
// Frozen lists of numbers are slow to read, and a town has a great many.
const immer = new Immer({ autoFreeze: false });

/** Changes the draft in place. What it returns is ignored. */
export type Recipe = (draft: Scenario) => unknown;

const cooked = (recipe: Recipe): Scenario =>
  immer.produce(getCommittedScenario(), (draft: Scenario) => {
    recipe(draft);
  });

/** One undo step that makes `after` the active variant. Throws, changing nothing, if it could not be read back. */
export function editTo(label: string, after: Scenario): void {
  const [variant, before] = [getVariantId(), getCommittedScenario()];
  cancelPreview();
  if (after === before) return;
  checkEditedShape(after, before);
  useDocument.setState(({ past }) => ({
    past: [...past.slice(1 - MOST_UNDO_STEPS), { label, variant, before, after }],
    future: [],
  }));
  replaceScenario(variant, after);
}

/** One undo step, saved at once. */
export function edit(label: string, recipe: Recipe): void {
  editTo(label, cooked(recipe));
}

/** For a problem's fix. */
export function editByPatches(label: string, patches: Patch[]): void {
  editTo(label, immer.applyPatches(getCommittedScenario(), patches));
}

/** Shows what a gesture would do, without an undo step or a save. */
export function previewTo(previewed: Scenario): void {
  useDocument.setState(({ previewCount }) => ({ previewed, previewCount: previewCount + 1 }));
}

export function commitPreview(label: string): void {
  const { previewed } = useDocument.getState();
  if (previewed) editTo(label, previewed);
}

export function cancelPreview(): void {
  const { previewed, previewCount } = useDocument.getState();
  if (previewed) useDocument.setState({ previewed: undefined, previewCount: previewCount + 1 });
}

function travel({ variant }: Step, scenario: Scenario, history: { past: Step[]; future: Step[] }): void {
  switchVariant(variant);
  useDocument.setState(history);
  replaceScenario(variant, scenario);
}

/** One history serves every variant: undoing an edit shows the variant that it was made in. */
export function undo(): void {
  const { past, future } = useDocument.getState();
  const step = past.at(-1);
  if (step) travel(step, step.before, { past: past.slice(0, -1), future: [...future, step] });
}

export function redo(): void {
  const { past, future } = useDocument.getState();
  const step = future.at(-1);
  if (step) travel(step, step.after, { past: [...past, step], future: future.slice(0, -1) });
}
