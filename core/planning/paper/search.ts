/** Section 5.3 of the paper: A* over node, situation, pace and time, on the topological graph. */
import FlatQueue from 'flatqueue';
import { type Automaton, minimalAutomaton } from '../../activity/automaton.ts';
import type { UnfoldedActivity } from '../../activity/unfold.ts';
import type { TopologicalGraph } from '../../ground/types.ts';
import { ROUNDING_SECONDS } from '../exact/space.ts';
import { feasibleUntil } from '../feasibility.ts';
import type { Outcome } from '../outcome.ts';
import type { Choice, Outing } from '../outing.ts';
import { earliestIn } from '../spans.ts';
import { approachTo } from './approaches.ts';
import { ClosedTable } from './closed-table.ts';
import { Estimate } from './estimate.ts';

/** The numbers of an exploration state. */
const TIME = 0;
const EFFORT = 1;
const LOAD = 2;
const NODE = 3;
const SITUATION = 4;
const PACE = 5;
/** The last task done, as an index into `tasksDone`, or -1. */
const LAST_TASK = 6;
const FIELDS = 7;

const MOST_OPEN_STATES = 2 ** 22;
const MOST_TABLE_CELLS = 30_000_000;

let states = new Float64Array(1024 * FIELDS);
const opened = new FlatQueue<number>();

class PaperSearch {
  private readonly outing: Outing;
  private readonly automaton: Automaton;
  private readonly graph: TopologicalGraph;
  private readonly estimate: Estimate | undefined;
  private readonly feasibleUntil: number[];
  private readonly closed: ClosedTable;
  /** For each situation, the arcs that lead to each of the steps that can come next. */
  private readonly arcsAhead: Uint8Array[][];
  private readonly tasksDone: (Choice & { before: number })[] = [];
  private readonly freeStates: number[] = [];
  private size = 0;
  private work = 0;

  constructor(outing: Outing, automaton: Automaton, usesEstimate: boolean) {
    this.outing = outing;
    this.automaton = automaton;
    this.graph = outing.router.graph;
    this.estimate = usesEstimate ? new Estimate(outing, automaton, this.graph) : undefined;
    this.feasibleUntil = feasibleUntil(
      automaton,
      outing.stops.map((stop) => stop.candidates),
    );
    this.closed = new ClosedTable(automaton.transitions.length * outing.agent.paces.length, this.graph.nodeCount);
    const arcs = outing.stops.map(({ candidates }) => approachTo(this.graph, candidates).arcs);
    this.arcsAhead = automaton.transitions.map((next) => next.map(({ step }) => arcs[step]));
  }

  run(budget: number): Outcome {
    opened.clear();
    this.begin();
    const outcome = this.explore(budget);
    this.closed.release();
    this.estimate?.d2Cache.release();
    return outcome;
  }

  private explore(budget: number): Outcome {
    while (opened.length > 0) {
      const lowerBound = opened.peekValue() as number;
      const state = opened.pop() as number;
      const situation = states[state + SITUATION] | 0;
      const pace = states[state + PACE] | 0;
      if (this.automaton.accepting[situation])
        return { choices: this.choicesTo(states[state + LAST_TASK]), isComplete: true, lowerBound };
      if (this.work > budget || opened.length > MOST_OPEN_STATES || this.closed.cells > MOST_TABLE_CELLS)
        return { choices: undefined, isComplete: false, lowerBound };
      if (this.closed.close(this.rowOf(situation, pace), states[state + NODE] | 0, states[state + TIME])) {
        this.walkOn(state, pace);
        this.doTasks(state, pace);
      }
      this.freeStates.push(state);
    }
    return { choices: undefined, isComplete: true, lowerBound: Infinity };
  }

  private begin(): void {
    const { outing, graph } = this;
    const { origin, load, start } = outing;
    // A position is no node of the graph, so from one the search begins at the places that could come first.
    const firstPlaces = typeof origin === 'number' ? [origin] : outing.stops.flatMap((stop) => stop.candidates.places);
    for (const situation of outing.situationsIn(this.automaton).keys())
      for (const [pace, { speed, cost }] of outing.agent.paces.entries())
        for (const place of firstPlaces.filter((index) => index >= 0)) {
          const seconds = place === origin ? 0 : outing.metres(origin, place) / speed;
          this.open(graph.placeNode[place], situation, pace, start.time + seconds, seconds * (cost + load), load, -1);
        }
  }

