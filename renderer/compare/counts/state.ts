/** What the Counts view shows. The counts themselves are in the scenario. */
import { create } from 'zustand';
import { ratioOf } from '../../../core/analysis/counts/agreement.ts';
import { type ComparedSite, comparedHours } from '../../../core/analysis/counts/passings.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import {
  editTo,
  getCommittedScenario,
  getSeed,
  getVariantId,
  useCommittedScenario,
  useDocument,
  useSeed,
  useVariantId,
} from '../../document/index.ts';
import { type OutputOf, pickFile, type QueryState, runJob, useQuery } from '../../service/index.ts';

export const FIT_JOB = 'Fitting to the counts';

interface CountsState {
  /** An index in the scenario's counts. */
  site?: number;
  /** What the reading of these counts took for granted. */
  read?: { counts: Scenario['counts']; notes: string[] };
  /** It is offered while the scenario is `from`, and its test is shown while the scenario is `applied`. */
  fit?: { result: OutputOf<'fitCounts'>; from: Scenario; applied?: Scenario };
}

export const useCounts = create<CountsState>(() => ({}));

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) useCounts.setState({}, true);
});

export function useComparison(): QueryState<OutputOf<'compareCounts'>> {
  const [input, { counts }] = [{ variant: useVariantId(), seed: useSeed() }, useCommittedScenario()];
  return useQuery('compareCounts', counts?.length ? input : undefined);
}

export async function loadCounts(): Promise<void> {
  const file = await pickFile(['csv', 'tsv', 'txt']);
  if (!file) return;
  const { sites, notes } = await runJob('Reading the counts', 'readCounts', { ...file, variant: getVariantId() });
  editTo('Load counts', { ...getCommittedScenario(), counts: sites });
  useCounts.setState({ read: { counts: getCommittedScenario().counts, notes } }, true);
}

/** One site, or all. */
export function removeCounts(site?: number): void {
  const { counts = [], ...rest } = getCommittedScenario();
  const kept = site === undefined ? [] : counts.filter((_, index) => index !== site);
  editTo(
    site === undefined ? 'Remove the counts' : 'Remove a counted site',
    kept.length > 0 ? { ...rest, counts: kept } : rest,
  );
  useCounts.setState({ site: undefined });
}

export async function findFit(): Promise<void> {
  const from = getCommittedScenario();
  const result = await runJob(FIT_JOB, 'fitCounts', { variant: getVariantId(), seed: getSeed() });
  useCounts.setState({ fit: { result, from }, site: undefined });
}

export function applyFit(fit: NonNullable<CountsState['fit']>): void {
  const { populations, archetypes } = fit.result;
  editTo('Fit to the counts', { ...fit.from, populations, archetypes });
  useCounts.setState({ fit: { ...fit, applied: getCommittedScenario() } });
}

/** By predicted over counted. */
export const ERROR_CLASSES = [
  { from: 0, label: 'Under half', colour: '#2166ac' },
  { from: 1 / 2, label: 'Too few', colour: '#92c5de' },
  { from: 1 / 1.3, label: 'Close', colour: '#ffffbf' },
  { from: 1.3, label: 'Too many', colour: '#f4a582' },
  { from: 2, label: 'Over twice', colour: '#b2182b' },
];

/** None for a site that is not compared. */
export function errorColourOf(site: ComparedSite): string | undefined {
  const hours = comparedHours(site);
  return hours.length > 0 ? ERROR_CLASSES.filter(({ from }) => ratioOf(hours) >= from).at(-1)?.colour : undefined;
}
