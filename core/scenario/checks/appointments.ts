import { clockOf, DAY_SECONDS, secondsOf } from '../../common/clock.ts';
import { typicalOf } from '../edits/drawn.ts';
import type { Fix } from '../problem.ts';
import type { Population } from '../scenario.ts';
import { isByAppointment, lastSlotSeconds, slotsUntil } from '../slots.ts';
import { findThing, nameOf } from '../things.ts';
import { windowEndOf } from '../windows.ts';
import type { Findings, Flag } from './findings.ts';
import { walkNodes } from './walk-nodes.ts';

const USUAL_EVERY_SECONDS = 600;

function checkSlots({ scenario }: Findings, { leave, count, party = 1 }: Population, flag: Flag, index: number): void {
  if (!isByAppointment(leave)) return;
  const { slots } = leave;
  const { first, every, size = 1, last } = slots;
  const fixOf = (label: string, field: string, value: number | string): Fix => ({
    label,
    patches: [{ op: 'add', path: ['populations', index, 'leave', 'slots', field], value }],
  });
  const [start, end] = [scenario.day.start, scenario.day.end];
  const bookings = Math.ceil(count / Math.max(1, typicalOf(party)));
  if (!(every >= 1 && every <= DAY_SECONDS))
    flag('leave.slots.every', `its slots must be from 1 second to a day apart, not ${every} s`, {
      fix: fixOf('One every ten minutes', 'every', USUAL_EVERY_SECONDS),
    });
  else if (!Number.isInteger(size) || size < 1)
    flag('leave.slots.size', `a slot holds a whole number of people, 1 or more, not ${size}`, {
      fix: fixOf('One person a slot', 'size', 1),
    });
  else if (last !== undefined && secondsOf(last) < secondsOf(first))
    flag('leave.slots.last', `its last slot, at ${last}, is before its first, at ${first}`, {
      fix: {
        label: 'Go on until all have one',
        patches: [{ op: 'remove', path: ['populations', index, 'leave', 'slots', 'last'] }],
      },
    });
  else if (secondsOf(first) < secondsOf(start) || secondsOf(first) > secondsOf(end))
    flag('leave.slots.first', `its first slot, at ${first}, is outside the day`, {
      severity: 'warning',
      fix: fixOf(`Begin at ${start}`, 'first', start),
    });
  else if (lastSlotSeconds(slots, bookings) >= secondsOf(end) && first !== end) {
    const needed = Math.ceil(bookings / slotsUntil(slots, secondsOf(end) - 1));
    const until = clockOf(lastSlotSeconds(slots, bookings));
    flag('leave.slots', `its slots go on until ${until}, and the day ends at ${end}`, {
      severity: 'warning',
      fix: fixOf(`Book ${needed} for each slot`, 'size', needed),
    });
  }
}

function checkPresence({ scenario }: Findings, { present, from }: Population, flag: Flag, index: number): void {
  const place = present && 'place' in from ? findThing(scenario, 'place', from.place) : undefined;
  if (!place || place.area) return;
  flag('present', `they are to be in the area of ${nameOf(place)} before they leave, but it has none`, {
    severity: 'warning',
    location: { at: place.at, floor: place.floor },
    fix: { label: 'Keep them indoors', patches: [{ op: 'remove', path: ['populations', index, 'present'] }] },
  });
}

export function appointments(findings: Findings): void {
  findings.each('population', (population, flag, index) => {
    checkSlots(findings, population, flag, index);
    checkPresence(findings, population, flag, index);
  });
  if (findings.scenario.populations.some(({ leave }) => isByAppointment(leave))) return;
  findings.each('activity', ({ root }, flag, index) =>
    walkNodes(root, ({ window }, field) => {
      if (!window?.some((end) => windowEndOf(end).anchor === 'slot')) return;
      const keys = field.split(/\W+/).flatMap((key) => (key === '' ? [] : /\d/.test(key) ? Number(key) : key));
      flag(`${field}.window`, 'a window counts from a slot, but no population is dealt any, so it binds nobody', {
        severity: 'warning',
        fix: {
          label: 'Remove the window',
          patches: [{ op: 'remove', path: ['activities', index, ...keys, 'window'] }],
        },
      });
    }),
  );
}
