import { rectangle } from '../../common/geometry.ts';
import { emptyMap, emptyScenario, type Population, type Scenario } from '../../scenario/scenario.ts';
import type { Vehicle } from '../../scenario/vehicles/vehicle.ts';

type Group = Partial<Population> & Pick<Population, 'count'>;

/** A platform of 120 m by 5 m, entered near its west end by a passage 20 m long. The day starts at 17:00. */
export function platformScenario(vehicle: Partial<Vehicle>, ...groups: Group[]): Scenario {
  return {
    ...emptyScenario(),
    day: { date: '2026-03-10', start: '17:00', end: '17:30' },
    map: {
      ...emptyMap(),
      areas: [
        { id: 'platform', outline: rectangle(0, 0, 120, 5) },
        { id: 'passage', outline: rectangle(12, -20, 18, 0) },
      ],
    },
    tasks: [
      { id: 'board', duration: 0 },
      { id: 'leave', duration: 0 },
    ],
    placeTypes: [
      { id: 'platform', tasks: ['board'] },
      { id: 'street', tasks: ['leave'] },
    ],
    places: [
      { id: 'street', type: 'street', at: [15, -18], area: rectangle(12, -20, 18, -16) },
      {
        id: 'platform',
        type: 'platform',
        at: [60, 2.5],
        area: rectangle(0, 0, 120, 5),
        vehicle: {
          edge: [
            [0, 5],
            [120, 5],
          ],
          doors: 6,
          dwell: 45,
          timetable: [{ time: '17:05' }, { time: '17:08' }],
          ...vehicle,
        },
      },
    ],
    activities: [
      { id: 'depart', root: { kind: 'task', task: 'board', at: { place: 'platform' } } },
      { id: 'arrive', root: { kind: 'task', task: 'leave' } },
    ],
    archetypes: [{ id: 'walker', waitCost: 0.5, paces: [{ id: 'walk', speed: { uniform: [1.2, 1.5] }, cost: 1 }] }],
    populations: groups.map((group, index) => ({
      id: `group-${index + 1}`,
      archetype: 'walker',
      activity: group.alights ? 'arrive' : 'depart',
      from: { place: group.alights ? 'platform' : 'street' },
      leave: { uniform: ['17:00', '17:03'] },
      ...group,
    })),
  };
}
