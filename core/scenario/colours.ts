import type { Scenario } from './scenario.ts';

/** Okabe and Ito's colours, then some of Paul Tol's: people with a colour deficiency can tell them apart. */
export const CATEGORY_COLOURS = [
  '#e69f00',
  '#0072b2',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#999933',
  '#882255',
  '#44aa99',
  '#6f5bd0',
] as const;

export function categoryColour(index: number): string {
  return CATEGORY_COLOURS[index % CATEGORY_COLOURS.length];
}

/** A task keeps one colour in every view. */
export function taskColours({ tasks }: Pick<Scenario, 'tasks'>): Map<string, string> {
  return new Map(tasks.map((task, index) => [task.id, task.colour ?? categoryColour(index)]));
}
