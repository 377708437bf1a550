/** Observed schedules, and how the simulated ones compare. They are no part of the document. */
import { create } from 'zustand';
import type { Comparison, Fit } from '../../core/planning/survey/fit.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { applyScenario } from '../authoring/thing-edits.ts';
import { getCommittedScenario, getSeed, getVariantId, useDocument } from '../document/index.ts';
import { type PickedFile, pickFile, runJob } from '../service/index.ts';

export interface Observed {
  file: PickedFile;
  /** What was compared. Once it has been edited, the figures are out of date. */
  scenario: Scenario;
  comparison: Comparison;
  /** Until it is applied or discarded. */
  fit?: Fit;
}

export const useObserved = create<{ observed?: Observed; isBusy?: boolean }>(() => ({}));

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) useObserved.setState({ observed: undefined });
});

export async function compareWith(file: PickedFile, fit = false): Promise<void> {
  const scenario = getCommittedScenario();
  const label = fit ? 'Fitting to the observations' : 'Comparing with the observations';
  useObserved.setState({ isBusy: true });
  try {
    const answer = await runJob(label, 'representativeness', {
      ...file,
      variant: getVariantId(),
      seed: getSeed(),
      fit,
    });
    useObserved.setState({ observed: { file, scenario, comparison: answer, fit: answer.fit } });
  } finally {
    useObserved.setState({ isBusy: false });
  }
}

export async function loadObserved(): Promise<void> {
  const file = await pickFile(['csv', 'tsv', 'txt']);
  if (file) await compareWith(file);
}

export function applyFit({ file, scenario }: Observed, fit: Fit): void {
  const archetypes = scenario.archetypes.map((old) => fit.archetypes.find(({ id }) => id === old.id) ?? old);
  applyScenario('Apply the fit', { ...scenario, archetypes });
  useObserved.setState({ observed: { file, scenario: getCommittedScenario(), comparison: fit.after } });
}

export const discardFit = (observed: Observed): void =>
  useObserved.setState({ observed: { ...observed, fit: undefined } });
