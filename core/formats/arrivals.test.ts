import { expect, test } from 'vitest';
import type { Place } from '../scenario/scenario.ts';
import { type Arrivals, readArrivals } from './arrivals.ts';

const places: Place[] = [
  { id: 'p1', name: 'Quai Été', type: 'platform', at: [0, 0] },
  { id: 'p2', name: 'Gate', type: 'gate', at: [0, 0] },
  { id: 'p3', name: 'Gate', type: 'gate', at: [0, 0] },
];
const read = (text: string, encoding: BufferEncoding = 'utf8'): Arrivals =>
  readArrivals(Buffer.from(text, encoding), places);

test.each([
  ['time,count,spread,place\n16:30,1200,90,p1\n09:00,5,,\n', 'utf8'],
  ['Trains\r\nArrival;Passengers;Over;Platform\r\n4:30 PM;1.200;1:30;quai été\r\n9h00;5;;\r\nTotal;1205;;', 'latin1'],
  ['\ufefftime\tpeople\tspread\tfrom\n2026-03-10T16:30:00\t1 200\t1.5 min\tP1\n0,375\t5\t\t\n', 'utf16le'],
] as const)('reads the same arrivals from %j', (text, encoding) => {
  expect(read(text, encoding)).toEqual({
    bursts: [
      { time: '09:00', count: 5 },
      { time: '16:30', count: 1200, spread: 90, place: 'p1' },
    ],
    people: 1205,
    ignoredColumns: [],
  });
});

test('a spread may be a number as a spreadsheet writes it', () => {
  expect(read('time,spread\n8:00,9.05E+01').bursts[0].spread).toBe(90.5);
});

test('without counts, a row is a person', () => {
  expect(read('time,ticket\n8:00,a\n8:00,b\n8:01,c')).toMatchObject({
    bursts: [{ count: 2 }, { count: 1 }],
    ignoredColumns: ['ticket'],
  });
});

test.each([
  ['time,count\nsoon,3', 'line 2, column "time": "soon" is not a time'],
  ['time,count\n8:00,', 'line 2, column "count": the number of people is missing'],
  ['time,place\n8:00,Gate', '2 places are called "Gate"'],
  ['time,place\n8:00,constructor', 'there is no place "constructor"'],
  ['time\n2026-03-10 08:00\n2026-03-11 08:00', 'line 3, column "time": this is another day'],
  ['time,count\n8:00,2000000', 'limit'],
  ['time,count\n8:00,0', 'nobody arrives'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
