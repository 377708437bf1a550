import { readInput, writeAtomically } from '../formats/files.ts';
import { scenarioFromBytes, scenarioText } from '../formats/scenario-file.ts';
import { refuseErrors } from '../scenario/checks/index.ts';
import { namingFile } from '../scenario/input-error.ts';
import type { Scenario } from '../scenario/scenario.ts';

export interface LoadOptions {
  /** The name or id of a project's variant; without it, the first. */
  variant?: string;
  /** Returns a scenario that has errors, which can be shown and exported, but not planned. */
  lenient?: boolean;
}

export function loadScenario(path: string, { lenient }: LoadOptions = {}): Scenario {
  try {
    const scenario = scenarioFromBytes(readInput(path));
    if (!lenient) refuseErrors(scenario);
    return scenario;
  } catch (error) {
    throw namingFile(error, path);
  }
}

export function saveScenario(path: string, scenario: Scenario): Promise<void> {
  return writeAtomically(path, scenarioText(scenario));
}
