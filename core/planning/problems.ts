/** Problems that show only when activities meet the places and their hours. */

import type { Step } from '../activity/unfold.ts';
import { clockOf } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { capitalised } from '../common/words.ts';
import { activitiesOf } from '../scenario/edits/roles.ts';
import type { Fix, Problem } from '../scenario/problem.ts';
import type { Activity, Population, Scenario } from '../scenario/scenario.ts';
import { nameOf } from '../scenario/things.ts';
import { keepOpen, patchesOf } from './explain/changes.ts';
import { strandedProblem } from './stranded.ts';
import { placeWords, taskWords } from './words.ts';
import type { World } from './world.ts';

type Finding = Pick<Problem, 'rule' | 'message' | 'fix' | 'subject'>;

/** Has the type whose name shares a word with the task offer it, or the only type that offers nothing yet. */
function offerFix({ placeTypes, places, archetypes }: Scenario, task: string): Fix | undefined {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
  const roles = new Set(archetypes.flatMap(({ own = {} }) => Object.values(own).flatMap(Object.keys)));
  const present = placeTypes.filter(
    (type) => !type.tasks?.includes(task) && places.some((place) => place.type === type.id),
  );
  const idle = present.filter((type) => !type.tasks?.length && !roles.has(type.id));
  const type =
    present.find(({ id, name }) => wordsOf(`${id} ${name}`).some((word) => wordsOf(task).includes(word))) ??
    (idle.length === 1 ? idle[0] : undefined);
  if (!type) return undefined;
  const path = ['placeTypes', placeTypes.indexOf(type), 'tasks'];
  return {
    label: `Offer it at every ${nameOf(type)}`,
    patches: [{ op: 'add', path, value: [...(type.tasks ?? []), task] }],
  };
}

function findingFor(world: World, { task, at, window = world.day }: Step): Finding | undefined {
  const what = taskWords(world, task);
  const [from, to] = [Math.max(window[0], world.day[0]), Math.min(window[1], world.day[1])];
  if (from > to)
    return { rule: 'empty-window', message: `The windows on ${what} leave it no time to start within the day.` };
  if (at && 'own' in at) return undefined;
  const places = at ? [world.placeIndex(at.place)] : world.placesOffering(task);
  if (places.length === 0) {
    const fix = offerFix(world.scenario, task);
    return {
      rule: 'task-not-offered',
      message: `No place offers ${what}. Add a place of a type that does.`,
      subject: { kind: 'task', id: task },
      fix,
    };
  }
  if (places.some((place) => world.startSpans(place, window).length > 0)) return undefined;
  const span = `from ${clockOf(from)} to ${clockOf(to)}`;
  const { id, vehicle } = world.scenario.places[places[0]];
  if (vehicle)
    return {
      rule: 'no-call',
      message: `Nothing can be boarded at ${placeWords(world, places[0])} ${span}. Choose another departure for the step, or add one to the timetable.`,
    };
  return {
    rule: 'no-open-place',
    message: `No place for ${what} is open at any time ${span}.`,
    subject: { kind: 'place', id },
    fix: {
      label: `Open ${placeWords(world, places[0])} ${span}`,
      patches: patchesOf(world.scenario, (draft) => keepOpen(draft, places[0], [from, to])),
    },
  };
}

function problemsOf(world: World, { id }: Activity, index: number): Problem[] {
  const where = { field: `activities[${index}].root`, subject: { kind: 'activity', id } } as const;
  try {
    const findings = world.agendaOf(id).activity.steps.flatMap((step) => findingFor(world, step) ?? []);
    return findings.map((finding) => ({ severity: 'warning', ...where, ...finding }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [
      {
        severity: 'error',
        rule: 'activity-size',
        message: `${capitalised(error.reason)}.`,
        ...where,
      },
    ];
  }
}

/** For the activities that somebody follows, in a scenario that has passed its own checks. */
export function planningProblems(world: World): Problem[] {
  const followed = new Set(world.scenario.populations.flatMap(activitiesOf));
  const problems = world.scenario.activities.flatMap((activity, index) =>
    followed.has(activity.id) ? problemsOf(world, activity, index) : [],
  );
  // A closed place may be that of an optional step, and does not say that nobody is left.
  const faults = new Set(problems.filter(({ rule }) => rule !== 'no-open-place').map(({ field }) => field));
  const isExplained = (population: Population): boolean =>
    world.scenario.activities.some(
      ({ id }, index) => activitiesOf(population).includes(id) && faults.has(`activities[${index}].root`),
    );
  const stranded = world.scenario.populations.flatMap((population, index) =>
    population.joins || isExplained(population) ? [] : strandedProblem(world, population, index),
  );
  return [...new Map(problems.map((problem) => [problem.message, problem])).values(), ...stranded];
}
