import { applyPatches, enablePatches } from 'immer';
import { describe, expect, it } from 'vitest';
import type { Point, ScenarioMap } from '../../scenario/map.ts';
import type { Problem } from '../../scenario/problem.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { box, navigationOf, scenarioOf } from '../testing/maps.ts';
import { groundProblems } from './index.ts';

enablePatches();

const problemsOf = (scenario: Scenario): Problem[] => groundProblems(scenario, navigationOf(scenario));
const messagesOf = (scenario: Scenario): string[] => problemsOf(scenario).map((problem) => problem.message);

function afterFix(scenario: Scenario, rule: string): Scenario {
  const fix = problemsOf(scenario).find((problem) => problem.rule === rule)?.fix;
  if (!fix) throw new Error(`${rule} has no fix`);
  return applyPatches(scenario, fix.patches);
}

function streetWithBakery(map: Partial<ScenarioMap> = {}): Scenario {
  const areas = [box('street', 0, 0, 40, 8), { ...box('shop', 10, 8, 18, 14), name: 'The shop', wallThickness: 0.3 }];
  return scenarioOf({ areas, ...map }, [{ at: [14, 12], name: 'Bakery Martin' }, [2, 2]]);
}

const doorOf = (from: Point, to: Point): Partial<ScenarioMap> => ({ doors: [{ id: 'door', name: 'Door', from, to }] });
const SOUND = doorOf([13, 8], [14, 8]);

describe('ground problems', () => {
  it('are none on a sound map, or an empty one', () => {
    expect(messagesOf(streetWithBakery(SOUND))).toEqual([]);
    expect(messagesOf(scenarioOf({}))).toEqual([]);
  });

  it.each(['unreachable-place', 'room-without-door'])('%s is mended by the door that it offers', (rule) => {
    const scenario = streetWithBakery();
    expect(messagesOf(scenario)).toEqual([
      'Bakery Martin cannot be reached from the street. Add a door?',
      'The shop has no door.',
    ]);
    expect(messagesOf(afterFix(scenario, rule))).toEqual([]);
  });

  it('move a place that is off the ground', () => {
    const scenario = scenarioOf({ areas: [box('street', 0, 0, 40, 8)] }, [[2, 2], { at: [20, 30], name: 'Kiosk' }]);
    expect(messagesOf(scenario)).toEqual(['Kiosk is not on the walkable ground.']);
    expect(messagesOf(afterFix(scenario, 'unreachable-place'))).toEqual([]);
  });

  it('move a door into the wall that it misses', () => {
    const scenario = streetWithBakery(doorOf([13, 7], [14, 7]));
    expect(messagesOf(scenario)).toContain('Door lies on no wall, so it opens nothing.');
    expect(messagesOf(afterFix(scenario, 'door-on-no-wall'))).toEqual([]);
  });

  it('widen a door that is too narrow', () => {
    const scenario = streetWithBakery(doorOf([13, 8], [13.3, 8]));
    expect(messagesOf(scenario)).toContain('Door is 30 cm wide, too narrow to pass.');
    expect(messagesOf(afterFix(scenario, 'narrow-gap'))).toEqual([]);
  });

  it('name a narrow gap once, and only if it is in the way', () => {
    const withBlock = (top: number): Scenario =>
      scenarioOf({ areas: [box('street', 0, 0, 40, 8)], obstacles: [box('block', 20, 0.25, 22, top)] });
    expect(messagesOf(withBlock(2))).toEqual([]);
    expect(messagesOf(withBlock(8))).toEqual(['A gap of 25 cm is too narrow to pass. Widen it, or close it?']);
    expect(messagesOf(afterFix(withBlock(8), 'narrow-gap'))).toEqual([]);
  });

  it('find stairs that end in the air, and an escalator with no way back', () => {
    const building = (kind: 'stairs' | 'escalator', topX: number): Scenario => {
      const map: Partial<ScenarioMap> = {
        floors: [
          { id: 'low', elevation: 0 },
          { id: 'high', name: 'First floor', elevation: 3 },
        ],
        areas: [box('hall', 0, 0, 40, 10), { ...box('gallery', 30, 0, 40, 10), floor: 'high' }],
        connectors: [{ id: 'Up', kind, stops: [{ at: [10, 5] }, { at: [topX, 5], floor: 'high' }] }],
      };
      return scenarioOf(map, [[2, 2], { at: [35, 5], floor: 'high', name: 'Café' }]);
    };
    expect(messagesOf(building('stairs', 16))).toEqual([
      'Café cannot be reached from the street. Does its floor need stairs or a lift?',
      'Up leads nowhere: there is no ground at its end on First floor.',
    ]);
    expect(messagesOf(afterFix(building('stairs', 16), 'connector-to-nowhere'))).toEqual([]);
    expect(messagesOf(building('escalator', 32))).toEqual(['There is a way to Café, but none back.']);
  });

  it('count the rest instead of flooding the list', () => {
    const places = Array.from({ length: 100 }, (_, i): Point => [i, 500]);
    const messages = messagesOf(scenarioOf({ areas: [box('street', 0, 0, 40, 8)] }, places));
    expect(messages).toHaveLength(12);
    expect(messages.at(-1)).toBe('89 more places cannot be reached.');
  });

  it('bear with references that lead nowhere', () => {
    const scenario = streetWithBakery({
      doors: [{ id: 'door', from: [0, 0], to: [0, 0], floor: 'gone' }],
      connectors: [{ id: 'lift', kind: 'lift', stops: [{ at: [1, 1] }, { at: [1, 1], floor: 'gone' }] }],
    });
    scenario.places[1].floor = 'gone';
    expect(messagesOf(scenario)).toContain('place-1 is not on the walkable ground.');
  });
});
