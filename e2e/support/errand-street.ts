import { rectangle } from '../../core/common/geometry.ts';
import { emptyMap, emptyScenario, type Scenario } from '../../core/scenario/scenario.ts';

/**
 * One street, walked at 1 m/s from the office at 0 m to the station at 200 m. The bank at 100 m closes at 16:10, and
 * the cash machine at 290 m never does. Early people use the bank and late ones the machine; clerks need the bank.
 */
export function errandStreet(counts = { early: 6, late: 3, clerks: 1 }): Scenario {
  const people = { archetype: 'adult', from: { place: 'office' } };
  const thenTrain = (task: string) => ({
    kind: 'sequence' as const,
    children: [task, 'train'].map((id) => ({ kind: 'task' as const, task: id })),
  });
  return {
    ...emptyScenario('Errand street'),
    day: { date: '2026-03-10', start: '16:00', end: '16:40' },
    map: { ...emptyMap(), areas: [{ id: 'street', outline: rectangle(-5, -5, 300, 5) }] },
    tasks: [
      { id: 'cash', name: 'Get cash', duration: 60 },
      { id: 'deposit', name: 'Pay in', duration: 60 },
      { id: 'train', name: 'Take the train', duration: 10 },
    ],
    placeTypes: [
      { id: 'office' },
      { id: 'bank', tasks: ['cash', 'deposit'] },
      { id: 'atm', tasks: ['cash'] },
      { id: 'station', tasks: ['train'] },
    ],
    places: [
      { id: 'office', name: 'Office', type: 'office', at: [0, 0] },
      { id: 'bank', name: 'Bank', type: 'bank', at: [100, 0], hours: '09:00-16:10', capacity: 2 },
      { id: 'station', name: 'Station', type: 'station', at: [200, 0] },
      { id: 'atm', name: 'Cash machine', type: 'atm', at: [290, 0] },
    ],
    activities: [
      { id: 'cash', name: 'Cash and train', root: thenTrain('cash') },
      { id: 'deposit', name: 'Deposit and train', root: thenTrain('deposit') },
    ],
    archetypes: [{ id: 'adult', paces: [{ id: 'walk', name: 'Walk', speed: 1, cost: 1 }], waitCost: 0.5 }],
    populations: [
      { ...people, id: 'early', name: 'Early', activity: 'cash', count: counts.early, leave: '16:00' },
      { ...people, id: 'late', name: 'Late', activity: 'cash', count: counts.late, leave: '16:15' },
      { ...people, id: 'clerks', name: 'Clerks', activity: 'deposit', count: counts.clerks, leave: '16:12' },
    ],
  };
}
