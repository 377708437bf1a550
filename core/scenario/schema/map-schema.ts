import { z } from 'zod';
import { clock, drawnNumber, fromFile, id, named, onFloor, point, points } from './values.ts';

const size = z.number().optional();
const shape = { ...named, ...onFloor, outline: points, holes: z.array(points).optional() };
const span = { ...onFloor, from: point, to: point };

const door = z.object({
  ...named,
  ...span,
  ...fromFile,
  hours: z.string().optional(),
  oneWay: z.boolean().optional(),
  service: drawnNumber.optional(),
});

const connector = z.object({
  ...named,
  ...fromFile,
  kind: z.enum(['stairs', 'escalator', 'lift', 'ramp']),
  stops: z.array(z.object({ ...onFloor, at: point })),
  width: size,
  capacity: size,
  wait: size,
  speed: size,
});

const underlay = z.object({
  ...named,
  ...onFloor,
  image: z.string().startsWith('data:image/', 'expected an embedded image, "data:image/…"'),
  at: point,
  metresPerPixel: z.number(),
  rotation: size,
  opacity: size,
});

const roadmap = z.object({
  nodes: z.array(z.object({ ...named, ...onFloor, at: point })).optional(),
  edges: z.array(z.object({ from: id, to: id, length: size, width: size, oneWay: z.boolean().optional() })).optional(),
});

export const mapSchema = z.object({
  floors: z.array(z.object({ ...named, elevation: z.number() })).optional(),
  areas: z.array(z.object({ ...shape, ...fromFile, wallThickness: size })).optional(),
  obstacles: z.array(z.object({ ...shape, ...fromFile })).optional(),
  walls: z.array(z.object({ ...named, ...onFloor, ...fromFile, path: points, thickness: size })).optional(),
  doors: z.array(door).optional(),
  counters: z.array(z.object({ ...named, ...span, ...fromFile })).optional(),
  connectors: z.array(connector).optional(),
  buildings: z.array(z.object(shape)).optional(),
  streets: z
    .array(
      z.object({ ...named, ...onFloor, path: points, traffic: z.number().optional(), cost: z.number().optional() }),
    )
    .optional(),
  underlays: z.array(underlay).optional(),
  queues: z.array(z.object({ ...named, ...onFloor, path: points.optional(), outline: points.optional() })).optional(),
  roadmap: roadmap.optional(),
  origin: z.object({ longitude: z.number().min(-180).max(180), latitude: z.number().min(-90).max(90) }).optional(),
  credit: z.string().optional(),
});

export const eventSchema = z.object({
  ...named,
  time: clock,
  change: z.enum(['close', 'open']),
  target: z.union(
    [z.object({ door: id }), z.object({ place: id }), z.object({ street: z.object(span) })],
    'expected an object with "door", "place" or "street"',
  ),
  known: z.boolean().optional(),
  cycle: z.object({ seconds: z.number(), open: z.number() }).optional(),
});
