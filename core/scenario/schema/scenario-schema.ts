/** The shape of a scenario. Ranges and references are left to `checks/`, since a half-built scenario can be saved. */

import { z } from 'zod';
import { type ActivityNode, FORMAT_VERSION } from '../scenario.ts';
import { vehicleSchema } from '../vehicles/schema.ts';
import { eventSchema, mapSchema } from './map-schema.ts';
import {
  clock,
  date,
  drawnClock,
  drawnNumber,
  fromFile,
  id,
  named,
  onFloor,
  point,
  points,
  windowEnd,
} from './values.ts';

const text = z.string().optional();
const number = z.number().optional();
const roles = z.record(z.string(), id).optional();
const placeRef = z.union([z.object({ place: id }), z.object({ own: id })], 'expected an object with "place" or "own"');

const task = z.object({
  ...named,
  duration: z.union(
    [...drawnNumber.options, z.array(z.tuple([clock, z.number()]))],
    'expected seconds, [time, seconds] points, or an object with "uniform", "normal", "exponential" or "oneOf"',
  ),
  effort: number,
  penalty: number,
  unloads: z.boolean().optional(),
  colour: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'expected a colour, "#rrggbb"')
    .optional(),
});

const place = z.object({
  ...named,
  ...onFloor,
  ...fromFile,
  type: id,
  at: point,
  area: points.optional(),
  hours: text,
  capacity: number,
  queue: id.optional(),
  weight: number,
  attraction: number,
  node: id.optional(),
  vehicle: vehicleSchema.optional(),
  own: roles,
});

const nodeBase = { name: text, window: z.tuple([windowEnd, windowEnd]).optional(), chance: number };
const children = z.lazy(() => z.array(activityNode)).default([]);
const activityNode: z.ZodType<ActivityNode> = z.discriminatedUnion(
  'kind',
  [
    z.object({ ...nodeBase, kind: z.literal('task'), task: id, at: placeRef.optional() }),
    z.object({ ...nodeBase, kind: z.enum(['sequence', 'either', 'anyOrder', 'interlace']), children }),
    z.object({
      ...nodeBase,
      kind: z.literal('repeat'),
      min: z.number(),
      max: z.number(),
      distinct: z.boolean().optional(),
      children,
    }),
    z.object({ ...nodeBase, kind: z.literal('use'), activity: id }),
  ],
  'expected a node whose kind is "task", "sequence", "either", "anyOrder", "interlace", "repeat" or "use"',
);

const drawn = drawnNumber.optional();
const archetype = z.object({
  ...named,
  paces: z.array(z.object({ ...named, speed: drawnNumber, cost: drawnNumber })).optional(),
  waitCost: drawn,
  tasks: z.record(z.string(), z.object({ effort: drawn, penalty: drawn })).optional(),
  placeEffort: z.record(z.string(), drawnNumber).optional(),
  taste: drawn,
  routes: z.object({ variety: number, shopFronts: number, carFree: number }).optional(),
  own: z.record(z.string(), z.record(z.string(), z.number())).optional(),
  body: z.object({ radius: drawn, timeGap: drawn }).optional(),
  stepFree: z.boolean().optional(),
  escalatorShare: number,
  unknownPlaces: z.array(id).optional(),
  note: text,
});

const population = z.object({
  ...named,
  archetype: id,
  activity: id,
  activityMix: z.array(z.tuple([id, z.number()])).optional(),
  count: z.number(),
  from: placeRef,
  alights: z.boolean().optional(),
  leave: drawnClock,
  standsFor: z.number().positive().max(1e6).optional(),
  present: z.boolean().optional(),
  party: drawnNumber.optional(),
  joins: z.object({ population: id, task: id }).optional(),
  own: roles,
});

const countSite = z.object({
  name: z.string(),
  at: point,
  hours: z.array(z.tuple([z.int().min(0).max(23), z.number().min(0)])),
});

export const scenarioSchema = z.object({
  footfall: z.literal(FORMAT_VERSION),
  name: text,
  description: text,
  day: z.object({ date, start: clock, end: clock, country: text }),
  map: mapSchema.optional(),
  tasks: z.array(task).optional(),
  placeTypes: z.array(z.object({ ...named, tasks: z.array(id).optional(), hours: text, icon: text })).optional(),
  places: z.array(place).optional(),
  activities: z.array(z.object({ ...named, root: activityNode })).optional(),
  archetypes: z.array(archetype).optional(),
  populations: z.array(population).optional(),
  events: z.array(eventSchema).optional(),
  counts: z.array(countSite).optional(),
  settings: z
    .object({
      searchBudget: number,
      days: number,
      crowdPreset: z.enum(['measured', 'cautious']).optional(),
      choosing: z.boolean().optional(),
    })
    .optional(),
});
