import type { ReactElement } from 'react';
import { capitalised } from '../../core/common/words.ts';
import { taskColours } from '../../core/scenario/colours.ts';
import { nameIn } from '../../core/scenario/names.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { inkOn } from '../timeline/task-colour.ts';

/** A task in little room: two letters on its colour. */
interface TaskMark {
  name: string;
  letter: string;
  colour: string;
  ink: string;
}

export type TaskMarks = (task: string) => TaskMark;

const UNKNOWN_TASK_COLOUR = '#8a8d99';

/** The first letters of a word of its name, the last word first ("Buy bread" is Br), or else a number. */
export function taskMarksOf(scenario: Scenario, tasks: readonly string[]): TaskMarks {
  const colours = taskColours(scenario);
  const letters = new Map<string, string>();
  for (const task of tasks) {
    const words =
      nameIn(scenario.tasks, task)
        .toLowerCase()
        .match(/\p{L}{2,}/gu) ?? [];
    const initials = words
      .sort((a, b) => Number(a.length > 2) - Number(b.length > 2))
      .map((word) => capitalised([...word].slice(0, 2).join('')))
      .reverse();
    const taken = new Set(letters.values());
    letters.set(task, initials.find((initial) => !taken.has(initial)) ?? String(letters.size + 1));
  }
  return (task) => {
    const colour = colours.get(task) ?? UNKNOWN_TASK_COLOUR;
    return { name: nameIn(scenario.tasks, task), letter: letters.get(task) ?? '?', colour, ink: inkOn(colour) };
  };
}

export function TaskChip({ mark: { name, letter, colour, ink } }: { mark: TaskMark }): ReactElement {
  return (
    <span className="task-chip">
      <span aria-hidden style={{ background: colour, color: ink }}>
        {letter}
      </span>
      <span className="truncate" title={name}>
        {name}
      </span>
    </span>
  );
}
