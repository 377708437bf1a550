import { describe, expect, test } from 'vitest';
import { sumBy } from '../../common/numbers.ts';
import { checkScenario } from '../../scenario/checks/index.ts';
import { likelyTypesFor } from '../../scenario/edits/roles.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { withAfterWorkPeople } from '../after-work.ts';
import { sampleWarning } from '../stands-for.ts';
import { partsOfDay, withOutingFor, withReadyDay } from './ready-day.ts';

const [TUESDAY, SATURDAY, SUNDAY] = ['2026-03-10', '2026-03-14', '2026-03-15'];
const TOWN = { home: 12, workplace: 4, shop: 10, cafe: 3, restaurant: 3, bakery: 2, school: 1, stop: 2, station: 1 };
const HOURS = { shop: 'Mo-Sa 10:00-13:00,15:00-18:00', school: 'Mo-Fr 07:00-18:00', restaurant: '12:00-22:00' };

function street(date, counts = TOWN) {
  const scenario = emptyScenario();
  scenario.day.date = date;
  scenario.map.areas = [
    {
      id: 'street',
      outline: [
        [0, 0],
        [600, 0],
        [600, 10],
        [0, 10],
      ],
    },
  ];
  scenario.placeTypes = Object.keys(counts).map((id) => ({ id, ...(HOURS[id] && { hours: HOURS[id] }) }));
  scenario.places = Object.entries(counts).flatMap(([type, count], row) =>
    Array.from({ length: count }, (_, index) => ({
      id: `${type}-${index}`,
      type,
      at: [5 + ((index * 131 + row * 47) % 590), 1 + (row % 8)],
      ...(['home', 'workplace'].includes(type) && { weight: 20 }),
    })),
  );
  return scenario;
}

const plan = (scenario) => new Model(scenario).schedules({ seed: 1 });
const realPeople = ({ populations }) => sumBy(populations, ({ count, standsFor = 1 }) => count * standsFor);
const notesOf = (scenario) => partsOfDay(scenario).leftOut.map(({ note }) => note);

describe('a town’s day', () => {
  test.each([TUESDAY, SATURDAY, SUNDAY])('on %s everybody has a schedule, and nothing is amiss', async (date) => {
    const { scenario } = withReadyDay(street(date), 400);
    const schedules = await plan(scenario);
    expect(schedules.map(({ status }) => status)).toEqual(Array(400).fill('planned'));
    expect(new Model(scenario).problems()).toEqual([]);
    const shops = new Set(
      schedules.flatMap(({ visits }) => visits.map(({ place }) => place)).filter((id) => /^shop/.test(id)),
    );
    expect(shops.size).toBe(date === SUNDAY ? 0 : 10);
  });

  test('what the town or the day cannot serve is left out, with the reason', () => {
    const { station: _, ...withoutRail } = TOWN;
    expect(notesOf(street(TUESDAY, withoutRail))).toContain('Commuters by rail: the map has no railway station');
    expect(notesOf(street(SATURDAY))).toContain('The school run: it is not a working day');
    expect(notesOf(street(SUNDAY))).toContain('Shoppers: too few places for them are open on this day');
    expect(() => withReadyDay(street(SUNDAY), 10, 'shoppers')).toThrow(/2026-03-15.*Shoppers/);
  });

  test('a public holiday has no school run', () => {
    const mayDay = street('2026-05-01');
    expect(partsOfDay(mayDay).served.has('school')).toBe(true);
    expect(partsOfDay({ ...mayDay, day: { ...mayDay.day, country: 'DE' } }).served.has('school')).toBe(false);
  });

  test('the real people do not depend on how many are planned, or on whether a part is added alone', () => {
    const [few, many] = [200, 5000].map((count) => withReadyDay(street(TUESDAY), count).scenario);
    expect(realPeople(few) / realPeople(many)).toBeCloseTo(1, 1);
    const shoppers = { populations: many.populations.filter(({ id }) => id === 'day-shoppers') };
    const alone = withReadyDay(street(TUESDAY), 30, 'shoppers').scenario;
    expect(realPeople(alone) / realPeople(shoppers)).toBeCloseTo(1, 1);
    expect(sampleWarning(alone)).toMatch(/30 walk here.*busier/);
  });

  test('a part that is added again replaces the old one, and so does a day for another date', () => {
    const once = withReadyDay(street(TUESDAY), 400).scenario;
    const twice = withReadyDay(once, 50, 'shoppers').scenario;
    expect([twice.archetypes, twice.activities]).toEqual([once.archetypes, once.activities]);
    expect(checkScenario(twice)).toEqual([]);
    expect(realPeople(twice) / realPeople(once)).toBeCloseTo(1, 1);
    const saturday = withReadyDay({ ...twice, day: { ...twice.day, date: SATURDAY } }, 400).scenario;
    const sizesOf = ({ populations }) => populations.map(({ id, count, standsFor }) => [id, count, standsFor]);
    expect(sizesOf(saturday)).toEqual(sizesOf(withReadyDay(street(SATURDAY), 400).scenario));
  });

  test('a map with no homes gets its visitors', async () => {
    const { home: _, ...withoutHomes } = TOWN;
    const { scenario } = withReadyDay(street(SATURDAY, withoutHomes), 100);
    expect(scenario.populations.map(({ id }) => id)).toContain('day-shoppers');
    expect((await plan(scenario)).every(({ status }) => status === 'planned')).toBe(true);
  });
});

test('a building’s visitors are one for one, and use all its entrances', async () => {
  const { scenario } = withReadyDay(street(TUESDAY, { entrance: 4, shop: 10 }), 100);
  const schedules = await plan(scenario);
  expect(new Set(schedules.map(({ visits }) => visits.at(-1).place)).size).toBe(4);
  expect([realPeople(scenario), sampleWarning(scenario)]).toEqual([100, undefined]);
});

describe('dead ends', () => {
  test('tourists who are added to a town of parents collect no child', async () => {
    const town = withAfterWorkPeople(street(TUESDAY), 1);
    town.archetypes.push({ id: 'tourist', paces: [{ id: 'walk', speed: 1, cost: 1 }] });
    const [_, ...tourists] = await plan(withOutingFor(town, 'tourist', 20, 'visitors'));
    const tasks = new Set(tourists.flatMap(({ visits }) => visits.map(({ task }) => task)));
    expect([...tasks]).toEqual(['have-coffee', 'head-home']);
  });

  test.each(['stop', 'Stop', 'Any bus stop', 'stops'])('the role "%s" is drawn from the stops', (role) => {
    expect(likelyTypesFor(role, street(TUESDAY))).toEqual({ stop: 1 });
  });

  test('a home is drawn from homes, though people also head home from stops', () => {
    expect(likelyTypesFor('home', withReadyDay(street(TUESDAY), 400).scenario)).toEqual({ home: 1 });
  });

  test('a day on which nobody has a schedule is a problem', () => {
    const parents = withAfterWorkPeople(street(TUESDAY), 50);
    expect(new Model(parents).problems()).toEqual([]);
    const problems = new Model({ ...parents, day: { ...parents.day, date: SATURDAY } }).problems();
    expect(problems).toMatchObject([{ rule: 'no-schedule', subject: { kind: 'population', id: 'after-work' } }]);
  });
});
