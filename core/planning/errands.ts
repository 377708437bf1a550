import { type Automaton, minimalAutomaton } from '../activity/automaton.ts';
import { type UnfoldedActivity, unfoldActivity } from '../activity/unfold.ts';
import type { Activity } from '../scenario/scenario.ts';
import { earliestIn } from './spans.ts';
import { type Venues, venuesOf } from './venue.ts';
import type { World } from './world.ts';

/** Past this, the exact planner expands the automaton lazily. */
export const MOST_LISTED_SITUATIONS = 1500;
const MOST_KEPT_VENUES = 50_000;

interface Compiled {
  activity: UnfoldedActivity;
  automaton: Automaton | undefined;
}

const compiledLists = new WeakMap<readonly Activity[], Map<string, Compiled>>();

function compile(activities: readonly Activity[], id: string): Compiled {
  const byId = compiledLists.get(activities) ?? new Map<string, Compiled>();
  compiledLists.set(activities, byId);
  let compiled = byId.get(id);
  if (!compiled) {
    const activity = unfoldActivity(activities, id);
    compiled = { activity, automaton: minimalAutomaton(activity, MOST_LISTED_SITUATIONS) };
    byId.set(id, compiled);
  }
  return compiled;
}

/** An activity in a world: all that the people who follow it share. */
export class Errands {
  readonly activity: UnfoldedActivity;
  /** Undefined if it has too many situations to list. */
  readonly automaton: Automaton | undefined;
  private readonly world: World;
  /** For each step: by the place that it is tied to, or by the places that are left to choose from. */
  private readonly venues: Map<string | number, Venues>[];

  constructor(world: World, id: string) {
    ({ activity: this.activity, automaton: this.automaton } = compile(world.scenario.activities, id));
    this.world = world;
    this.venues = this.activity.steps.map(() => new Map());
  }

  /** At any place whose type offers the task. */
  anywhere(step: number): Venues {
    return (
      this.venues[step].get('any') ?? this.keep(step, 'any', this.world.placesOffering(this.activity.steps[step].task))
    );
  }

  /** At one place, or at none if that is -1. */
  at(step: number, place: number): Venues {
    return this.venues[step].get(place) ?? this.keep(step, place, place < 0 ? [] : [place]);
  }

  narrowed(step: number, venues: Venues, isAllowed: (place: number) => boolean): Venues {
    const places = venues.places.filter(isAllowed);
    if (places.length === venues.places.length) return venues;
    const key = places.join();
    return this.venues[step].get(key) ?? this.keep(step, key, places);
  }

  /** The step at a place whatever the clock says, for somebody who is too late for everything and goes home. */
  regardlessOfTime(venues: Venues, places: readonly number[], now: number): Venues {
    return venuesOf(venues, places, (place) => {
      const start = earliestIn(this.world.startSpans(place, venues.step.window), now);
      return [[Number.isFinite(start) ? start : now, Number.MAX_SAFE_INTEGER]];
    });
  }

  private keep(index: number, key: string | number, candidates: readonly number[]): Venues {
    const step = this.activity.steps[index];
    const venues = venuesOf({ step, ...this.world.taskOf(step.task) }, candidates, (place) =>
      this.world.startSpans(place, step.window),
    );
    if (this.venues[index].size >= MOST_KEPT_VENUES) this.venues[index].clear();
    this.venues[index].set(key, venues);
    return venues;
  }
}
