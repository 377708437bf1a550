import { expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { repeated } from '../../scenario/edits/map-copies.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { clinic } from './testing/clinic.ts';
import { box, dxf, type Pairs } from './testing/dxf-writer.ts';
import { countIn, imported, isWalkable, walkableArea } from './testing/imports.ts';

const first = (await imported('clinic.dxf', dxf(clinic()), { populate: 30 })).scenario;
const revise = (scenario: Scenario, entities: Pairs[]): ReturnType<typeof imported> =>
  imported('clinic-b.dxf', dxf(entities), { into: { scenario, replaces: true }, asIs: true });
const surgeryDoor = first.map.doors.find(({ from }) => from[0] > 10)?.id ?? '';
const edited: Scenario = {
  ...first,
  map: {
    ...first.map,
    obstacles: [...first.map.obstacles, { id: 'kiosk', outline: rectangle(8, 1, 9, 2) }],
    doors: first.map.doors.map((door) => ({ ...door, hours: '08:00-18:00' })),
  },
  places: [
    ...first.places.map((place) => (place.name === 'Waiting' ? { ...place, name: 'Lounge', capacity: 12 } : place)),
    { id: 'desk', name: 'Desk', type: 'room', at: [9.07, 8] },
  ],
  events: [{ id: 'shut', name: 'Surgery shuts', time: '17:00', change: 'close', target: { door: surgeryDoor } }],
};

test('the walls are renewed, and what the designer added or set stays', async () => {
  const result = await revise(edited, clinic({ partition: 9 }));
  const { map, places, populations, events } = result.scenario;
  expect(
    [
      [7.07, 6],
      [9.07, 6],
      [8.5, 1.5],
    ].map(([x, y]) => isWalkable(result, [x, y])),
  ).toEqual([true, false, false]);
  expect([populations, events]).toEqual([edited.populations, edited.events]);
  expect(map.doors.map(({ id, hours }) => [id, hours])).toEqual(edited.map.doors.map(({ id, hours }) => [id, hours]));
  expect(places.map(({ id, name }) => [id, name])).toEqual(edited.places.map(({ id, name }) => [id, name]));
  const lounge = places.find(({ name }) => name === 'Lounge');
  expect([lounge?.capacity, Math.max(...(lounge?.area ?? []).map(([x]) => x))]).toEqual([12, expect.closeTo(9, 1)]);
  expect(result.report.repaired).toContainEqual(
    expect.objectContaining({ what: expect.stringMatching(/no longer on the ground/), examples: ['Desk'] }),
  );
});

test('a room that is walled up stays if people start there, and the event at its door is reported', async () => {
  const { scenario, report } = await revise(edited, [...clinic(), box('A-WALL', 12, 3, 13.1, 3.15)]);
  expect([scenario.populations, scenario.events]).toEqual([edited.populations, []]);
  expect([countIn(report.repaired, /kept as they are in use/), countIn(report.leftOut, /events/)]).toEqual([1, 1]);
});

test("a copy of an imported thing is the designer's own", async () => {
  const { scenario } = repeated(first, [{ kind: 'door', id: surgeryDoor }], 'ground', [-4, 0]);
  expect((await revise(scenario, clinic())).scenario.map.doors).toHaveLength(4);
});

test('a project whose things name no drawing is revised without doubling them', async () => {
  const bare: Scenario = JSON.parse(JSON.stringify(first, (key, value) => (key === 'source' ? undefined : value)));
  const result = await revise(bare, clinic());
  expect(result.scenario.places.map(({ id }) => id)).toEqual(first.places.map(({ id }) => id));
  expect([result.scenario.map.obstacles.length, walkableArea(result)]).toEqual([
    first.map.obstacles.length,
    walkableArea({ scenario: first }),
  ]);
});
