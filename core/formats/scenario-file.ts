import { parseScenario } from '../scenario/parse.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { diffableJson, jsonFromBytes } from './json.ts';

/** Checks the shape only: `refuseErrors` checks ranges and references. */
export function scenarioFromBytes(bytes: Uint8Array): Scenario {
  return parseScenario(jsonFromBytes(bytes));
}

export function scenarioText(scenario: Scenario): string {
  return diffableJson(scenario);
}
