/** A morning at the health centre. Every figure is an assumption. */
import {
  type Activity,
  type ActivityNode,
  emptyScenario,
  type Population,
  type Scenario,
} from '../../../core/scenario/scenario.ts';
import { clinicMap, clinicPlaces, DOCTORS } from './plan.ts';

const DAY = { date: '2026-03-10', start: '07:45', end: '12:30' };

const task = (id: string): ActivityNode => ({ kind: 'task', task: id });

const consultation = (): ActivityNode => ({
  kind: 'task',
  task: 'see-the-doctor',
  at: { own: 'doctor' },
  window: ['slot', DAY.end],
});

const visit = (id: string, name: string, ...steps: ActivityNode[]): Activity => ({
  id,
  name,
  root: { kind: 'sequence', children: [task('check-in'), ...steps, task('leave')] },
});

const patientsOf = (doctor: number): Population => ({
  id: `patients-${doctor}`,
  name: `Patients of room ${doctor}`,
  archetype: 'patient',
  activity: 'appointment',
  activityMix: [
    ['appointment', 3],
    ['appointment-and-medicine', 2],
  ],
  count: 20,
  from: { place: 'street' },
  leave: { slots: { first: '08:10', every: 600 }, before: { normal: [900, 360], min: 120, max: 1800 } },
  own: { doctor: `room-${doctor}` },
});

export function buildClinic(): Scenario {
  return {
    ...emptyScenario(),
    day: { ...DAY },
    map: clinicMap(),
    tasks: [
      { id: 'check-in', name: 'Check in', duration: { exponential: 90, min: 30 } },
      { id: 'see-the-doctor', name: 'See the doctor', duration: { uniform: [300, 840] } },
      { id: 'give-blood', name: 'Have a blood test', duration: { uniform: [120, 300] } },
      { id: 'collect-medicine', name: 'Collect medicine', duration: { uniform: [120, 240] } },
      { id: 'leave', name: 'Leave', duration: 0 },
    ],
    placeTypes: [
      { id: 'entrance', name: 'Entrance', tasks: ['leave'] },
      { id: 'reception', name: 'Reception', tasks: ['check-in'] },
      { id: 'consulting-room', name: 'Consulting room', tasks: ['see-the-doctor'] },
      { id: 'laboratory', name: 'Laboratory', tasks: ['give-blood'], hours: 'Mo-Fr 08:00-11:30' },
      { id: 'pharmacy', name: 'Pharmacy', tasks: ['collect-medicine'] },
    ],
    places: clinicPlaces(),
    activities: [
      visit('appointment', 'Appointment', consultation()),
      visit('appointment-and-medicine', 'Appointment and medicine', consultation(), task('collect-medicine')),
      visit('blood-test', 'Blood test', task('give-blood')),
    ],
    archetypes: [
      {
        id: 'patient',
        name: 'Patient',
        paces: [{ id: 'walk', name: 'Walk', speed: { normal: [1.1, 0.2], min: 0.6, max: 1.5 }, cost: 1 }],
        waitCost: { uniform: [0.2, 0.8] },
        note: 'The figures are assumptions, not measurements.',
      },
    ],
    populations: [
      ...DOCTORS.map(patientsOf),
      {
        id: 'walk-ins',
        name: 'Blood tests, unbooked',
        archetype: 'patient',
        activity: 'blood-test',
        count: 60,
        from: { place: 'street' },
        leave: {
          curve: [
            ['07:50', 10],
            ['08:30', 4],
            ['10:30', 1],
          ],
        },
      },
    ],
  };
}
