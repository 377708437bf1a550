import { type ActivityNode, emptyScenario, type Scenario } from '../../scenario.ts';

export const step = (task: string): ActivityNode => ({ kind: 'task', task });

/** A street in which everything refers to something. */
export function afterWork(): Scenario {
  const scenario = emptyScenario('After work');
  const food: ActivityNode = {
    kind: 'either',
    children: [
      step('mall'),
      { kind: 'sequence', children: [step('cash'), { kind: 'anyOrder', children: [step('bread'), step('meat')] }] },
    ],
  };
  const errands: ActivityNode[] = [
    { kind: 'use', activity: 'food' },
    { kind: 'task', task: 'child', at: { place: 'school-1' }, window: ['16:30', '16:35'] },
    { kind: 'repeat', min: 0, max: 1, children: [{ kind: 'task', task: 'drop', at: { own: 'home' } }] },
  ];
  const offers = { mall: ['mall'], bank: ['cash'], bakery: ['bread'], butcher: ['meat'], school: ['child'] };
  const types = Object.entries({ ...offers, house: ['drop', 'rest'], office: [] });
  const names = { mall: 'Shop at the mall', cash: 'Get cash', bread: 'Buy bread', meat: 'Buy meat' };
  const tasks = Object.entries({ ...names, child: 'Collect the children', drop: 'Drop bags', rest: 'Go home' });
  const home: ActivityNode = { kind: 'task', task: 'rest', at: { own: 'home' } };
  scenario.map.areas.push({
    id: 'street',
    outline: [
      [0, 0],
      [300, 0],
      [300, 12],
      [0, 12],
    ],
  });
  return {
    ...scenario,
    tasks: tasks.map(([id, name]) => ({ id, name, duration: 60 })),
    placeTypes: types.map(([id, offered]) => ({ id, tasks: offered })),
    places: types.map(([type], index) => ({ id: `${type}-1`, type, at: [10 + 40 * index, 6] })),
    activities: [
      { id: 'food', name: 'Buy food', root: food },
      { id: 'way-home', root: { kind: 'sequence', children: [{ kind: 'interlace', children: errands }, home] } },
    ],
    archetypes: [
      {
        id: 'parent',
        paces: [{ id: 'walk', speed: 1.3, cost: 1 }],
        tasks: { bread: { penalty: 0.4 } },
        placeEffort: { mall: 30, 'bank-1': 10 },
        own: { home: { house: 1 } },
        unknownPlaces: ['butcher'],
      },
    ],
    populations: [
      {
        id: 'parents',
        archetype: 'parent',
        activity: 'way-home',
        count: 4,
        from: { place: 'office-1' },
        leave: '16:00',
      },
    ],
    events: [{ id: 'strike', time: '17:00', change: 'close', target: { place: 'bank-1' } }],
  };
}
