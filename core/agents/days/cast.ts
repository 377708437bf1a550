/** The tasks, roles and archetypes that ready-made days are written in. Every figure is an assumption. */
import type { Archetype, RoutePreferences, Task } from '../../scenario/scenario.ts';

export const ARRIVAL_TYPES = ['station', 'stop', 'map-edge', 'home', 'house', 'entrance', 'exit'];
export const HOME_TYPES = ['home', 'house'];
export const WORK_TYPES = ['workplace', 'office', 'work'];

/** `at` lists the ids of the place types that offer it. A scenario's own task of the same id is used as it is. */
export const DAY_TASKS = {
  'be-at-work': { name: 'Be at work', duration: 0, at: WORK_TYPES },
  'catch-train': { name: 'Catch a train', duration: 0, at: ['station'] },
  'catch-bus': { name: 'Catch a bus or tram', duration: 0, at: ['stop'] },
  'head-home': { name: 'Head home', duration: 0, at: ARRIVAL_TYPES },
  browse: { name: 'Look round a shop', duration: 600, effort: 0.5, at: ['shop', 'mall'] },
  'buy-food': { name: 'Buy food', duration: 420, effort: 0.5, at: ['supermarket', 'bakery', 'butcher'] },
  'run-errand': {
    name: 'Run an errand',
    duration: 300,
    effort: 0.5,
    at: ['pharmacy', 'post-office', 'bank', 'atm', 'doctor'],
  },
  'have-lunch': { name: 'Have lunch', duration: 1500, effort: 0.1, at: ['restaurant', 'cafe', 'bakery'] },
  'have-coffee': { name: 'Have a coffee', duration: 1200, effort: 0.1, at: ['cafe'] },
  eat: { name: 'Eat', duration: 2700, effort: 0.1, at: ['restaurant'] },
  'have-drink': { name: 'Have a drink', duration: 1800, effort: 0.1, at: ['bar'] },
  visit: { name: 'Visit', duration: 3600, effort: 0.2, at: ['culture'] },
  'bring-child': { name: 'Bring a child', duration: 120, effort: 1, at: ['school'] },
  'collect-child': { name: 'Collect a child', duration: 60, effort: 1, at: ['school'] },
} satisfies Record<string, Omit<Task, 'id'> & { duration: number; at: string[] }>;

export type DayTask = keyof typeof DAY_TASKS;

export type Role = 'home' | 'work' | 'school' | 'station' | 'stop' | 'way in' | 'arrival point';

/** One pace each, which keeps a day quick to plan: nobody here has a deadline to run for. */
function walker(name: string, mean: number, taste: number, routes: RoutePreferences): Omit<Archetype, 'id'> {
  const speed = { normal: [mean, 0.16] as [number, number], min: 0.8, max: 1.8 };
  const paces = [{ id: 'walk', name: 'Walk', speed, cost: 1 }];
  return { name, note: 'Assumptions.', paces, waitCost: 1, taste, routes };
}

const PURPOSEFUL: RoutePreferences = { variety: 0.2, shopFronts: 0.25, carFree: 0.25 };
export const STROLLING: RoutePreferences = { variety: 0.2, shopFronts: 0.5, carFree: 0.5 };

export const DAY_ARCHETYPES = {
  worker: walker('Worker', 1.4, 250, PURPOSEFUL),
  shopper: walker('Shopper', 1.2, 400, STROLLING),
  resident: walker('Resident', 1.3, 250, PURPOSEFUL),
  sightseer: walker('Sightseer', 1.1, 600, STROLLING),
  diner: walker('Diner', 1.25, 400, STROLLING),
};
