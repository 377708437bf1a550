import { produce } from 'immer';
import { expect, test } from 'vitest';
import type { Scenario } from '../scenario.ts';
import { listOf, THING_KINDS, type ThingRef } from '../things.ts';
import { afterWork } from './testing/after-work.ts';
import { removeThings, usageInWords, usesOf } from './usage.ts';

const without = (scenario: Scenario, ...refs: ThingRef[]): Scenario =>
  produce(scenario, (draft) => removeThings(draft, refs));

test('says what uses a thing and what will become of it', () => {
  expect(usageInWords(afterWork(), [{ kind: 'placeType', id: 'bank' }])).toBe(
    'The place “bank-1” and the event “strike” will be deleted too. The archetype “parent” will no longer refer to it.',
  );
  expect(usageInWords(afterWork(), [{ kind: 'place', id: 'office-1' }])).toBe(
    'The population “parents” will need another place to start from.',
  );
  expect(usageInWords(afterWork(), [{ kind: 'population', id: 'parents' }])).toBeUndefined();
});

test('leaves no mention of a deleted thing, except as a starting place', () => {
  // The task and the type called "mall" share an id, so a search of the text cannot tell them apart.
  const refs = THING_KINDS.flatMap((kind) => listOf(afterWork(), kind).map(({ id }) => ({ kind, id })));
  for (const ref of refs.filter(({ id }) => id !== 'mall' && id !== 'office-1'))
    expect(JSON.stringify(without(afterWork(), ref)), ref.id).not.toContain(`"${ref.id}"`);
});

test('keeps untouched parts identical', () => {
  const before = afterWork();
  const after = without(before, { kind: 'task', id: 'bread' });
  expect(after.map).toBe(before.map);
  expect(after.places).toBe(before.places);
  expect(after.activities[1]).toBe(before.activities[1]);
});

test('a mix outlives one of its activities', () => {
  const scenario = afterWork();
  scenario.populations[0].activityMix = [
    ['way-home', 2],
    ['food', 1],
  ];
  const [population] = without(scenario, { kind: 'activity', id: 'way-home' }).populations;
  expect(population).toMatchObject({ activity: 'food', activityMix: [['food', 1]] });
});

test('a floor takes what is on it, and a lift keeps its other stops', () => {
  const scenario = afterWork();
  scenario.map.floors = ['a', 'b', 'c'].map((id, index) => ({ id, elevation: 3 * index }));
  const stops = scenario.map.floors.map(({ id }) => ({ floor: id, at: [1, 1] as [number, number] }));
  scenario.map.connectors = [
    { id: 'lift', kind: 'lift', stops },
    { id: 'stairs', kind: 'stairs', stops: stops.slice(0, 2) },
  ];
  const after = without(scenario, { kind: 'floor', id: 'a' });
  expect([after.places, after.map.areas, after.events]).toEqual([[], [], []]);
  expect(after.map.connectors).toEqual([{ id: 'lift', kind: 'lift', stops: stops.slice(1) }]);
  expect(usesOf(scenario, [{ kind: 'floor', id: 'c' }])).toMatchObject([{ id: 'lift', fate: 'changed' }]);
});
