/** Archetypes to start from. Every figure is an assumption, and each preset's note says so. */
import { STROLLING } from '../../core/agents/days/cast.ts';
import type { Archetype, DrawnNumber, Pace } from '../../core/scenario/scenario.ts';

export interface Preset extends Archetype {
  name: string;
  summary: string;
}

const NOTE = 'The figures are assumptions, not measurements. Replace them with your own where you have them.';

const around = (mean: number, sd: number): DrawnNumber => ({
  normal: [mean, sd],
  min: Number((mean - 2.5 * sd).toFixed(2)),
  max: Number((mean + 2.5 * sd).toFixed(2)),
});
const walk = (speed: DrawnNumber, name = 'Walk'): Pace => ({ id: 'walk', name, speed, cost: 1 });
const hurry = (speed: number, cost: number): Pace => ({ id: 'hurry', name: 'Hurry', speed, cost });
const run = (speed: number, cost: number): Pace => ({ id: 'run', name: 'Run', speed, cost });

export const PLAIN_WALKER: Preset = {
  id: 'walker',
  name: 'Walker',
  summary: 'One pace, no preferences',
  paces: [walk(around(1.34, 0.18))],
  waitCost: 1,
  note: NOTE,
};

export const PRESETS: Preset[] = [
  PLAIN_WALKER,
  {
    id: 'commuter',
    name: 'Commuter',
    summary: 'Brisk, dislikes waiting, will run',
    paces: [walk(around(1.45, 0.16)), hurry(2, 2.2), run(3, 6)],
    waitCost: { uniform: [1, 2.5] },
    note: NOTE,
  },
  {
    id: 'parent',
    name: 'Parent',
    summary: 'Steady, hurries to be on time',
    paces: [walk(around(1.3, 0.16)), hurry(1.9, 2.5), run(2.8, 8)],
    waitCost: { uniform: [0.5, 2] },
    note: NOTE,
  },
  {
    id: 'student',
    name: 'Student',
    summary: 'Quick, happy to wait or to run',
    paces: [walk(around(1.4, 0.18)), hurry(2, 2), run(3.2, 4.5)],
    waitCost: { uniform: [0.2, 0.8] },
    note: NOTE,
  },
  {
    id: 'older-person',
    name: 'Older person',
    summary: 'Slower, would rather wait than walk',
    paces: [walk(around(1, 0.16)), hurry(1.45, 4)],
    waitCost: { uniform: [0.1, 0.5] },
    body: { timeGap: 0.6 },
    note: NOTE,
  },
  {
    id: 'wheelchair-user',
    name: 'Wheelchair user',
    summary: 'Step-free, needs more width',
    paces: [walk(around(0.95, 0.16), 'Roll'), hurry(1.4, 3.5)],
    waitCost: { uniform: [0.3, 1] },
    body: { radius: 0.35, timeGap: 0.7 },
    stepFree: true,
    note: NOTE,
  },
  {
    id: 'tourist',
    name: 'Tourist',
    summary: 'Strolls, and is in no rush',
    paces: [walk(around(1.05, 0.18), 'Stroll'), hurry(1.7, 3.5)],
    waitCost: { uniform: [0.1, 0.6] },
    taste: 600,
    routes: STROLLING,
    note: NOTE,
  },
  {
    id: 'shopper',
    name: 'Shopper',
    summary: 'Walks further for a shop that they like',
    paces: [walk(around(1.2, 0.16)), hurry(1.8, 3)],
    waitCost: { uniform: [0.5, 1.5] },
    taste: 400,
    routes: STROLLING,
    note: NOTE,
  },
];
