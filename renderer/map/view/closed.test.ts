import { expect, it } from 'vitest';
import { secondsOf } from '../../../core/common/clock.ts';
import { openSpans } from '../../../core/scenario/hours.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { emptyScenario } from '../../../core/scenario/scenario.ts';
import { closedAt } from './closed.ts';

const scenario: Scenario = {
  ...emptyScenario(),
  placeTypes: [{ id: 'bakery', hours: 'Mo-Sa 07:00-17:00' }],
  places: [
    { id: 'early', type: 'bakery', at: [0, 0] },
    { id: 'late', type: 'bakery', at: [1, 0], hours: '24/7' },
  ],
  events: [
    { id: 'shut', time: '18:30', change: 'close', target: { place: 'late' } },
    { id: 'start', time: '16:30', change: 'open', target: { place: 'late' } },
  ],
};

it.each([
  ['16:00', ['late']],
  ['16:30', []],
  ['17:00', ['early']],
  ['18:30', ['early', 'late']],
])('knows what hours and events have closed at %s', (clock, ids) => {
  const closed = closedAt(scenario, secondsOf(clock), (hours) => openSpans(hours, scenario.day));
  expect([...closed.places]).toEqual(ids);
});
