/** What people do on foot in a town, and when. Every figure is an assumption; docs/days.md lists them. */
import type { DAY_ARCHETYPES, DayTask, Role } from './cast.ts';
import type { Mode, TownSize } from './town-size.ts';

export const DAY_PARTS = {
  rail: 'Commuters by rail',
  bus: 'Commuters by bus or tram',
  edges: 'Commuters from the map’s edges',
  homes: 'Residents who walk to work',
  lunch: 'Lunches and breaks',
  shoppers: 'Shoppers',
  errands: 'Residents’ errands',
  school: 'The school run',
  visitors: 'Visitors',
  evenings: 'Evenings out',
};

export type DayPart = keyof typeof DAY_PARTS;

export interface Step {
  task: DayTask;
  own?: Role;
  /** At so many different places. */
  times?: number;
  chance?: number;
}

export interface Round {
  id: string;
  name: string;
  weight: number;
  steps: Step[];
}

/** Relative numbers who set off, at each full hour from `first`. */
export interface Profile {
  first: number;
  rates: number[];
}

export interface Outing {
  id: string;
  name: string;
  part: DayPart;
  archetype: keyof typeof DAY_ARCHETYPES;
  from: Role;
  /** Real people on a working day. */
  people: number;
  /** Shares of `people`. A public holiday counts as a Sunday. */
  weekend: [saturday: number, sunday: number];
  profile: Profile;
  weekendProfile?: Profile;
  rounds: Round[];
}

const TO_WORK: Profile = { first: 6, rates: [1, 4, 10, 7, 2, 1, 0] };
const FROM_WORK: Profile = { first: 12, rates: [0, 1, 1.5, 3, 6, 10, 7, 3, 1, 0] };
const WORK_AT_WEEKENDS: Outing['weekend'] = [0.2, 0.08];
/** Of people with a job in the town. */
const AT_WORK_SHARE = 0.8;
const LUNCH_OUT_SHARE = 0.4;
const OTHER_BREAK_SHARE = 0.25;
const ERRAND_AFTER_WORK_CHANCE = 0.25;

const WAYS_TO_WORK: Record<Mode, { words: string; from: Role; home: Step }> = {
  rail: { words: 'by rail', from: 'station', home: { task: 'catch-train' } },
  bus: { words: 'by bus or tram', from: 'stop', home: { task: 'catch-bus' } },
  edges: { words: 'by the map’s edges', from: 'way in', home: { task: 'head-home', own: 'way in' } },
  homes: { words: 'on foot', from: 'home', home: { task: 'head-home', own: 'home' } },
};

const AT_WORK: Step = { task: 'be-at-work', own: 'work' };
const BACK: Step = { task: 'head-home', own: 'arrival point' };
const HOME: Step = { task: 'head-home', own: 'home' };

const round = (id: string, name: string, weight: number, ...steps: Step[]): Round => ({ id, name, weight, steps });

function commutes(mode: Mode, { jobs, shares }: TownSize): Outing[] {
  const { words, from, home } = WAYS_TO_WORK[mode];
  const people = jobs * AT_WORK_SHARE * shares[mode];
  const common = { part: mode, archetype: 'worker', people, weekend: WORK_AT_WEEKENDS } as const;
  const [id, name] = [`from-work-${mode}`, `From work ${words}`];
  return [
    {
      ...common,
      id: `to-work-${mode}`,
      name: `To work ${words}`,
      from,
      profile: TO_WORK,
      rounds: [round('to-work', 'Go to work', 1, AT_WORK)],
    },
    {
      ...common,
      id,
      name,
      from: 'work',
      profile: FROM_WORK,
      rounds: [round(id, name, 1, { task: 'buy-food', chance: ERRAND_AFTER_WORK_CHANCE }, home)],
    },
  ];
}

function schoolRun(task: DayTask, name: string, profile: Profile, { residents }: TownSize): Outing {
  return {
    id: task,
    name,
    part: 'school',
    archetype: 'resident',
    from: 'home',
    people: 0.03 * residents,
    weekend: [0, 0],
    profile,
    rounds: [round(task, name, 1, { task, own: 'school' }, HOME)],
  };
}

const COFFEE: Step = { task: 'have-coffee', chance: 0.2 };

export const SHOPPING_ROUNDS: Round[] = [
  round('one-shop', 'One shop', 2, { task: 'browse' }, COFFEE, BACK),
  round('two-shops', 'Two shops', 4, { task: 'browse', times: 2 }, COFFEE, BACK),
  round('three-shops', 'Three shops', 2, { task: 'browse', times: 3 }, BACK),
  round('shop-and-lunch', 'A shop and lunch', 1, { task: 'browse' }, { task: 'have-lunch' }, BACK),
  round('shop-and-food', 'A shop and food', 1, { task: 'browse' }, { task: 'buy-food' }, BACK),
];

