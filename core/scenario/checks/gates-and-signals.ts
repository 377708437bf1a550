import type { Patch } from 'immer';
import { DAY_SECONDS } from '../../common/clock.ts';
import { pointBetween } from '../../common/geometry.ts';
import { DEFAULT_CYCLE, type Span, type Stop, TICKET_GATE_SECONDS } from '../map.ts';
import type { Fix } from '../problem.ts';
import type { Findings, Flag } from './findings.ts';
import { between, expect, expectDrawn } from './ranges.ts';

const LONGEST_SERVICE_SECONDS = 3600;
/** Nobody gets through in less. */
const SHORTEST_PHASE_SECONDS = 1;

const middleOf = ({ from, to, floor }: Span): Stop => ({ at: pointBetween(from, to), floor });

const setting = (label: string, path: Patch['path'], value: unknown): Fix => ({
  label,
  patches: [{ op: 'replace', path, value }],
});

const offering =
  (flag: Flag, span: Span | undefined, fix: Fix): Flag =>
  (field, cause) =>
    flag(field, cause, { fix, location: span && middleOf(span) });

export function gatesAndSignals(findings: Findings): void {
  findings.each('door', (door, flag, index) => {
    const path = ['map', 'doors', index, 'service'];
    const fix = setting(`Make it ${TICKET_GATE_SECONDS} s, as at a ticket gate`, path, TICKET_GATE_SECONDS);
    expectDrawn(offering(flag, door, fix), 'service', door.service, between(0, LONGEST_SERVICE_SECONDS));
  });
  findings.each('event', ({ cycle, target }, flag, index) => {
    if (!cycle) return;
    const path = ['events', index, 'cycle'];
    if ('place' in target) {
      const fix: Fix = { label: 'Remove the cycle', patches: [{ op: 'remove', path }] };
      flag('cycle', 'only a door or a street can open and close in a cycle', { fix });
      return;
    }
    const span = 'street' in target ? target.street : findings.scenario.map.doors.find(({ id }) => id === target.door);
    const lengths = between(2 * SHORTEST_PHASE_SECONDS, DAY_SECONDS);
    const usual = setting(`Open it for ${DEFAULT_CYCLE.open} s of every ${DEFAULT_CYCLE.seconds}`, path, DEFAULT_CYCLE);
    expect(offering(flag, span, usual), 'cycle.seconds', cycle.seconds, lengths);
    if (!lengths.holds(cycle.seconds)) return;
    const half = setting('Open it for half of the cycle', [...path, 'open'], cycle.seconds / 2);
    const phases = between(SHORTEST_PHASE_SECONDS, cycle.seconds - SHORTEST_PHASE_SECONDS);
    expect(offering(flag, span, half), 'cycle.open', cycle.open, phases);
  });
}
