import { expect, it } from 'vitest';
import { type Archetype, emptyScenario } from '../scenario.ts';
import { costChanges } from './archetype-changes.ts';

it("lists the costs that differ, with a task's own as what held before", () => {
  const scenario = { ...emptyScenario(), tasks: [{ id: 'bread', name: 'Buy bread', duration: 60, effort: 0.5 }] };
  const before: Archetype = { id: 'parent', waitCost: 1, paces: [{ id: 'walk', speed: 1.3, cost: 1 }] };
  const after: Archetype = { ...before, waitCost: { uniform: [0.5, 1.5] }, tasks: { bread: { effort: 0.75 } } };
  expect(costChanges(scenario, before, after)).toEqual([
    ['Buy bread: effort', '0.5', '0.75'],
    ['Waiting: cost', '1', '0.5 to 1.5'],
  ]);
});
