import type { Schedule } from '../../core/planning/schedule.ts';
import { nameIn } from '../../core/scenario/names.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { formatNumber } from '../ui/index.ts';

export const effortText = (effort: number): string => formatNumber(effort, Math.abs(effort) < 10 ? 1 : 0);

/** "Bakery Martin → School → 3 Mill Lane" */
export function placesText({ places }: Scenario, { visits }: Schedule): string {
  return visits.map((visit) => nameIn(places, visit.place)).join(' → ') || 'Nothing to do';
}

export function paceName({ populations, archetypes }: Scenario, schedule: Schedule, pace: string): string {
  const archetype = populations.find(({ id }) => id === schedule.population)?.archetype;
  return nameIn(archetypes.find(({ id }) => id === archetype)?.paces ?? [], pace);
}
