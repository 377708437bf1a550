import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Schedule } from '../../planning/schedule.ts';
import { emptyScenario, type Scenario } from '../../scenario/scenario.ts';
import { doingOf, spanOf } from './doing.ts';
import { groupsOf } from './groups.ts';
import { keyMaker, type Listing, listed } from './listing.ts';

type Stop = [task: string, place: string, walk?: number, wait?: number, duration?: number];

function scheduleOf(number: number, leave: number, stops: Stop[]): Schedule {
  let finish = leave;
  const visits = stops.map(([task, place, walk = 60, wait = 0, duration = 30]) => {
    const arrive = finish + walk;
    finish = arrive + wait + duration;
    return {
      task,
      place,
      pace: 'walk',
      distance: walk,
      arrive,
      start: arrive + wait,
      finish,
      latestStart: arrive + wait,
    };
  });
  return {
    id: `all#${number}`,
    population: 'all',
    activity: 'day',
    from: 'work',
    leave,
    status: 'planned',
    effort: finish - leave,
    visits,
  };
}

const stuck = (number: number, cause: string): Schedule => ({
  ...scheduleOf(number, 0, []),
  status: 'infeasible',
  effort: null,
  cause,
});

const scenario: Scenario = {
  ...emptyScenario(),
  places: [{ id: 'a', name: 'Boulangerie Léon', type: 'bakery', at: [0, 0] }],
  activities: [{ id: 'day', root: { kind: 'task', task: 'home', at: { own: 'home' } } }],
};

const schedules = [
  scheduleOf(1, 300, [
    ['bread', 'a'],
    ['home', 'house-1'],
  ]),
  stuck(2, 'bank-closed'),
  scheduleOf(3, 100, [
    ['bread', 'b', 500],
    ['home', 'house-2'],
  ]),
  scheduleOf(4, 200, [
    ['bread', 'a', 90],
    ['home', 'house-3'],
  ]),
  stuck(5, 'bank-closed'),
  stuck(6, 'no-way'),
];

const numbers = (listing: Partial<Listing>) =>
  listed({ scenario, schedules }, { groupBy: 'tasks', ...listing }).map(({ id }) => Number(id.slice(4)));
const groups = (groupBy: Listing['groupBy']) => groupsOf(schedules, keyMaker(scenario, { groupBy }));

describe('groups', () => {
  it('joins people who do the same, and people who fail for the same reason', () => {
    expect(groups('tasks').map(({ count, meanEffort }) => [count, meanEffort])).toEqual([
      [3, expect.closeTo(1010 / 3)],
      [2, null],
      [1, null],
    ]);
  });

  it('tells shops apart but not homes', () => {
    expect(numbers({ groupBy: 'places', group: groups('places')[0].key })).toEqual([1, 4]);
  });
});

describe('listing', () => {
  it('finds people by the names of their places', () => {
    expect(numbers({ text: 'leon' })).toEqual([1, 4]);
    expect(numbers({ text: '#3' })).toEqual([3]);
  });

  it('sorts either way, with people who have no schedule last', () => {
    expect(numbers({ sort: 'leave' })).toEqual([3, 4, 1, 2, 5, 6]);
    expect(numbers({ sort: 'effort', reversed: true })).toEqual([1, 4, 3, 6, 5, 2]);
    expect(numbers({ status: 'infeasible' })).toEqual([2, 5, 6]);
  });
});

it('counts what people are doing as asking each of them would', async () => {
  const seconds = fc.integer({ min: 0, max: 400 });
  const stop = fc.tuple(fc.constantFrom('x', 'y'), fc.constant('p'), seconds, seconds, seconds);
  const days = fc.array(fc.tuple(seconds, fc.array(stop, { maxLength: 4 })), { maxLength: 8 });
  const property = fc.property(days, (drawn) => {
    const people = drawn.map(([leave, stops], index) => scheduleOf(index, leave, stops));
    // Off the whole seconds, so that no sample falls on the end of a stretch.
    const [from, to] = spanOf(people) ?? [0, 1];
    const doing = doingOf(people, [from + Math.SQRT1_2, to + Math.SQRT1_2]);
    const visits = people.flatMap((person) => person.visits);
    const during = (spans: number[][]) =>
      doing.seconds.map((now) => spans.filter(([start, end]) => start <= now && now < end).length);
    expect(doing.walking).toEqual(during(visits.map(({ arrive, distance }) => [arrive - distance, arrive])));
    expect(doing.waiting).toEqual(during(visits.map(({ arrive, start }) => [arrive, start])));
    for (const { task, people: counts } of doing.tasks) {
      expect(counts).toEqual(
        during(visits.filter((visit) => visit.task === task).map(({ start, finish }) => [start, finish])),
      );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
