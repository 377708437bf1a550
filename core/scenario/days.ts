/** How many times a crowd lives the scenario's day. */
import type { Scenario } from './scenario.ts';

export const MOST_DAYS = 100;

export const daysOf = ({ settings }: Scenario): number => settings?.days ?? 1;

/** The scenario itself if `days` is not given. */
export function withDays(scenario: Scenario, days: number | undefined): Scenario {
  return days === undefined ? scenario : { ...scenario, settings: { ...scenario.settings, days } };
}
