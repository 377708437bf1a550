import type { Call, Vehicle } from '../../../core/scenario/vehicles/vehicle.ts';

function trains(edgeY: number, timetable: Call[]): Vehicle {
  return {
    kind: 'train',
    edge: [
      [-10, edgeY],
      [106, edgeY],
    ],
    doors: 10,
    dwell: 60,
    room: 200,
    timetable,
  };
}

export const AIRPORT_TRAIN = 'Airport';

/** The 17:20 comes in nearly full. */
export const PLATFORMS = {
  'platform-1': (): Vehicle =>
    trains(43, [
      { time: '17:12', name: 'City', alight: 93 },
      { time: '17:28', name: AIRPORT_TRAIN, alight: 93 },
      { time: '17:44', name: 'City' },
      { time: '17:58', name: 'City' },
    ]),
  'platform-2': (): Vehicle =>
    trains(51, [
      { time: '17:04', name: 'Coast', alight: 124 },
      { time: '17:20', name: 'Coast', alight: 186, room: 50 },
      { time: '17:36', name: 'Coast', alight: 124 },
      { time: '17:52', name: 'Coast' },
    ]),
};
