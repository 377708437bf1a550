import { hasManySituations } from '../../activity/automaton.ts';
import { LazyAutomaton } from '../../activity/lazy-automaton.ts';
import type { Machine } from '../../activity/machine.ts';
import { cachedBy } from '../../common/cached.ts';
import { type Agenda, MOST_LISTED_SITUATIONS } from '../agenda.ts';
import { ORIGIN, type Outing } from '../outing.ts';
import type { Move } from './space.ts';

const MOST_MILESTONES = 8000;
const MOST_MILESTONES_BY_LOAD = 1500;
const MOST_KEPT_GRAPHS = 200;

/** A situation, with the step that led to it and, in a small activity, the tasks whose load is being carried. */
export interface Milestone {
  step: number;
  rank: number;
  dropsToEnd: number;
  /** Their offsets and tables are those of the person being planned. */
  moves: Move[];
}

export interface MilestoneGraph {
  milestones: Milestone[];
  /** Indices of the milestones, by rank. */
  order: number[];
  starts: Map<number, number>;
}

type CarriedAfter = (carried: readonly number[], step: number) => readonly number[];

function explore(
  machine: Machine,
  starts: Map<number, number>,
  carriedAfter: CarriedAfter,
  most: number,
): MilestoneGraph | undefined {
  const found: { situation: number; step: number; carried: readonly number[] }[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (situation: number, step: number, carried: readonly number[]): number => {
    const key = `${situation} ${step} ${carried}`;
    if (!numbers.has(key)) numbers.set(key, found.push({ situation, step, carried }) - 1);
    return numbers.get(key) as number;
  };
  const startMilestones = new Map([...starts].map(([situation, drops]) => [numberOf(situation, ORIGIN, []), drops]));
  const milestones: Milestone[] = [];
  for (const { situation, step, carried } of found) {
    const moves = machine.transitionsFrom(situation).map((transition) => ({
      step: transition.step,
      to: numberOf(transition.to, transition.step, carriedAfter(carried, transition.step)),
      drops: transition.drops,
      offset: 0,
      table: undefined,
    }));
    milestones.push({ step, rank: machine.rankOf(situation), dropsToEnd: machine.dropsToEnd(situation), moves });
    if (found.length > most) return undefined;
  }
  return {
    milestones,
    order: [...milestones.keys()].sort((a, b) => milestones[a].rank - milestones[b].rank),
    starts: startMilestones,
  };
}

/** Telling milestones apart by their load makes the bounds exact where time does not press. */
function loadTracker({ world, stops }: Outing): CarriedAfter {
  const loads = stops.map(
    ({ candidates: { task } }) =>
      Boolean(task.penalty) || world.scenario.archetypes.some(({ tasks = {} }) => Object.hasOwn(tasks, task.id)),
  );
  return (carried, step) => {
    const kept = stops[step].unloads ? [] : carried;
    return loads[step] ? [...kept, step].sort((a, b) => a - b) : kept;
  };
}

interface Kept {
  lenient: Machine | undefined;
  graphs: Map<string, MilestoneGraph | undefined>;
}

const keptOf = cachedBy((agenda: Agenda): Kept => {
  const isListed = agenda.automaton && !hasManySituations(agenda.activity, MOST_LISTED_SITUATIONS);
  return { lenient: isListed ? new LazyAutomaton(agenda.activity, true) : undefined, graphs: new Map() };
});

/** Shared by everybody at the same point of the same activity. Undefined if there are too many milestones to list. */
export function milestoneGraphOf(outing: Outing, mayDrop: boolean): MilestoneGraph | undefined {
  const { graphs, lenient } = keptOf(outing.agenda);
  const machine = mayDrop ? lenient : outing.agenda.automaton;
  if (!machine) return undefined;
  const starts = outing.start.done.length > 0 || mayDrop ? outing.situationsIn(machine) : undefined;
  const key = starts ? `${mayDrop} ${[...starts]}` : '';
  if (!graphs.has(key)) {
    if (graphs.size >= MOST_KEPT_GRAPHS) graphs.clear();
    const from = starts ?? new Map([[0, 0]]);
    graphs.set(
      key,
      explore(machine, from, loadTracker(outing), MOST_MILESTONES_BY_LOAD) ??
        explore(machine, from, () => [], MOST_MILESTONES),
    );
  }
  return graphs.get(key);
}
