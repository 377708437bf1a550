/** What the townspeople do after work. Every figure is an assumption. */
import type { ActivityNode, Archetype, Pace, Scenario } from '../../../core/scenario/scenario.ts';

const task = (id: string): ActivityNode => ({ kind: 'task', task: id });
const atHome = (id: string): ActivityNode => ({ kind: 'task', task: id, at: { own: 'home' } });
const optional = (child: ActivityNode): ActivityNode => ({ kind: 'repeat', min: 0, max: 1, children: [child] });
const thenHome = (errands: ActivityNode): ActivityNode => ({
  kind: 'sequence',
  children: [errands, atHome('be-home')],
});

function buyFood(): ActivityNode {
  const smallShops: ActivityNode = { kind: 'anyOrder', children: [task('buy-bread'), task('buy-meat')] };
  return {
    kind: 'either',
    name: 'Buy food',
    children: [task('shop-at-mall'), { kind: 'sequence', children: [task('get-cash'), smallShops] }],
  };
}

function paces(walkingSpeed: number): Pace[] {
  const [min, max] = [Math.round(walkingSpeed * 70) / 100, 1.7];
  return [
    { id: 'walk', name: 'Walk', speed: { normal: [walkingSpeed, 0.15], min, max }, cost: 1 },
    { id: 'hurry', name: 'Hurry', speed: { uniform: [1.9, 2.2] }, cost: { uniform: [2, 3] } },
    { id: 'run', name: 'Run', speed: { uniform: [2.8, 3.3] }, cost: { uniform: [6, 9] } },
  ];
}

function archetype(id: string, name: string, walkingSpeed: number, mallEffort: [number, number]): Archetype {
  return {
    id,
    name,
    note: 'Assumptions, chosen for this example.',
    paces: paces(walkingSpeed),
    waitCost: { uniform: [0.4, 1.2] },
    tasks: { 'shop-at-mall': { effort: { uniform: mallEffort }, penalty: { uniform: [0.3, 0.7] } } },
    own: { home: { house: 1 }, work: { workplace: 1 } },
  };
}

type People = Pick<Scenario, 'tasks' | 'placeTypes' | 'activities' | 'archetypes' | 'populations'>;

export function townPeople(): People {
  const collectChild: ActivityNode = { kind: 'task', task: 'collect-child', window: ['16:30', '16:35'] };
  return {
    tasks: [
      { id: 'shop-at-mall', name: 'Shop at a mall', duration: 420, effort: 1, penalty: 0.5 },
      { id: 'get-cash', name: 'Get cash', duration: 60, effort: 1 },
      { id: 'buy-bread', name: 'Buy bread', duration: 120, effort: 0.8, penalty: 0.15 },
      { id: 'buy-meat', name: 'Buy meat', duration: 180, effort: 0.8, penalty: 0.25 },
      { id: 'collect-child', name: 'Collect a child', duration: 60, effort: 1 },
      { id: 'drop-bags', name: 'Drop the bags at home', duration: 45, effort: 1, unloads: true },
      { id: 'be-home', name: 'Be home', duration: 0, unloads: true },
    ],
    placeTypes: [
      { id: 'mall', name: 'Mall', tasks: ['shop-at-mall'], hours: 'Mo-Sa 09:00-20:00' },
      { id: 'bank', name: 'Bank', tasks: ['get-cash'], hours: 'Mo-Fr 09:00-17:30' },
      { id: 'bakery', name: 'Bakery', tasks: ['buy-bread'], hours: 'Mo-Sa 07:00-19:00' },
      { id: 'butcher', name: 'Butcher', tasks: ['buy-meat'], hours: 'Mo-Sa 08:00-13:00,15:00-19:00' },
      { id: 'school', name: 'School', tasks: ['collect-child'], hours: 'Mo-Fr 08:00-17:30' },
      { id: 'workplace', name: 'Workplace' },
      { id: 'house', name: 'House', tasks: ['drop-bags', 'be-home'] },
    ],
    activities: [
      {
        id: 'school-run',
        name: 'School and food, then home',
        root: thenHome({ kind: 'interlace', children: [buyFood(), collectChild, optional(atHome('drop-bags'))] }),
      },
      { id: 'food', name: 'Food, then home', root: thenHome(buyFood()) },
      { id: 'bread', name: 'Bread, then home', root: thenHome(task('buy-bread')) },
    ],
    archetypes: [
      archetype('parent', 'Parent', 1.34, [0.6, 1.6]),
      archetype('worker', 'Office worker', 1.4, [0.6, 1.8]),
      archetype('pensioner', 'Pensioner', 1.05, [1, 2.2]),
    ],
    populations: [
      {
        id: 'parents',
        name: 'Parents',
        archetype: 'parent',
        activity: 'school-run',
        count: 140,
        from: { own: 'work' },
        leave: { uniform: ['16:05', '16:25'] },
      },
      {
        id: 'workers',
        name: 'Office workers',
        archetype: 'worker',
        activity: 'food',
        activityMix: [
          ['food', 3],
          ['bread', 2],
        ],
        count: 200,
        from: { own: 'work' },
        leave: { uniform: ['16:00', '16:30'] },
      },
      {
        id: 'pensioners',
        name: 'Pensioners',
        archetype: 'pensioner',
        activity: 'food',
        count: 60,
        from: { own: 'home' },
        leave: { uniform: ['16:00', '16:30'] },
      },
      {
        id: 'children',
        name: 'Children',
        archetype: 'parent',
        activity: 'school-run',
        count: 140,
        from: { own: 'work' },
        leave: '16:30',
        joins: { population: 'parents', task: 'collect-child' },
      },
    ],
  };
}
