import { rectangle } from '../../common/geometry.ts';
import { emptyScenario, type Scenario } from '../scenario.ts';

/** A few people buy bread on their way along one street. */
export function street(people = 5): Scenario {
  const scenario = emptyScenario('Street');
  scenario.day.end = '16:20';
  scenario.map.areas = [{ id: 'street', outline: rectangle(0, 0, 60, 8) }];
  scenario.tasks = [
    { id: 'buy-bread', duration: 60 },
    { id: 'be-home', duration: 0 },
  ];
  scenario.placeTypes = [{ id: 'office' }, { id: 'bakery', tasks: ['buy-bread'] }, { id: 'house', tasks: ['be-home'] }];
  scenario.places = [
    { id: 'office', type: 'office', at: [2, 1] },
    { id: 'bakery', name: 'Café Größe', type: 'bakery', at: [30, 7] },
    { id: 'house', type: 'house', at: [58, 1] },
  ];
  scenario.activities = [
    {
      id: 'way-home',
      root: {
        kind: 'sequence',
        children: [
          { kind: 'task', task: 'buy-bread' },
          { kind: 'task', task: 'be-home', at: { own: 'home' } },
        ],
      },
    },
  ];
  scenario.archetypes = [{ id: 'adult', paces: [{ id: 'walk', speed: 1.3, cost: 1 }], own: { home: { house: 1 } } }];
  scenario.populations = [
    {
      id: 'all',
      archetype: 'adult',
      activity: 'way-home',
      count: people,
      from: { place: 'office' },
      leave: { uniform: ['16:00', '16:05'] },
    },
  ];
  return scenario;
}
