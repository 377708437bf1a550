import { type Automaton, minimalAutomaton } from '../activity/automaton.ts';
import { type UnfoldedActivity, unfoldActivity } from '../activity/unfold.ts';
import { cachedBy, remembered } from '../common/cached.ts';
import type { TimeSpan } from '../common/clock.ts';
import { RecentlyUsed } from '../common/recently-used.ts';
import type { Activity, Scenario } from '../scenario/scenario.ts';
import { type Candidates, candidatesOf, MANY_PLACES, withSpans } from './candidates.ts';
import { earliestIn } from './spans.ts';

/** Past this, the exact planner expands the automaton lazily. */
export const MOST_LISTED_SITUATIONS = 1500;
const MOST_KEPT_CANDIDATES = 50_000;
/** Each set of skipped nodes makes one. */
export const MOST_KEPT_AGENDAS = 2000;

/** What a world tells of where and when tasks can be done. */
interface TaskSupply {
  readonly scenario: Scenario;
  placesOffering(task: string): number[];
  startSpans(place: number, window?: TimeSpan): TimeSpan[];
  taskOf(id: string): Pick<Candidates, 'task' | 'duration'>;
}

interface Compiled {
  activity: UnfoldedActivity;
  automaton: Automaton | undefined;
}

const compiledOf = cachedBy((_: readonly Activity[]) => new RecentlyUsed<string, Compiled>(MOST_KEPT_AGENDAS));

function compile(activities: readonly Activity[], id: string, skipped: readonly string[]): Compiled {
  return compiledOf(activities).get(JSON.stringify([id, skipped]), () => {
    const activity = unfoldActivity(activities, id, new Set(skipped));
    return { activity, automaton: minimalAutomaton(activity, MOST_LISTED_SITUATIONS) };
  });
}

/** Steps with the same task and windows share their candidates, in every activity. */
const candidatesByStep = cachedBy((_: TaskSupply) => new Map<string, Map<string | number, Candidates>>());

/** An activity in a world: all that the people who follow it share. */
export class Agenda {
  readonly activity: UnfoldedActivity;
  /** Undefined if it has too many situations to list. */
  readonly automaton: Automaton | undefined;
  private readonly world: TaskSupply;
  /** For each step: by the place that it is tied to, or by the places that are left to choose from. */
  private readonly candidates: Map<string | number, Candidates>[];

  constructor(world: TaskSupply, id: string, skipped: readonly string[] = []) {
    ({ activity: this.activity, automaton: this.automaton } = compile(world.scenario.activities, id, skipped));
    this.world = world;
    this.candidates = this.activity.steps.map(({ task, at, window, relative }) =>
      remembered(candidatesByStep(world), JSON.stringify([task, at, window, relative]), () => new Map()),
    );
  }

  /** At any place whose type offers the task. */
  anywhere(step: number): Candidates {
    return (
      this.candidates[step].get('any') ??
      this.keep(step, 'any', this.world.placesOffering(this.activity.steps[step].task))
    );
  }

  /** At one place, or at none if that is -1. */
  at(step: number, place: number): Candidates {
    return this.candidates[step].get(place) ?? this.keep(step, place, place < 0 ? [] : [place]);
  }

  narrowed(step: number, candidates: Candidates, isAllowed: (place: number) => boolean): Candidates {
    if (candidates.places.length > MANY_PLACES)
      return withSpans(candidates, (slot) => (isAllowed(candidates.places[slot]) ? candidates.spans[slot] : []));
    const places = candidates.places.filter(isAllowed);
    if (places.length === candidates.places.length) return candidates;
    const key = places.join();
    return this.candidates[step].get(key) ?? this.keep(step, key, places);
  }

  /** The step at a place whatever the clock says, for somebody who is too late for everything and goes home. */
  regardlessOfTime(candidates: Candidates, places: readonly number[], now: number): Candidates {
    return candidatesOf(candidates, places, (place) => {
      const start = earliestIn(this.world.startSpans(place, candidates.step.window), now);
      return [[Number.isFinite(start) ? start : now, Number.MAX_SAFE_INTEGER]];
    });
  }

  private keep(index: number, key: string | number, offered: readonly number[]): Candidates {
    const step = this.activity.steps[index];
    const candidates = candidatesOf({ step, ...this.world.taskOf(step.task) }, offered, (place) =>
      this.world.startSpans(place, step.window),
    );
    if (this.candidates[index].size >= MOST_KEPT_CANDIDATES) this.candidates[index].clear();
    this.candidates[index].set(key, candidates);
    return candidates;
  }
}
