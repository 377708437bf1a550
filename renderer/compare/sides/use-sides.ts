import { useMemo } from 'react';
import type { Side } from '../../../core/service/answers/sides.ts';
import type { ProjectInfo, RunInfo } from '../../../core/service/protocol.ts';
import { useProject, useSelection, useVariantId } from '../../document/index.ts';
import { useCompare } from '../state.ts';

export const MOST_SIDES = 4;
const LETTERS = 'ABCD';
const COLOURS = ['#0072b2', '#c24e00', '#007a59', '#a1468a'];

export interface ShownSide {
  /** What is ticked. */
  ticked: Side;
  /** What is compared: the same, or the variant's run. */
  side: Side;
  /** Its variant has a finished run that can stand for it. */
  hasRun: boolean;
  letter: string;
  colour: string;
  name: string;
  /** The side's own run, or else the latest of its variant as that is now. */
  run?: RunInfo;
}

export const isSameSide = (a: Side, b: Side): boolean => a.variant === b.variant && a.run === b.run;

function currentRunOf(project: ProjectInfo, variant: string): RunInfo | undefined {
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

/** The latest that is finished and up to date. */
export function finishedRunOf(project: ProjectInfo, variant: string): RunInfo | undefined {
  return project.runs.findLast((run) => run.variant === variant && !run.outOfDate && run.summary);
}

/** A variant that is ticked beside its own run is there for its schedules. */
function runFor(project: ProjectInfo, side: Side, all: Side[]): string | undefined {
  const run = finishedRunOf(project, side.variant)?.id;
  return side.run ?? (all.some((other) => other.run === run) ? undefined : run);
}

/** Until the user chooses: the first variant, and the one that they are working on. */
export function useSides(): ShownSide[] {
  const [project, active, chosen] = [useProject(), useVariantId(), useCompare((state) => state.chosen)];
  const prefersSchedules = useCompare((state) => state.prefersSchedules);
  return useMemo(() => {
    if (!project) return [];
    const sides = sidesIn(project, active, chosen);
    const runs = sides.map((side) => runFor(project, side, sides));
    const isLived = !prefersSchedules && runs.every(Boolean);
    return sides.map((ticked, index) => {
      const side = isLived ? { ...ticked, run: runs[index] } : ticked;
      const own = project.runs.find(({ id }) => id === side.run);
      const variant = project.variants.find(({ id }) => id === side.variant)?.name ?? '';
      return {
        ticked,
        side,
        hasRun: runs[index] !== undefined,
        letter: LETTERS[index],
        colour: COLOURS[index],
        name: ticked.run ? `${variant}, run ${own?.number}` : variant,
        run: own ?? currentRunOf(project, side.variant),
      };
    });
  }, [project, active, chosen, prefersSchedules]);
}

/** The variant in hand, as walked if it has a run that is up to date. */
export function useOwnSide(): Pick<ShownSide, 'side' | 'letter' | 'colour' | 'name'> {
  const [project, variant] = [useProject(), useVariantId()];
  const name = project?.variants.find(({ id }) => id === variant)?.name ?? '';
  return {
    side: { variant, run: project && finishedRunOf(project, variant)?.id },
    letter: 'A',
    colour: COLOURS[0],
    name,
  };
}

/** Those of Compare, unless the variant in hand is not among them. */
export function useFigureSides(): ReturnType<typeof useOwnSide>[] {
  const [sides, own] = [useSides(), useOwnSide()];
  return sides.length > 1 && sides.some(({ side }) => side.variant === own.side.variant) ? sides : [own];
}

export function useExamined(sides: ShownSide[]): number {
  return useCompare(({ examined }) => Math.min(examined, sides.length - 1));
}

export function useSelectedPersonId(): string | undefined {
  const selection = useSelection();
  return selection.length === 1 && selection[0].kind === 'agent' ? selection[0].id : undefined;
}
