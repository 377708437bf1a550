/** The numbers of an archetype that a fit may turn. Speeds can be measured, and are left alone. */
import { quantileOf } from '../../agents/distributions.ts';
import type { Archetype, DrawnNumber, Scenario, Task } from '../../scenario/scenario.ts';
import { findThing } from '../../scenario/things.ts';

export interface Knob {
  /** The size of a sensible step where the value is 0. */
  scale: number;
  least: number;
  read(scenario: Scenario): DrawnNumber;
  write(draft: Scenario, value: DrawnNumber): void;
}

const tidy = (value: number): number => Number(value.toPrecision(3));

/** Moves a distribution's middle by `shift` of its size, and widens it by `widen` of that. It keeps its kind. */
export function turned({ scale, least }: Knob, drawn: DrawnNumber, shift: number, widen: number): DrawnNumber {
  const quantile = quantileOf(drawn);
  const middle = quantile(0.5);
  const size = Math.max(Math.abs(middle), scale);
  const reach = (quantile(0.99) - quantile(0.01)) / 2;
  const stretch = reach > 0 ? Math.max(0.25, 1 + (widen * size) / reach) : 1;
  const move = (value: number): number => tidy(Math.max(least, middle + shift * size + (value - middle) * stretch));
  if (reach === 0)
    return widen > 0 ? { uniform: [move(middle - widen * size), move(middle + widen * size)] } : move(middle);
  if (typeof drawn === 'number') return drawn;
  if ('uniform' in drawn) return { uniform: [move(drawn.uniform[0]), move(drawn.uniform[1])] };
  if ('oneOf' in drawn) return { oneOf: drawn.oneOf.map(([value, weight]) => [move(value), weight]) };
  if ('exponential' in drawn) return { exponential: move(drawn.exponential), min: move(drawn.min ?? 0) };
  const { normal, min, max } = drawn;
  return {
    normal: [move(normal[0]), tidy(Number(normal[1]) * stretch)],
    ...(min !== undefined && { min: move(min) }),
    ...(max !== undefined && { max: move(max) }),
  };
}

/** The first pace's cost stays as the unit of effort. */
export function knobsOf(archetype: Archetype, tasks: readonly Task[]): Knob[] {
  const of = (scenario: Scenario): Archetype => findThing(scenario, 'archetype', archetype.id) as Archetype;
  const knob = (
    scale: number,
    read: (type: Archetype) => DrawnNumber,
    write: (type: Archetype, value: DrawnNumber) => object,
    least = 0,
  ): Knob => ({
    scale,
    least,
    read: (scenario) => read(of(scenario)),
    write: (draft, value) => Object.assign(of(draft), write(of(draft), value)),
  });
  const ownTask = (type: Archetype, id: string) => new Map(Object.entries(type.tasks ?? {})).get(id);
  const taskKnob = (task: Task, field: 'effort' | 'penalty'): Knob =>
    knob(
      0.2,
      (type) => ownTask(type, task.id)?.[field] ?? task[field] ?? 0,
      (type, value) => ({ tasks: { ...type.tasks, [task.id]: { ...ownTask(type, task.id), [field]: value } } }),
    );
  const paceKnob = (at: number): Knob =>
    knob(
      0.5,
      (type) => type.paces[at].cost,
      (type, cost) => ({ paces: type.paces.map((pace, index) => (index === at ? { ...pace, cost } : pace)) }),
    );
  const placeKnob = (id: string): Knob =>
    knob(
      60,
      (type) => type.placeEffort?.[id] ?? 0,
      (type, value) => ({ placeEffort: { ...type.placeEffort, [id]: value } }),
      -Infinity,
    );
  return [
    ...tasks.filter((task) => task.duration !== 0).map((task) => taskKnob(task, 'effort')),
    ...tasks
      .filter((task) => task.penalty || ownTask(archetype, task.id)?.penalty)
      .map((task) => taskKnob(task, 'penalty')),
    knob(
      0.2,
      (type) => type.waitCost ?? 0,
      (_, waitCost) => ({ waitCost }),
    ),
    ...[...archetype.paces.keys()].slice(1).map(paceKnob),
    ...Object.keys(archetype.placeEffort ?? {}).map(placeKnob),
  ];
}
