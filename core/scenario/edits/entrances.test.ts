import { expect, test } from 'vitest';
import { checkScenario } from '../checks/index.ts';
import { parseScenario } from '../parse.ts';
import { emptyScenario, type Scenario } from '../scenario.ts';
import {
  enteringAtEdges,
  leavesAtEdges,
  leavingAtEdges,
  notLeavingAtEdges,
  withEdgePlaces,
  withPassersBy,
  withWalk,
} from './entrances.ts';
import { archetypesWithRoles } from './roles.ts';
import { afterWork } from './testing/after-work.ts';

const walker = { id: 'walker', paces: [{ id: 'walk', speed: 1.3, cost: 1 }] };
const faultsOf = (scenario: Scenario): string[] => checkScenario(parseScenario(scenario)).map(({ message }) => message);
const withEdges = (): Scenario =>
  withEdgePlaces(afterWork(), [
    { at: [0, 6], widthMetres: 12, side: 'west' },
    { at: [300, 6], widthMetres: 3, side: 'west' },
  ]);

test('a walk between two spots makes all that it needs, and a second one reuses it', () => {
  const first = withWalk(emptyScenario(), { from: { at: [0, 0] }, to: { at: [9, 0] } }, 50, walker);
  const second = withWalk(first, { from: 'goal', to: 'start' }, 20, walker);
  expect(faultsOf(second)).toEqual([]);
  expect(second.populations.map(({ name, count }) => `${name}: ${count}`)).toEqual([
    'Start to Goal: 50',
    'Goal to Start: 20',
  ]);
  expect([second.places.length, second.tasks.length, second.archetypes.length]).toEqual([2, 1, 1]);
});

test('edges are weighted by their width, and people can enter and pass through by them', () => {
  const scenario = withEdges();
  expect(scenario.places.slice(-2)).toMatchObject([
    { name: 'West edge', weight: 12 },
    { name: 'West edge 2', weight: 3 },
  ]);
  expect(faultsOf(enteringAtEdges(scenario, scenario.populations[0]))).toEqual([]);
  const passing = withPassersBy(scenario, 10, walker);
  expect(faultsOf(passing)).toEqual([]);
  expect(passing.places.slice(-2).map(({ own }) => own)).toEqual([
    { 'far side': 'west-edge-2' },
    { 'far side': 'west-edge' },
  ]);
});

test('leaving by an edge changes no shared activity, and can be taken back', () => {
  const scenario = withEdges();
  const leaving = leavingAtEdges(scenario, scenario.populations[0]);
  expect(faultsOf(leaving)).toEqual([]);
  expect(leaving.activities.slice(0, 2)).toEqual(scenario.activities);
  expect([scenario, leaving].map((one) => leavesAtEdges(one, one.populations[0]))).toEqual([false, true]);
  const back = notLeavingAtEdges(leaving, leaving.populations[0]);
  expect([back.activities, back.populations]).toEqual([scenario.activities, scenario.populations]);
});

test('a role that people need is guessed from what is done there, or from its name', () => {
  const scenario = afterWork();
  scenario.archetypes = [{ ...walker, id: 'parent' }];
  scenario.populations[0].from = { own: 'work' };
  expect(archetypesWithRoles(scenario)[0].own).toEqual({ work: { office: 1 }, home: { house: 1 } });
});
