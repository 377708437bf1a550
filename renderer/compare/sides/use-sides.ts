import { useMemo } from 'react';
import type { Side } from '../../../core/service/answers/sides.ts';
import type { ProjectInfo, RunInfo } from '../../../core/service/protocol.ts';
import { useProject, useSelection, useVariantId } from '../../document/index.ts';
import { useCompare } from '../state.ts';

export const MOST_SIDES = 4;
const LETTERS = 'ABCD';
const COLOURS = ['#0072b2', '#c24e00', '#007a59', '#a1468a'];

export interface ShownSide {
  side: Side;
  letter: string;
  colour: string;
  name: string;
  /** The side's own run, or else the latest of its variant as that is now. */
  run?: RunInfo;
}

export const isSameSide = (a: Side, b: Side): boolean => a.variant === b.variant && a.run === b.run;

export function currentRunOf(project: ProjectInfo, variant: string): RunInfo | undefined {
  return project.runs.filter((run) => run.variant === variant && !run.outOfDate).at(-1);
}

function sidesIn(project: ProjectInfo, active: string, chosen: Side[] = []): Side[] {
  const exists = ({ variant, run }: Side): boolean =>
    project.variants.some(({ id }) => id === variant) && (!run || project.runs.some(({ id }) => id === run));
  const kept = chosen.filter(exists);
  if (kept.length > 0) return kept;
  const [first, second] = project.variants.map(({ id }) => id);
  return [first, active === first ? second : active].filter(Boolean).map((variant) => ({ variant }));
}

/** Until the user chooses: the first variant, and the one that they are working on. */
export function useSides(): ShownSide[] {
  const [project, active, chosen] = [useProject(), useVariantId(), useCompare((state) => state.chosen)];
  return useMemo(() => {
    if (!project) return [];
    return sidesIn(project, active, chosen).map((side, index) => {
      const own = project.runs.find(({ id }) => id === side.run);
      const variant = project.variants.find(({ id }) => id === side.variant)?.name ?? '';
      return {
        side,
        letter: LETTERS[index],
        colour: COLOURS[index],
        name: own ? `${variant}, run ${own.number}` : variant,
        run: own ?? currentRunOf(project, side.variant),
      };
    });
  }, [project, active, chosen]);
}

export function useExamined(sides: ShownSide[]): number {
  return useCompare(({ examined }) => Math.min(examined, sides.length - 1));
}

export function useSelectedPersonId(): string | undefined {
  const selection = useSelection();
  return selection.length === 1 && selection[0].kind === 'agent' ? selection[0].id : undefined;
}
