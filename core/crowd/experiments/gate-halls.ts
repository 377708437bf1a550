/** A hall of 40 m by 20 m with a line of ticket gates across it at x = 20. Forward is east. */
import { rectangle } from '../../common/geometry.ts';
import { addGateLine, type GateLine } from '../../scenario/edits/gate-lines.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { walkScenario } from './layouts.ts';

export function gateHall(line: Partial<GateLine>, eastwards: number, westwards = 0): Scenario {
  const groups = [
    { count: eastwards, from: rectangle(4, 1, 17, 19), to: rectangle(37, 0, 40, 20) },
    { count: westwards, from: rectangle(23, 1, 36, 19), to: rectangle(0, 0, 3, 20) },
  ];
  const hall = walkScenario(rectangle(0, 0, 40, 20), groups);
  return addGateLine(hall, { from: [20, 0], to: [20, 20] }, { forward: 0, backward: 0, hasWideGate: false, ...line })
    .scenario;
}
