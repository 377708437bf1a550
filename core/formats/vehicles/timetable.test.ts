import { expect, test } from 'vitest';
import { platformScenario } from '../../crowd/vehicles/testing.ts';
import { isPlatform } from '../../scenario/vehicles/calls.ts';
import { readTimetable } from './timetable.ts';

const { places, day } = platformScenario({});
const platform = { ...places.filter(isPlatform)[0], name: 'Platform 2' };
const read = (text: string, end = day.end) => readTimetable(Buffer.from(text), platform, { ...day, end });

test('a spreadsheet’s table reads like a clean one', () => {
  const calls = [
    { time: '17:05', name: 'Coast', dwell: 90, room: 1200 },
    { time: '17:20', alight: 40 },
  ];
  expect(read('departure,name,dwell,room,alight\n17:05,Coast,90,1200,\n17:20,,,,40').calls).toEqual(calls);
  const saved =
    'Evening;;\n\nDeparts;To;Dwell (min);Seats;Get off;Notes\n5:20 pm;;-;;40;x\n17.05;Coast;1,5;1.200;;\nTotal;;;;40;';
  expect(read(saved)).toEqual({ calls, elsewhere: 0, ignoredColumns: ['Notes'] });
});

test('an arrival gives the dwell, or with the usual dwell the departure', () => {
  expect(read('arr,dep\n17:03,17:05\n17:10,17:10\n17:20,').calls).toEqual([
    { time: '17:05', dwell: 120 },
    { time: '17:10' },
    { time: '17:20:45' },
  ]);
});

test('only this platform’s rows are taken, and a night’s run on past midnight', () => {
  expect(read('time,platform\n00:10,2\n17:05,1\n23:50,platform 2', '25:00')).toMatchObject({
    calls: [{ time: '23:50' }, { time: '24:10' }],
    elsewhere: 1,
  });
});

test.each([
  ['room\n5', /no column "departure" or "arrival"/],
  ['time\nsoon', /line 2.*not a time/],
  ['time\n17:05\n17:05', /line 3.*on line 2 too/],
  ['time,dwell\n17:05,0', /line 2.*dwell of 0/],
  ['time,room\n17:05,-3', /line 2.*whole number/],
  ['arr,dep\n17:06,17:05', /line 2.*leaves before it arrives/],
  ['time,platform\n17:05,7\n17:06,8', /no row is for "Platform 2"/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
