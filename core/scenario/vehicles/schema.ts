import { z } from 'zod';
import { clock, point } from '../schema/values.ts';
import { VEHICLE_KINDS } from './vehicle.ts';

const number = z.number().optional();

export const vehicleSchema = z.object({
  kind: z.enum(VEHICLE_KINDS).optional(),
  edge: z.tuple([point, point], 'expected two points, [[x, y], [x, y]]'),
  doors: z.number(),
  doorWidth: number,
  dwell: z.number(),
  room: number,
  timetable: z.array(
    z.object({ time: clock, name: z.string().optional(), dwell: number, room: number, alight: number }),
  ),
});
