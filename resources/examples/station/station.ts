/** An evening peak at a station. Every figure is an assumption. */

import {
  type Activity,
  type ActivityNode,
  type Archetype,
  type DrawnClock,
  emptyScenario,
  type Population,
  type Scenario,
  type TaskNode,
} from '../../../core/scenario/scenario.ts';
import { callsOf } from '../../../core/scenario/vehicles/calls.ts';
import { windowOfCall } from '../../../core/scenario/vehicles/steps.ts';
import { drawStation } from './plan.ts';
import { AIRPORT_TRAIN, PLATFORMS } from './trains.ts';

const task = (id: string): ActivityNode => ({ kind: 'task', task: id });

function activity(id: string, name: string, ...steps: ActivityNode[]): Activity {
  return { id, name, root: steps.length > 1 ? { kind: 'sequence', children: steps } : steps[0] };
}

const trainFrom = (place: string): TaskNode => ({ kind: 'task', task: 'board', at: { place } });

function airportTrain(): ActivityNode {
  const vehicle = PLATFORMS['platform-1']();
  const [call] = callsOf(vehicle).filter(({ name }) => name === AIRPORT_TRAIN);
  return { ...trainFrom('platform-1'), window: windowOfCall(vehicle, call) };
}

function activities(): Activity[] {
  const leave = (): ActivityNode => ({ kind: 'task', task: 'leave', at: { own: 'entrance' } });
  const anyOrder = (...ids: string[]): ActivityNode => ({ kind: 'anyOrder', children: ids.map(task) });
  return [
    activity('arrive', 'Straight out', leave()),
    activity('arrive-shop', 'Groceries on the way out', task('buy-groceries'), leave()),
    activity('arrive-errands', 'Flowers and medicine on the way out', anyOrder('buy-flowers', 'buy-medicine'), leave()),
    activity('depart-1', 'Train from platform 1', trainFrom('platform-1')),
    activity('depart-2', 'Train from platform 2', trainFrom('platform-2')),
    activity(
      'depart-ticket',
      'Ticket and snack, then a train',
      anyOrder('buy-ticket', 'buy-snack'),
      trainFrom('platform-1'),
    ),
    activity(
      'depart-coffee',
      'Coffee and a paper, then a train',
      anyOrder('have-coffee', 'buy-paper'),
      trainFrom('platform-2'),
    ),
    activity('depart-airport', 'Ticket, then the airport train', task('buy-ticket'), airportTrain()),
  ];
}

function archetypes(): Archetype[] {
  const shared = (): Partial<Archetype> => ({
    note: 'Assumptions, chosen for this example.',
    waitCost: { uniform: [0.3, 0.9] },
    own: { entrance: { street: 1 } },
  });
  return [
    {
      ...shared(),
      id: 'commuter',
      name: 'Commuter',
      paces: [
        { id: 'walk', name: 'Walk', speed: { normal: [1.38, 0.18], min: 0.9, max: 1.8 }, cost: 1 },
        { id: 'hurry', name: 'Hurry', speed: { uniform: [1.9, 2.3] }, cost: { uniform: [2, 3.5] } },
      ],
    },
    {
      ...shared(),
      id: 'step-free',
      name: 'Step-free traveller',
      stepFree: true,
      paces: [{ id: 'walk', name: 'Walk', speed: { normal: [1, 0.15], min: 0.6, max: 1.3 }, cost: 1 }],
    },
  ];
}

function arriving(id: string, name: string, archetype: string, count: number, place: string): Population {
  const activityMix: [string, number][] = [
    ['arrive', 15],
    ['arrive-shop', 4],
    ['arrive-errands', 1],
  ];
  return {
    id,
    name,
    archetype,
    count,
    activity: 'arrive',
    activityMix,
    from: { place },
    alights: true,
    leave: '17:00',
  };
}

function departing(id: string, name: string, archetype: string, count: number): Population {
  const activityMix: [string, number][] = [
    ['depart-1', 3],
    ['depart-2', 3],
    ['depart-ticket', 2],
    ['depart-coffee', 2],
  ];
  const leave: DrawnClock = { uniform: ['17:00', '17:36'] };
  return { id, name, archetype, count, activity: 'depart-1', activityMix, from: { own: 'entrance' }, leave };
}

export function buildStation(): Scenario {
  const station: Scenario = {
    ...emptyScenario(),
    day: { date: '2026-03-10', start: '17:00', end: '18:00' },
    tasks: [
      { id: 'board', name: 'Board a train', duration: 0 },
      { id: 'leave', name: 'Leave the station', duration: 0 },
      { id: 'buy-ticket', name: 'Buy a ticket', duration: { uniform: [40, 100] }, effort: 1 },
      { id: 'have-coffee', name: 'Have a coffee', duration: 240, effort: 0.2 },
      { id: 'buy-snack', name: 'Buy a snack', duration: 50, effort: 0.8 },
      { id: 'buy-paper', name: 'Buy something to read', duration: 70, effort: 0.6 },
      { id: 'buy-groceries', name: 'Buy groceries', duration: 200, effort: 1, penalty: 0.4 },
      { id: 'buy-flowers', name: 'Buy flowers', duration: 120, effort: 0.6, penalty: 0.1 },
      { id: 'buy-medicine', name: 'Buy medicine', duration: 120, effort: 1 },
    ],
    placeTypes: [
      { id: 'platform', name: 'Platform', tasks: ['board'] },
      { id: 'street', name: 'Way out', tasks: ['leave'] },
      { id: 'tickets', name: 'Ticket desk', tasks: ['buy-ticket'], hours: '06:00-21:00' },
      { id: 'cafe', name: 'Café', tasks: ['have-coffee'], hours: '06:30-20:00' },
      { id: 'bakery', name: 'Bakery', tasks: ['buy-snack'], hours: '05:30-20:00' },
      { id: 'newsagent', name: 'Newsagent', tasks: ['buy-paper'], hours: '06:00-21:00' },
      { id: 'supermarket', name: 'Supermarket', tasks: ['buy-groceries', 'buy-snack'], hours: '07:00-22:00' },
      { id: 'florist', name: 'Florist', tasks: ['buy-flowers'], hours: 'Mo-Sa 09:00-19:00' },
      { id: 'pharmacy', name: 'Pharmacy', tasks: ['buy-medicine'], hours: 'Mo-Sa 08:00-20:00' },
    ],
    activities: activities(),
    archetypes: archetypes(),
    populations: [
      arriving('arrivals', 'Arriving at platform 2', 'commuter', 420, 'platform-2'),
      arriving('arrivals-1', 'Arriving at platform 1', 'commuter', 180, 'platform-1'),
      departing('departures', 'Departing commuters', 'commuter', 385),
      {
        id: 'airport',
        name: 'Going to the airport',
        archetype: 'commuter',
        count: 15,
        activity: 'depart-airport',
        from: { own: 'entrance' },
        leave: { uniform: ['17:12', '17:22'] },
      },
      arriving('step-free-arrivals', 'Step-free at platform 2', 'step-free', 14, 'platform-2'),
      arriving('step-free-arrivals-1', 'Step-free at platform 1', 'step-free', 6, 'platform-1'),
      departing('step-free-departures', 'Departing step-free', 'step-free', 16),
    ],
  };
  return drawStation(station);
}
