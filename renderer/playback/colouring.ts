import { DOING, type Frame } from '../../core/crowd/frames/frame.ts';
import { categoryColour, taskColours } from '../../core/scenario/colours.ts';
import { nodesOf, withThoseUsed } from '../../core/scenario/edits/activity-tree.ts';
import { activitiesOf } from '../../core/scenario/edits/roles.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';

export type ColourBy = 'task' | 'archetype' | 'speed' | 'lateness' | 'doing';

export interface Colouring {
  title: string;
  classes: { label: string; colour: string; unlisted?: boolean }[];
  /** An index in `classes`. */
  classOf(frame: Frame, row: number): number;
}

export const DOING_WORDS: Record<keyof typeof DOING, string> = {
  walking: 'Walking',
  waiting: 'Waiting',
  queueing: 'Queueing',
  task: 'At a task',
  riding: 'Changing floor',
};

/** From well to badly, in colours that show on both themes' ground. */
const CALM_TO_ALARM = ['#3d8fd1', '#3fb8a5', '#e0b52c', '#ef7f2e', '#d12f55'];

function stepped(title: string, labels: string[], starts: number[], measure: Colouring['classOf']): Colouring {
  return {
    title,
    classes: labels.map((label, index) => ({ label, colour: CALM_TO_ALARM[index] })),
    classOf(frame, row) {
      const value = measure(frame, row);
      let index = 0;
      while (index < starts.length && value >= starts[index]) index++;
      return index;
    },
  };
}

/** An imported town offers many tasks that nobody sets out to do. */
function wantedTasks({ activities, populations }: Scenario): Set<string> {
  const used = withThoseUsed(populations.flatMap(activitiesOf), activities);
  const nodes = activities.filter(({ id }) => used.has(id)).flatMap(({ root }) => nodesOf(root));
  return new Set(nodes.flatMap(({ node }) => (node.kind === 'task' ? [node.task] : [])));
}

const COLOURINGS: Record<ColourBy, (scenario: Scenario) => Colouring> = {
  task(scenario) {
    const colours = [...taskColours(scenario).values()];
    const wanted = wantedTasks(scenario);
    const classes = scenario.tasks.map((task, index) => ({
      label: nameOf(task),
      colour: colours[index],
      unlisted: !wanted.has(task.id),
    }));
    return { title: 'Next task', classes, classOf: (frame, row) => frame.task[row] };
  },
  archetype({ archetypes, populations }) {
    const ofPopulation = populations.map(({ archetype }) => archetypes.findIndex(({ id }) => id === archetype));
    const classes = archetypes.map((archetype, index) => ({ label: nameOf(archetype), colour: categoryColour(index) }));
    return { title: 'Archetype', classes, classOf: (frame, row) => ofPopulation[frame.population[row]] };
  },
  speed: () =>
    stepped(
      'Speed, m/s',
      ['over 1.6', '1.1–1.6', '0.7–1.1', '0.3–0.7', 'under 0.3'],
      [-1.6, -1.1, -0.7, -0.3],
      (frame, row) => -Math.sqrt(frame.velocityX[row] ** 2 + frame.velocityY[row] ** 2),
    ),
  lateness: () =>
    stepped(
      'Behind schedule',
      ['under 30 s', '30 s–1 min', '1–3 min', '3–10 min', 'over 10 min'],
      [30, 60, 180, 600],
      (frame, row) => frame.lateSeconds[row],
    ),
  doing: () => ({
    title: 'Doing',
    classes: (Object.keys(DOING) as (keyof typeof DOING)[]).map((key, index) => ({
      label: DOING_WORDS[key],
      colour: categoryColour(index),
    })),
    classOf: (frame, row) => frame.doing[row],
  }),
};

export const colouringOf = (scenario: Scenario, by: ColourBy): Colouring => COLOURINGS[by](scenario);
