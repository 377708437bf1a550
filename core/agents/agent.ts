import type { RoutePreferences, Scenario } from '../scenario/scenario.ts';

export interface AgentPace {
  id: string;
  /** Metres a second. */
  speed: number;
  /** Effort a second. */
  cost: number;
}

export interface TaskPreference {
  effort?: number;
  penalty?: number;
}

/** One person, with every drawn value settled. Times are seconds since midnight; things are named by their ids. */
export interface Agent {
  /** The same in every variant: see `agentId`. */
  id: string;
  population: string;
  index: number;
  archetype: string;
  activity: string;
  /** A place; empty if the role that the population starts from has no place to draw. */
  from: string;
  leave: number;
  /** The time of their appointment, if their population is dealt slots. */
  slot?: number;
  paces: readonly AgentPace[];
  waitCost: number;
  /** Of a second in a queue: `waitCost` if the archetype gives one, else what a second of their easiest pace costs. */
  queueCost: number;
  tasks: ReadonlyMap<string, TaskPreference>;
  /** By place or place type. */
  placeEffort: ReadonlyMap<string, number>;
  /** The effort by which their likings for freely chosen places differ. Absent where the archetype gives none. */
  taste?: number;
  /** Absent where the archetype gives none. */
  routes?: RoutePreferences;
  /** Role to place. */
  own: ReadonlyMap<string, string>;
  /** Metres; absent where the archetype leaves it to the crowd's preset. */
  radius?: number;
  /** Seconds; absent likewise. */
  timeGap?: number;
  stepFree: boolean;
  /** Absent where the archetype leaves it to the counted shares. */
  escalatorShare?: number;
  /** They plan to be served this long before a window ends. Regulars learn it by missing one. */
  spareSeconds?: number;
  /** From which their spot in each place's area, their time at each task, their likings and their chances are drawn. */
  spotKey: number;
  /** Absent for someone alone. `lead` is a person's id; with `joinsAfter`, they go along once that task of the lead's is done. */
  party?: { lead: string; joinsAfter?: string };
  /** Places or place types. */
  unknownPlaces: readonly string[];
}

/** `parents#1` is the first of the population `parents`. */
export function agentId(population: string, index: number): string {
  return `${population}#${index + 1}`;
}

/** Undefined if the scenario holds nobody of that id. */
export function locateAgent(scenario: Scenario, id: string): { population: number; index: number } | undefined {
  const parts = /^(.*)#([1-9]\d*)$/s.exec(id);
  if (!parts) return undefined;
  const population = scenario.populations.findIndex((candidate) => candidate.id === parts[1]);
  const index = Number(parts[2]) - 1;
  return index < (scenario.populations[population]?.count ?? 0) ? { population, index } : undefined;
}
