/** The scenario as it is written in a file, with every list present. Fields that are not named here are kept. */

import type { Clock } from '../common/clock.ts';
import type { Distribution, DrawnNumber } from './distribution.ts';
import type { FromFile, MapEvent, Named, OnFloor, Point, Ring, ScenarioMap } from './map.ts';
import type { Vehicle } from './vehicles/vehicle.ts';

export const FORMAT_VERSION = 1;

export type { Distribution, DrawnNumber };

/** `count` people arrive at `time`, over `spread` seconds, at `place` if that is not the population's `from`. */
export interface Burst {
  time: Clock;
  count: number;
  spread?: number;
  place?: string;
}

/** `size` people are booked for each time from `first`, `every` so many seconds. After `last` they are booked on top. */
export interface Slots {
  first: Clock;
  every: number;
  size?: number;
  last?: Clock;
}

/** People set off `before` seconds ahead of their own slot. */
export interface Appointments {
  slots: Slots;
  before?: DrawnNumber;
}

/** A `curve` is a rate, linear between its points. A `timetable` is filled in order, and again if people are left. */
export type DrawnClock =
  Clock | Distribution<Clock> | { curve: [Clock, number][] } | { timetable: Burst[] } | Appointments;

export interface Day {
  date: string;
  start: Clock;
  end: Clock;
  country?: string;
}

export interface Task extends Named {
  /** Seconds: the same for all, drawn for each person, or by the time of its start. */
  duration: DrawnNumber | [time: Clock, seconds: number][];
  effort?: number;
  penalty?: number;
  unloads?: boolean;
  /** `#rrggbb` */
  colour?: string;
}

export interface PlaceType extends Named {
  tasks?: string[];
  hours?: string;
  icon?: string;
}

export interface Place extends Named, OnFloor, FromFile {
  type: string;
  at: Point;
  area?: Ring;
  hours?: string;
  capacity?: number;
  /** Where its visitors wait. Places that name the same one call their visitors from it in turn. */
  queue?: string;
  weight?: number;
  /** How strongly it draws people with a `taste` who choose freely, beside a place of 1. */
  attraction?: number;
  node?: string;
  /** Makes it a platform: a visit to it is boarding. */
  vehicle?: Vehicle;
  /** Pins roles for whoever draws this place as their own: a home names its school, so that it is near. */
  own?: Record<string, string>;
}

export type PlaceRef = { place: string } | { own: string };
/** Each end is a clock time, or counts from the person's departure or slot: see `windows.ts`. */
export type Window = [from: string, to: string];

interface NodeBase {
  name?: string;
  window?: Window;
  /** From 0 to 1: the share of people for whom it is part of the activity. The rest skip it. */
  chance?: number;
}

export interface TaskNode extends NodeBase {
  kind: 'task';
  task: string;
  at?: PlaceRef;
}

export interface GroupNode extends NodeBase {
  kind: 'sequence' | 'either' | 'anyOrder' | 'interlace';
  children: ActivityNode[];
}

export interface RepeatNode extends NodeBase {
  kind: 'repeat';
  min: number;
  max: number;
  /** No two rounds use the same freely chosen place. */
  distinct?: boolean;
  children: ActivityNode[];
}

/** Another activity, by reference. */
export interface UseNode extends NodeBase {
  kind: 'use';
  activity: string;
}

export type ActivityNode = TaskNode | GroupNode | RepeatNode | UseNode;

export interface Activity extends Named {
  root: ActivityNode;
}

export interface Pace extends Named {
  speed: DrawnNumber;
  cost: DrawnNumber;
}

/** Each is a share of a street's length by which it can feel longer. */
export interface RoutePreferences {
  /** Streets feel up to this much longer or shorter, differently to each person. */
  variety?: number;
  /** Added where there are no shop fronts. */
  shopFronts?: number;
  /** Added on a street whose `traffic` is 1. */
  carFree?: number;
}

export interface Archetype extends Named {
  paces: Pace[];
  waitCost?: DrawnNumber;
  tasks?: Record<string, { effort?: DrawnNumber; penalty?: DrawnNumber }>;
  placeEffort?: Record<string, DrawnNumber>;
  /** The effort by which people's likings for places differ. With 0 everybody picks the cheapest. */
  taste?: DrawnNumber;
  routes?: RoutePreferences;
  own?: Record<string, Record<string, number>>;
  body?: { radius?: DrawnNumber; timeGap?: DrawnNumber };
  /** Takes neither stairs nor escalators. */
  stepFree?: boolean;
  /** From 0 to 1: the share who take an escalator rather than the stairs beside it, with no crowd at either. */
  escalatorShare?: number;
  /** Ids of places or place types that a person knows only after passing them. */
  unknownPlaces?: string[];
  /** Where the figures come from, or that they are assumptions. */
  note?: string;
}

export interface Population extends Named {
  archetype: string;
  activity: string;
  /** Replaces `activity` with a weighted draw. */
  activityMix?: [activity: string, weight: number][];
  count: number;
  /** The real people that each planned person stands for in footfall figures. The crowd walks one body for each. */
  standsFor?: number;
  from: PlaceRef;
  /** Replaces `leave`: they get off the vehicles that call at `from`. */
  alights?: boolean;
  leave: DrawnClock;
  /** They are in the area of their starting place from the day's start, and not only once they leave. */
  present?: boolean;
  /** How many go together. `count` still counts people. */
  party?: DrawnNumber;
  /** They are collected: each goes along with one of another population from that task on. Their own day is not used. */
  joins?: { population: string; task: string };
  own?: Record<string, string>;
}

/** Where real people were counted, both ways. It changes nobody's day. */
export interface CountSite {
  name: string;
  at: Point;
  /** The people who passed in the hour that starts then, from 0 to 23. */
  hours: [hour: number, people: number][];
}

export interface Settings {
  /** Units of search work for one person, after which the status is `limit`. */
  searchBudget?: number;
  /** How many times a crowd lives the day, learning its queues and jams. The last is the result. */
  days?: number;
  crowdPreset?: 'measured' | 'cautious';
  /** If false, people keep to their shortest ways and planned places, whatever crowd they see. */
  choosing?: boolean;
}

export interface Scenario {
  footfall: typeof FORMAT_VERSION;
  name?: string;
  description?: string;
  day: Day;
  map: ScenarioMap;
  tasks: Task[];
  placeTypes: PlaceType[];
  places: Place[];
  activities: Activity[];
  archetypes: Archetype[];
  populations: Population[];
  events: MapEvent[];
  counts?: CountSite[];
  settings?: Settings;
}

export function emptyMap(): ScenarioMap {
  return {
    floors: [],
    areas: [],
    obstacles: [],
    walls: [],
    doors: [],
    counters: [],
    connectors: [],
    buildings: [],
    streets: [],
    underlays: [],
  };
}

export function emptyScenario(name = 'Untitled'): Scenario {
  return {
    footfall: FORMAT_VERSION,
    name,
    day: { date: '2026-03-10', start: '16:00', end: '19:00' },
    map: emptyMap(),
    tasks: [],
    placeTypes: [],
    places: [],
    activities: [],
    archetypes: [],
    populations: [],
    events: [],
  };
}