/** A centre with many jobs has taller and busier shops and restaurants than their doors on a map suggest. */
function leisure({ pullOf, jobs }: TownSize): Outing[] {
  const from = 'arrival point';
  return [
    {
      id: 'shoppers',
      name: 'Shoppers',
      part: 'shoppers',
      archetype: 'shopper',
      from,
      people: 45 * pullOf('shop', 'mall') + 0.4 * jobs,
      weekend: [1.5, 0.7],
      profile: { first: 8, rates: [0, 3, 6, 8, 9, 9, 9, 9, 9, 8, 5, 2, 0] },
      weekendProfile: { first: 8, rates: [0, 3, 7, 9, 10, 10, 10, 9, 7, 5, 3, 1, 0] },
      rounds: SHOPPING_ROUNDS,
    },
    {
      id: 'visitors',
      name: 'Visitors',
      part: 'visitors',
      archetype: 'sightseer',
      from,
      people: 80 * pullOf('culture') + 20 * pullOf('cafe') + 0.1 * jobs,
      weekend: [1.6, 1.5],
      profile: { first: 8, rates: [0, 3, 8, 10, 9, 9, 9, 7, 4, 2, 0] },
      rounds: [
        round('sights', 'A sight, perhaps a coffee', 3, { task: 'visit' }, { ...COFFEE, chance: 0.4 }, BACK),
        round('sight-and-lunch', 'A sight and lunch', 1, { task: 'visit' }, { task: 'have-lunch' }, BACK),
        round('coffee-out', 'Out for a coffee', 2, { task: 'have-coffee' }, BACK),
      ],
    },
    {
      id: 'evenings-out',
      name: 'Evenings out',
      part: 'evenings',
      archetype: 'diner',
      from,
      people: 30 * pullOf('restaurant', 'bar') + 0.15 * jobs,
      weekend: [1.7, 0.8],
      profile: { first: 16, rates: [0, 4, 9, 10, 7, 3, 0] },
      rounds: [
        round('dinner', 'Dinner, perhaps a drink', 3, { task: 'eat' }, { task: 'have-drink', chance: 0.25 }, BACK),
        round('drink', 'A drink', 1, { task: 'have-drink' }, BACK),
      ],
    },
  ];
}

export function outingsOf(town: TownSize): Outing[] {
  if (town.isBuilding) return leisure(town);
  return [
    ...(Object.keys(WAYS_TO_WORK) as Mode[]).flatMap((mode) => commutes(mode, town)),
    {
      id: 'lunch-breaks',
      name: 'Lunch breaks',
      part: 'lunch',
      archetype: 'worker',
      from: 'work',
      people: town.jobs * AT_WORK_SHARE * LUNCH_OUT_SHARE,
      weekend: WORK_AT_WEEKENDS,
      profile: { first: 11, rates: [0, 9, 10, 3, 0] },
      rounds: [
        round('lunch', 'Lunch, perhaps a shop', 2, { task: 'have-lunch' }, { task: 'browse', chance: 0.25 }, AT_WORK),
        round('shop-from-work', 'A shop from work', 1, { task: 'browse' }, AT_WORK),
      ],
    },
    {
      id: 'out-from-work',
      name: 'Out from work',
      part: 'lunch',
      archetype: 'worker',
      from: 'work',
      people: town.jobs * AT_WORK_SHARE * OTHER_BREAK_SHARE,
      weekend: WORK_AT_WEEKENDS,
      profile: { first: 8, rates: [0, 7, 10, 7, 3, 3, 7, 9, 6, 0] },
      rounds: [
        round('coffee-break', 'A coffee break', 1, { task: 'have-coffee' }, AT_WORK),
        round('shop-from-work', 'A shop from work', 1, { task: 'browse' }, AT_WORK),
      ],
    },
    {
      id: 'residents-errands',
      name: 'Residents’ errands',
      part: 'errands',
      archetype: 'resident',
      from: 'home',
      people: 0.35 * town.residents,
      weekend: [1.1, 0.3],
      profile: { first: 7, rates: [1, 4, 7, 9, 9, 7, 6, 6, 8, 10, 10, 8, 4, 0] },
      weekendProfile: { first: 7, rates: [1, 4, 8, 10, 10, 9, 7, 6, 6, 5, 4, 3, 2, 0] },
      rounds: [
        round('food', 'Food', 2, { task: 'buy-food' }, HOME),
        round('errand', 'An errand, perhaps food', 1, { task: 'run-errand' }, { task: 'buy-food', chance: 0.5 }, HOME),
      ],
    },
    schoolRun('bring-child', 'To school', { first: 7, rates: [2, 10, 0] }, town),
    schoolRun('collect-child', 'From school', { first: 13, rates: [0, 6, 10, 6, 0] }, town),
    ...leisure(town),
  ];
}
