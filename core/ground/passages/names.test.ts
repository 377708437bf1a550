import { describe, expect, it } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import { buildGround } from '../ground.ts';
import { passageName } from './names.ts';
import { passagesOf } from './passages.ts';

function building() {
  const scenario = emptyScenario();
  const { map } = scenario;
  map.floors = [
    { id: 'ground', name: 'Street', elevation: 0 },
    { id: 'up', name: 'Gallery', elevation: 4 },
  ];
  map.areas = [
    { id: 'room-1', name: 'Hall', outline: rectangle(0, 0, 30, 20), wallThickness: 0.2 },
    { id: 'room-2', outline: rectangle(30, 0, 42, 20), wallThickness: 0.2 },
    { id: 'room-3', outline: rectangle(0, 0, 30, 20), floor: 'up' },
  ];
  map.walls = [{ id: 'wall-1', path: rectangle(12, 0, 12, 18.4).slice(1, 3) }];
  map.doors = [
    { id: 'door-1', from: [30, 2], to: [30, 3] },
    { id: 'door-2', from: [30, 16], to: [30, 17] },
    { id: 'door-3', name: 'Staff door', from: [30, 9], to: [30, 10] },
  ];
  map.connectors = [{ id: 'lift-1', kind: 'lift', stops: [{ at: [5, 5] }, { at: [5, 5], floor: 'up' }] }];
  scenario.places = [{ id: 'cafe-1', name: 'Café', type: 'cafe', at: [36, 10] }];
  return scenario;
}

describe('the names of passages', () => {
  it('are their own, or say what they join, and hold no id', () => {
    const scenario = building();
    const ground = buildGround(scenario);
    const names = new Set(passagesOf(ground).list.map((passage) => passageName(scenario, ground, passage)));
    expect([...names]).toEqual(
      expect.arrayContaining([
        'Staff door',
        'the south door between Café and Hall',
        'the north door between Café and Hall',
        'the lift between Street and Gallery',
        'the 1.5 m gap in Hall',
      ]),
    );
    expect([...names].join()).not.toMatch(/-\d/);
  });
});
