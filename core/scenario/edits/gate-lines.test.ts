import { expect, it } from 'vitest';
import { emptyScenario } from '../scenario.ts';
import { addGateLine, DEFAULT_GATE_LINE, gateLineOf, withGateLine } from './gate-lines.ts';
import { setFields } from './map-things.ts';

it('a line of gates reads back as it was laid, grows to fit, and keeps the gates that stay', () => {
  const line = { ...DEFAULT_GATE_LINE, forward: 3, backward: 1, eitherWay: 1, pitchMetres: 1.1 };
  const { scenario, refs } = addGateLine(emptyScenario(), { from: [1, 2], to: [7, 10] }, line);
  expect(gateLineOf(scenario, scenario.map.walls[0])).toEqual(line);
  const named = setFields(scenario, 'door', ['gate-1'], { name: 'First', service: 5 });
  const { map } = withGateLine(named, refs[0].id, { forward: 12, backward: 0 });
  expect(map.doors).toHaveLength(14);
  expect(map.doors[0]).toMatchObject({ name: 'First', service: 5, oneWay: true });
  expect(map.walls[0].path[0][0]).toBeLessThan(0);
});
