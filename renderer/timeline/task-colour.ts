import { useMemo } from 'react';
import { taskColours } from '../../core/scenario/colours.ts';
import { useScenario } from '../document/index.ts';

/** For a task that has been deleted since it was planned. */
const GREY = '#8a8d99';

export const WALKING_COLOUR = 'var(--icon-faint)';
export const WAITING_COLOUR = 'var(--border-strong)';

export function useTaskColour(): (task: string) => string {
  const tasks = useScenario((scenario) => scenario.tasks);
  return useMemo(() => {
    const colours = taskColours({ tasks });
    return (task) => colours.get(task) ?? GREY;
  }, [tasks]);
}

/** Black or white, whichever reads better on `#rrggbb`. */
export function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? '#000' : '#fff';
}
