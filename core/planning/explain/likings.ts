/** How much somebody likes the places that they chose, beside the others that offer the same. */
import type { Agent } from '../../agents/agent.ts';
import type { Schedule } from '../schedule.ts';
import { tasteEffortsOf } from '../tastes.ts';
import type { World } from '../world.ts';

export interface Liking {
  task: string;
  place: string;
  /** 1 for their favourite, among `of` places that offer the task. */
  rank: number;
  of: number;
  /** How much further they would walk for it than for the middle one of those; below 0 if they like it less. */
  metres: number;
}

/** One for each visit at which taste had a choice. */
export function likingsOf(world: World, agent: Agent, { visits }: Pick<Schedule, 'visits'>): Liking[] {
  const effortOf = tasteEffortsOf(agent, world.scenario.places);
  const perMetre = Math.min(...agent.paces.map(({ cost, speed }) => cost / speed));
  return visits.flatMap(({ task, place, tasteEffort }) => {
    const efforts = world
      .placesOffering(task)
      .map(effortOf)
      .sort((a, b) => a - b);
    if (tasteEffort === undefined || efforts.length < 2) return [];
    const median = (efforts[(efforts.length - 1) >> 1] + efforts[efforts.length >> 1]) / 2;
    const rank = 1 + efforts.filter((effort) => effort < tasteEffort).length;
    return { task, place, rank, of: efforts.length, metres: perMetre > 0 ? (median - tasteEffort) / perMetre : 0 };
  });
}

export function likingInWords({ rank, of, metres }: Liking): string {
  const standing = `${rank === 1 ? 'Their favourite' : `Number ${rank} in their liking,`} of ${of.toLocaleString('en')} places for this.`;
  const detour = `${Math.round(Math.abs(metres)).toLocaleString('en')} m`;
  if (Math.abs(metres) < 1) return standing;
  return metres > 0
    ? `${standing} They would walk ${detour} further for it than for a middling one.`
    : `${standing} They would walk ${detour} further for a middling one.`;
}