  private walkOn(state: number, pace: number): void {
    const { firstArc, arcTarget, arcMetres } = this.graph;
    const { speed, cost } = this.outing.agent.paces[pace];
    const node = states[state + NODE] | 0;
    const situation = states[state + SITUATION] | 0;
    const time = states[state + TIME];
    const effort = states[state + EFFORT];
    const load = states[state + LOAD];
    const lastTask = states[state + LAST_TASK];
    const arcsAhead = this.arcsAhead[situation];
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      // A leg is a shortest path, so an arc that is on none to any next place leads nowhere.
      if (!isInAny(arcsAhead, arc)) continue;
      const seconds = arcMetres[arc] / speed;
      this.open(arcTarget[arc], situation, pace, time + seconds, effort + seconds * (cost + load), load, lastTask);
    }
  }

  private doTasks(state: number, pace: number): void {
    const { stops, agent } = this.outing;
    const node = states[state + NODE] | 0;
    const place = this.graph.nodePlace[node];
    if (place < 0) return;
    const time = states[state + TIME];
    const load = states[state + LOAD];
    for (const { step, to } of this.automaton.transitions[states[state + SITUATION]]) {
      const { candidates, effortRate, penalty, unloads, placeEfforts } = stops[step];
      const slot = slotOf(candidates.places, place);
      const start = slot < 0 ? Infinity : earliestIn(candidates.spans[slot], time);
      if (start === Infinity) continue;
      const isInRound = this.outing.agenda.activity.steps[step].rounds !== undefined;
      if (isInRound && this.outing.isRepeated(this.choicesTo(states[state + LAST_TASK]), { step, slot })) continue;
      const seconds = candidates.duration.at(start);
      const effort =
        states[state + EFFORT] +
        (start - time) * agent.waitCost +
        seconds * (effortRate + load) +
        (placeEfforts?.[slot] ?? 0);
      const task = this.tasksDone.push({ step, slot, pace, before: states[state + LAST_TASK] }) - 1;
      for (let next = 0; next < agent.paces.length; next++)
        this.open(node, to, next, start + seconds, effort, (unloads ? 0 : load) + penalty, task);
    }
  }

  /** The paper's prune, filter and update, and then into the open list. */
  private open(
    node: number,
    situation: number,
    pace: number,
    time: number,
    effort: number,
    load: number,
    lastTask: number,
  ): void {
    this.work++;
    if (time > this.feasibleUntil[situation] + ROUNDING_SECONDS) return;
    if (!this.closed.admit(this.rowOf(situation, pace), node, time, effort)) return;
    const total = effort + (this.estimate ? this.estimate.at(node, situation, pace) : 0);
    if (!(total < Infinity)) return;
    const state = this.freeStates.pop() ?? this.newState();
    states[state + TIME] = time;
    states[state + EFFORT] = effort;
    states[state + LOAD] = load;
    states[state + NODE] = node;
    states[state + SITUATION] = situation;
    states[state + PACE] = pace;
    states[state + LAST_TASK] = lastTask;
    opened.push(state, total);
  }

  private rowOf(situation: number, pace: number): number {
    return situation * this.outing.agent.paces.length + pace;
  }

  private newState(): number {
    if (this.size === states.length) {
      const grown = new Float64Array(2 * this.size);
      grown.set(states);
      states = grown;
    }
    this.size += FIELDS;
    return this.size - FIELDS;
  }

  private choicesTo(lastTask: number): Choice[] {
    const choices: Choice[] = [];
    for (let task = lastTask; task >= 0; task = this.tasksDone[task].before) choices.unshift(this.tasksDone[task]);
    return choices;
  }
}

function isInAny(sets: readonly Uint8Array[], member: number): boolean {
  for (let set = 0; set < sets.length; set++) if (sets[set][member]) return true;
  return false;
}

/** Binary search, as a step's places are in order. -1 if the place is not among them. */
function slotOf(places: readonly number[], place: number): number {
  let [low, high] = [0, places.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (places[middle] < place) low = middle + 1;
    else high = middle;
  }
  return places[low] === place ? low : -1;
}

const largeAutomata = new WeakMap<UnfoldedActivity, Automaton | undefined>();

/** It needs the whole automaton, so an activity with too many situations ends at once, at the limit. */
export function searchAsInThePaper(outing: Outing, budget: number, usesEstimate: boolean): Outcome {
  const { activity } = outing.agenda;
  if (!largeAutomata.has(activity)) largeAutomata.set(activity, outing.agenda.automaton ?? minimalAutomaton(activity));
  const automaton = largeAutomata.get(activity);
  if (!automaton) return { choices: undefined, isComplete: false, lowerBound: 0 };
  return new PaperSearch(outing, automaton, usesEstimate).run(budget);
}
