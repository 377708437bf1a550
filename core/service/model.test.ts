import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { buildTown } from '../../resources/examples/town/town.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { findThing } from '../scenario/things.ts';
import { Model } from './model.ts';
import { planEverybody } from './plan-everybody.ts';

const town = produce(buildTown(), (draft) => {
  for (const population of draft.populations) population.count = 25;
});
const first = new Model(town);
const edit = (kind: Parameters<typeof findThing>[1], id: string, values: object) => (draft: Scenario) =>
  void Object.assign(findThing(draft, kind, id) ?? {}, values);

describe('a model after an edit', () => {
  it.each([
    ['the hours of a place', edit('place', 'school', { hours: '16:33-17:00' }), 50],
    ['the hours of a type', edit('placeType', 'bakery', { hours: '16:30-17:00' }), 0],
    ['a position', edit('place', 'workplace-1', { at: town.places[0].at }), 30],
    ['a task', edit('task', 'collect-child', { duration: 600 }), 50],
    ['an archetype', edit('archetype', 'pensioner', { waitCost: 3, placeEffort: { mall: 500 } }), 50],
    ['an activity', edit('activity', 'school-run', { root: town.activities[1].root }), 50],
    ['the day', (draft: Scenario) => void Object.assign(draft.day, { end: '16:30' }), 0],
    [
      'the places there are',
      (draft: Scenario) =>
        void draft.places.splice(
          draft.places.findIndex(({ id }) => id === 'bank-1'),
          1,
        ),
      0,
    ],
  ])('of %s plans as a new model does, reusing what is untouched', async (_, change, leastReused) => {
    const before = await first.schedules({ seed: 1 });
    const scenario = produce(town, change);
    const edited = new Model(scenario, first);
    const after = await edited.schedules({ seed: 1 });
    expect(after).toEqual(await new Model(scenario).schedules({ seed: 1 }));
    expect(after).not.toEqual(before);
    expect(after.filter((schedule, at) => schedule === before[at]).length).toBeGreaterThanOrEqual(leastReused);
    expect(edited.ground().floors).toBe(first.ground().floors);
  });
});

describe('planning everybody', () => {
  it('gives the same schedules when other threads help', async () => {
    const alone = await first.schedules({ seed: 2 });
    const request = {
      world: first.world(),
      agents: first.agents(2),
      known: [],
      planner: 'exact',
      budget: 1e8,
      threads: 3,
      progress: () => {},
    } as const;
    expect(await planEverybody(request, { leavesAllToHelpers: true })).toEqual(alone);
  });

  it('stops when progress throws, and can be asked again', async () => {
    const cancel = (): never => {
      throw new Error('Cancelled');
    };
    await expect(first.schedules({ seed: 3, progress: cancel })).rejects.toThrow('Cancelled');
    expect(await first.schedules({ seed: 3 })).toHaveLength(100);
  });
});
