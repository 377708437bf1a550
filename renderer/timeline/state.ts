import { useEffect } from 'react';
import { create } from 'zustand';
import type { Listing } from '../../core/service/timeline/listing.ts';
import {
  getSelection,
  type SelectionRef,
  select,
  useActiveRun,
  useDocument,
  useSeed,
  useVariantId,
  useWorkspace,
} from '../document/index.ts';
import { type InputOf, type OutputOf, type QueryName, type QueryState, useQuery } from '../service/index.ts';

const EVERYBODY: Listing = { groupBy: 'tasks', sort: 'leave' };

/** One filter serves the groups, the routes, the summary and the rows. */
export const useListing = create<Listing>(() => EVERYBODY);

export const clearFilters = (): void =>
  useListing.setState({ text: undefined, population: undefined, status: undefined, group: undefined });

export const isFiltered = ({ text, population, status, group }: Listing): boolean =>
  Boolean(text?.trim() || status) || population !== undefined || group !== undefined;

/** The run at hand, if people learnt in it and it is still of this variant and seed. Its schedules are the ones shown. */
export function useRunOfRegulars(): ReturnType<typeof useActiveRun> {
  const [run, seed] = [useFinishedRun(), useSeed()];
  return run?.summary?.days && !run.outOfDate && run.seed === seed ? run : undefined;
}

export function useVariantInput(): { variant: string; seed: number; regulars?: string } {
  return { variant: useVariantId(), seed: useSeed(), regulars: useRunOfRegulars()?.id };
}

/** A run that has ended, and so has a record. */
export function useFinishedRun(): ReturnType<typeof useActiveRun> {
  const run = useActiveRun();
  return run?.summary && run;
}

export function useListingInput(changes: Partial<Listing> = {}): InputOf<'timelineSummary'> {
  return { ...useVariantInput(), listing: { ...useListing(), ...changes }, run: useFinishedRun()?.id };
}

/** Whichever query comes first after an edit plans everybody, and is the only one to hear how far that has got. */
export const usePlanningProgress = create<{ fraction?: number }>(() => ({}));

export function useEverybody<Name extends QueryName>(name: Name, input: InputOf<Name>): QueryState<OutputOf<Name>> {
  const query = useQuery(name, input);
  const fraction = query.progress?.fraction;
  useEffect(() => {
    if (fraction === undefined) return;
    usePlanningProgress.setState({ fraction });
    return () => usePlanningProgress.setState({ fraction: undefined });
  }, [fraction]);
  return query;
}

const personAmong = (selection: SelectionRef[]): string | undefined =>
  selection.length === 1 && selection[0].kind === 'agent' ? selection[0].id : undefined;

export const useSelectedPerson = (): string | undefined => useWorkspace((state) => personAmong(state.selection));
export const getSelectedPerson = (): string | undefined => personAmong(getSelection());
export const selectPerson = (id: string): void => select([{ kind: 'agent', id }]);

/** A departure time that the selected person is tried with. It is not an edit. */
export const useTrial = create<{ leave?: number }>(() => ({}));
export const tryLeaving = (leave: number | undefined): void => useTrial.setState({ leave: leave && Math.round(leave) });

type PlannedPerson = OutputOf<'timelinePeople'>[number];

export const MOST_PLANNED_AT_ONCE = 64;

/** Planned on the spot, so that they follow a drag; the selected person leaves at the time on trial. */
export function usePeople(ids: readonly string[]): QueryState<PlannedPerson[]> {
  const input = useVariantInput();
  const selected = useSelectedPerson();
  const leave = useTrial((trial) => (selected !== undefined && ids.includes(selected) ? trial.leave : undefined));
  const people = [...new Set(ids)]
    .slice(0, MOST_PLANNED_AT_ONCE)
    .map((id) => ({ id, leave: id === selected ? leave : undefined }));
  return useQuery('timelinePeople', people.length > 0 ? { ...input, people } : undefined);
}

/** The selected person, then the pinned ones. */
export function useFocusedIds(): string[] {
  const selected = useSelectedPerson();
  const pinned = useWorkspace((state) => state.pinnedAgents);
  return [...new Set(selected === undefined ? pinned : [selected, ...pinned])];
}

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) useListing.setState(EVERYBODY, true);
});

useWorkspace.subscribe(({ selection }, before) => {
  if (personAmong(selection) !== personAmong(before.selection)) tryLeaving(undefined);
});
