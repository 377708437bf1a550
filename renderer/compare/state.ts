/** What the Compare view shows. None of it is in the document, and it starts afresh with each project. */
import { create } from 'zustand';
import type { SpotRanking } from '../../core/analysis/best-spot.ts';
import type { SweepKind } from '../../core/analysis/study/sweep.ts';
import type { CountedRef } from '../../core/analysis/thing-figures.ts';
import type { Side } from '../../core/service/answers/sides.ts';
import { showView, useDocument } from '../document/index.ts';
import type { OutputOf } from '../service/index.ts';

export type Mode = 'sides' | 'footfall' | 'counts' | 'study' | 'spots';
export type Layer = 'plan' | 'footfall' | 'difference' | 'crowd' | 'density';

export interface StudyForm {
  /** What differs between the cases. */
  kind: 'variants' | SweepKind;
  target?: string;
  values: string;
  seeds: number;
  crowd: boolean;
}

/** A result, and the revisions of the variants that it was made from. */
export interface Dated<Result> {
  result: Result;
  revisions: [variant: string, revision: number][];
}

interface CompareState {
  mode: Mode;
  layer: Layer;
  /** Use `useSides`, which has a default and allows for what has been deleted. */
  chosen?: Side[];
  /** Variants stand for their runs where each has one, unless this asks for their schedules. */
  prefersSchedules: boolean;
  /** Which side's changes and people are listed, when there are more than two. */
  examined: number;
  /** The row that was clicked in the list of people, in which one person can be several times. */
  personItem?: string;
  /** The row that is chosen in the list of footfall. */
  street?: string;
  /** What the inspector gives by the hour. */
  picked?: { thing: CountedRef; title: string; noun: string };
  studyForm: StudyForm;
  study?: Dated<OutputOf<'study'>>;
  spotPlace?: string;
  spotRanking: SpotRanking;
  spots?: Dated<OutputOf<'bestSpot'>>;
  /** An index in the ranking. */
  spot: number;
  dialog?: 'report' | 'data';
}

const FRESH: CompareState = {
  mode: 'sides',
  layer: 'difference',
  prefersSchedules: false,
  examined: 1,
  studyForm: { kind: 'variants', values: '', seeds: 10, crowd: false },
  spotRanking: 'visits',
  spot: 0,
};

export const useCompare = create<CompareState>(() => FRESH);

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) useCompare.setState(FRESH, true);
});

export const forgetPicked = (): void => useCompare.setState({ picked: undefined, street: undefined });

export function showMode(mode: Mode): void {
  forgetPicked();
  useCompare.setState({ mode });
  showView('compare');
}

export function revisionsOf(variants: string[]): Dated<unknown>['revisions'] {
  const known = useDocument.getState().studio.project?.variants ?? [];
  return variants.map((variant) => [variant, known.find(({ id }) => id === variant)?.revision ?? -1]);
}

export function useIsOutOfDate(dated: Dated<unknown> | undefined): boolean {
  return useDocument(({ studio }) =>
    (dated?.revisions ?? []).some(
      ([variant, revision]) => studio.project?.variants.find(({ id }) => id === variant)?.revision !== revision,
    ),
  );
}
